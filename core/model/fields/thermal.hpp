#pragma once

#include "core/model/field.hpp"

/// How the devices are cooled. Where these are given, they win over the figures of the device.
namespace sb::fields {

inline constexpr Field<ThermalResistance> thermal_resistance{{
    .key = "thermal.resistance",
    .label = Text::tr("Junction to heat sink"),
    .symbol = "Rth",
    .tip = Text::tr("Rth(j-s): the datasheet's Rth(j-c) plus Rth(c-s) of your thermal pad or grease."),
    .range = {1e-4, 100},
    .when_empty = Text::tr("junction to case"),
}};
inline constexpr Field<Energy> switching_energy{{
    .key = "thermal.switching_energy",
    .label = Text::tr("Switching energy"),
    .symbol = "Esw",
    .tip = Text::tr(
        "Eon + Eoff at the equal share and the load current. Overrides the value scaled from the datasheet."),
    .range = {1e-9, 1000, true},
    .when_empty = Text::tr("from Eon and Eoff"),
}};
inline constexpr Field<Temperature> heat_sink{{
    .key = "thermal.heat_sink_temperature",
    .label = Text::tr("Heat-sink temperature"),
    .symbol = "Th",
    .tip = Text::tr("The temperature at the cold end of the thermal resistance, under the hottest device."),
    .range = {-60, 200},
    .fallback = "25 °C",
}};

} // namespace sb::fields
