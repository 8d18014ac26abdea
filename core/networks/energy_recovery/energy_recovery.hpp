#pragma once

#include "core/networks/shared/snubber.hpp"

/// Snubbers that return their energy to the DC link through a transformer (Zarghani 2021).
namespace sb::energy_recovery {

inline constexpr Field<Capacitance> cs{{
    .key = "energy_recovery.Cs",
    .label = Text::tr("Snubber capacitor"),
    .symbol = "Cs",
    .tip = Text::tr("Carries the load current while its device is off and others are still on."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Inductance> lr{{
    .key = "energy_recovery.Lr",
    .label = Text::tr("Resonant inductance"),
    .symbol = "Lr",
    .tip = Text::tr("The total secondary-side inductance, including the transformer's leakage inductance."),
    .range = {1e-8, 100},
}};
inline constexpr Field<Resistance> rb{{
    .key = "energy_recovery.Rb",
    .label = Text::tr("Balancing resistor"),
    .symbol = "Rb",
    .tip = Text::tr("Across the device. Its current dominates the leakage mismatch."),
    .range = {1.0, 1e9},
}};
inline constexpr Field<Voltage> dz{{
    .key = "energy_recovery.Dz",
    .label = Text::tr("Reset Zener diode"),
    .symbol = "Dz",
    .tip = Text::tr("Across the recovery switch. Resets the core in each off state."),
    .range = {1.0, 1e5},
}};
inline constexpr Field<Inductance> leakage_inductance{{
    .key = "energy_recovery.leakage_inductance",
    .label = Text::tr("Leakage inductance"),
    .symbol = "Lσ",
    .tip = Text::tr("Measured at the secondary with the primary shorted. Included in Lr."),
    .range = {1e-8, 100, true},
    .fallback = "0 H",
}};
inline constexpr Field<Inductance> magnetising_inductance{{
    .key = "energy_recovery.magnetising_inductance",
    .label = Text::tr("Magnetising inductance"),
    .symbol = "Lm",
    .tip = Text::tr("Measured at the primary with the secondary open."),
    .range = {1e-8, 100},
    .when_empty = Text::tr("300·Lr/(2n)²"),
}};

/// The lowest capacitor empties through n − 1 more diodes and devices than the top one, and the mean of all
/// lies half way.
[[nodiscard]] inline Voltage left_over(const Stack& s) {
    return (s.n - 1.0) / 2.0 * (s.forward_voltage + s.device.on_drop(s.load_current));
}
inline constexpr snubber::Kind kind{cs, rb, true, left_over};

[[nodiscard]] const Network& network();

[[nodiscard]] PartValues size(const Context& context);
[[nodiscard]] Burden analyse(const Context& context, const PartValues& values, const DeviceVoltages& voltages,
                             Evaluation& out);
void plot(const Context& context, Evaluation& out);
[[nodiscard]] SearchSpace search_space(const Context& context, const PartValues& sized);
[[nodiscard]] YieldModel yield_model(const Context& context, const PartValues& values);
[[nodiscard]] Schematic schematic(const Evaluation& evaluation);
void wire(spice::Rig& rig);
void measure(spice::Meter& meter);

} // namespace sb::energy_recovery
