#pragma once

#include "core/networks/network.hpp"

/// Gate feedback through a capacitive divider (Mandir 2015; Trivedi).
namespace sb::active_gate {

inline constexpr Field<Capacitance> c11{{
    .key = "active_gate.C11",
    .label = Text::tr("Reference capacitor"),
    .symbol = "C11",
    .tip = Text::tr("From collector to mid node. It holds the device's share as the reference for the feedback."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Capacitance> c12{{
    .key = "active_gate.C12",
    .label = Text::tr("Sensing capacitor"),
    .symbol = "C12",
    .tip = Text::tr("From mid node to emitter. It turns positive when the device exceeds its share."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Resistance> r11{{
    .key = "active_gate.R11",
    .label = Text::tr("Upper divider resistor"),
    .symbol = "R11",
    .tip = Text::tr("Across C11. Smaller values balance better and dissipate more."),
    .range = {1.0, 1e9},
}};
inline constexpr Field<Resistance> r12{{
    .key = "active_gate.R12",
    .label = Text::tr("Lower divider resistor"),
    .symbol = "R12",
    .tip = Text::tr("Across C12. It carries nearly the whole share while the device is on."),
    .range = {0.1, 1e9},
}};
inline constexpr Field<Resistance> rg{{
    .key = "active_gate.Rg",
    .label = Text::tr("Feedback resistor"),
    .symbol = "Rg",
    .tip = Text::tr("From the diode to the gate. Smaller values clamp lower but may keep the device on."),
    .range = {0.01, 1e7},
}};

[[nodiscard]] const Network& network();

[[nodiscard]] PartValues size(const Context& context);
[[nodiscard]] Burden analyse(const Context& context, const PartValues& values, const DeviceVoltages& voltages,
                             Evaluation& out);
void plot(const Context& context, Evaluation& out);
[[nodiscard]] Schematic schematic(const Evaluation& evaluation);
[[nodiscard]] SearchSpace search_space(const Context& context, const PartValues& sized);
[[nodiscard]] YieldModel yield_model(const Context& context, const PartValues& values);
void wire(spice::Rig& rig);
void measure(spice::Meter& meter);

} // namespace sb::active_gate
