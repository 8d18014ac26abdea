#pragma once

#include "core/model/fields/stack.hpp"

/// The operating range: for each input that varies in operation, its lowest and its highest value.
namespace sb::fields {

inline constexpr Text range_tip = Text::tr("Min and max in operation, separated by a semicolon. The design must "
                                           "pass at every combination, and at the value under Application.");

inline constexpr Field<Voltage> dc_voltage_range{{
    .key = "range.dc_voltage",
    .label = Text::tr("DC-link voltage"),
    .tip = range_tip,
    .range = dc_voltage.range,
    .when_empty = Text::tr("min; max"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Current> load_current_range{{
    .key = "range.load_current",
    .label = Text::tr("Load current"),
    .tip = range_tip,
    .range = load_current.range,
    .when_empty = Text::tr("min; max"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Frequency> switching_frequency_range{{
    .key = "range.switching_frequency",
    .label = Text::tr("Switching frequency"),
    .tip = range_tip,
    .range = switching_frequency.range,
    .when_empty = Text::tr("min; max"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Ratio> duty_cycle_range{{
    .key = "range.duty_cycle",
    .label = Text::tr("Duty cycle"),
    .tip = range_tip,
    .range = duty_cycle.range,
    .when_empty = Text::tr("min; max"),
    .kind = FieldKind::list,
}};
inline constexpr Field<Time> pulse_width_range{{
    .key = "range.pulse_width",
    .label = Text::tr("Pulse width"),
    .tip = range_tip,
    .range = pulse_width.range,
    .when_empty = Text::tr("min; max"),
    .kind = FieldKind::list,
}};

} // namespace sb::fields
