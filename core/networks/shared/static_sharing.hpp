#pragma once

#include "core/networks/network.hpp"

/// Sharing in a long off state. Derived for the worst case: one device leaks nothing and has the highest
/// resistor, while all others leak ΔI and have the lowest.
namespace sb {

/// k = 1 + (n−1)(1−t)/(1+t): Vdc/k is what tolerance alone puts on the worst device.
[[nodiscard]] constexpr double tolerance_divisor(double n, Ratio t) {
    return 1.0 + (n - 1.0) * (1.0 - t) / (1.0 + t);
}

/// (Vdc + (n−1)·R·(1−t)·ΔI)/k. Beyond Vdc it only says that the resistors do nothing.
[[nodiscard]] inline Voltage static_worst_voltage(const Stack& s, Toleranced<Resistance> r) {
    return (s.dc_voltage + (s.n - 1.0) * r.low() * s.leakage_current) / tolerance_divisor(s.n, r.tolerance);
}

/// The nominal R at which `static_worst_voltage` reaches `limit`; zero if tolerance alone exceeds it.
[[nodiscard]] inline Resistance static_resistance_max(const Stack& s, Ratio t, Voltage limit) {
    const Voltage room = limit * tolerance_divisor(s.n, t) - s.dc_voltage;
    return std::max(Voltage{}, room) / ((s.n - 1.0) * (1.0 - t) * s.leakage_current);
}

/// The largest balancing resistor on offer that holds `limit`, or else V + ΔV. If none can, the one
/// that leaves tolerance as the main cause.
[[nodiscard]] Toleranced<Resistance> size_balancing_resistor(const Context& context, const Field<Resistance>& field,
                                                             Voltage limit);
/// The balancing resistors that hold V + ΔV, for the search.
[[nodiscard]] SearchSpace::Choice balancing_choice(const Context& context, const Field<Resistance>& field);

/// Adds the equal share, both static values and the `static_sharing` check. `part` is what to change.
void add_static_sharing(const Context& context, Toleranced<Resistance> r, const FieldSpec& part, Evaluation& out);

/// The voltages of a built stack, from each device's resistance and leakage. They sum to Vdc.
void share_statically(const Stack& s, std::span<const Resistance> resistances,
                      std::span<const double> leakage_draws, std::span<Voltage> voltages);

} // namespace sb
