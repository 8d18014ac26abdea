#pragma once

#include "core/networks/network.hpp"

/// Gate feedback through a capacitive divider (Mandir 2015; Trivedi).
namespace sb::active_gate {

inline constexpr Field<Capacitance> c11{{
    .key = "active_gate.C11",
    .label = Text::tr("Reference capacitor"),
    .symbol = "C11",
    .tip = Text::tr(
        "From collector to divider midpoint. C11 stores the device's voltage share as the feedback reference."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Capacitance> c12{{
    .key = "active_gate.C12",
    .label = Text::tr("Sensing capacitor"),
    .symbol = "C12",
    .tip = Text::tr(
        "From divider midpoint to emitter. The voltage on C12 goes positive when the device exceeds its share."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Resistance> r11{{
    .key = "active_gate.R11",
    .label = Text::tr("Upper divider resistor"),
    .symbol = "R11",
    .tip = Text::tr("Across C11. A lower value improves the balance but increases the loss."),
    .range = {1.0, 1e9},
}};
inline constexpr Field<Resistance> r12{{
    .key = "active_gate.R12",
    .label = Text::tr("Lower divider resistor"),
    .symbol = "R12",
    .tip = Text::tr("Across C12. R12 sees nearly the full equal share while the device is on."),
    .range = {0.1, 1e9},
}};
inline constexpr Field<Resistance> rg{{
    .key = "active_gate.Rg",
    .label = Text::tr("Feedback resistor"),
    .symbol = "Rg",
    .tip = Text::tr("From the diode to the gate; not the gate resistor. A lower value lowers the clamp voltage but "
                    "may keep the device on."),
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
