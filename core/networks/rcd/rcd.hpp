#pragma once

#include "core/networks/shared/snubber.hpp"

/// The dissipative snubber: Ds and Cs across each device, Rd across Ds, Rb across the device.
namespace sb::rcd {

inline constexpr Field<Capacitance> cs{{
    .key = "rcd.Cs",
    .label = Text::tr("Snubber capacitor"),
    .symbol = "Cs",
    .tip = Text::tr("Carries the load current while its device is off and others are still on."),
    .range = {1e-12, 1e-3},
}};
inline constexpr Field<Resistance> rd{{
    .key = "rcd.Rd",
    .label = Text::tr("Discharge resistor"),
    .symbol = "Rd",
    .tip = Text::tr("Discharges Cs through the device in each on state."),
    .range = {0.01, 1e6},
}};
inline constexpr Field<Resistance> rb{{
    .key = "rcd.Rb",
    .label = Text::tr("Balancing resistor"),
    .symbol = "Rb",
    .tip = Text::tr("Across the device. Its current dominates the leakage mismatch."),
    .range = {1.0, 1e9},
}};
inline constexpr snubber::Kind kind{cs, rb, false};

/// V/(Ipulse−I): the discharge on top of the load current stays within the pulse rating (derived).
[[nodiscard]] inline Resistance rd_min(Voltage charged_to, Current pulse, Current load) {
    return charged_to / (pulse - load);
}

/// ton,min/(5·Cs): five time constants fit the shortest pulse (derived).
[[nodiscard]] inline Resistance rd_max(Time min_on_time, Capacitance capacitor) {
    return min_on_time / (5.0 * capacitor);
}

/// The stored energy, once a cycle, in each of the n resistors (derived).
[[nodiscard]] inline Power rd_power(const Stack& s, Capacitance capacitor) {
    return snubber::stored_energy(s.dc_voltage, capacitor, s.n) * s.frequency / s.n;
}

[[nodiscard]] const Network& network();
void wire(spice::Rig& rig);
void measure(spice::Meter& meter);

} // namespace sb::rcd
