#pragma once

#include "core/stack/stack.hpp"

#include <span>

/// Sharing in a long off state. Derived for the worst case: one device leaks nothing and has the highest
/// resistor, while all others leak ΔI and have the lowest.
namespace sb {

/// k = 1 + (n−1)(1−t)/(1+t): Vdc/k is what tolerance alone puts on the worst device.
[[nodiscard]] constexpr double tolerance_divisor(double n, Ratio t) {
    return 1.0 + (n - 1.0) * (1.0 - t) / (1.0 + t);
}

/// (Vdc + (n−1)·R·(1−t)·ΔI)/k. Beyond Vdc it only says that the resistors do nothing.
[[nodiscard]] inline Voltage static_worst_voltage(const Stack& s, Toleranced<Resistance> r) {
    return (s.dc_voltage + (s.n - 1.0) * r.low() * s.device.leakage_current) / tolerance_divisor(s.n, r.tolerance);
}

/// The same by its parts.
[[nodiscard]] inline VoltageBudget static_budget(const Stack& s, Toleranced<Resistance> r) {
    const Voltage by_tolerance = s.dc_voltage / tolerance_divisor(s.n, r.tolerance);
    return {{Cause::share, s.share()},
            {Cause::tolerance, by_tolerance - s.share()},
            {Cause::leakage, static_worst_voltage(s, r) - by_tolerance}};
}

/// The nominal R at which `static_worst_voltage` reaches `limit`; zero if tolerance alone exceeds it.
[[nodiscard]] inline Resistance static_resistance_max(const Stack& s, Ratio t, Voltage limit) {
    const Voltage room = limit * tolerance_divisor(s.n, t) - s.dc_voltage;
    return std::max(Voltage{}, room) / ((s.n - 1.0) * (1.0 - t) * s.device.leakage_current);
}

/// The voltages of a built stack, from each device's resistance and its leakage as a share of ΔI. They sum to Vdc.
inline void share_statically(const Stack& s, std::span<const Resistance> resistances,
                             std::span<const double> leakages, std::span<Voltage> voltages) {
    Resistance total;
    Voltage leaked;
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        total += resistances[i];
        leaked += resistances[i] * s.device.leakage_current * leakages[i];
    }
    const Current through = (s.dc_voltage + leaked) / total;
    for (std::size_t i = 0; i < voltages.size(); ++i) {
        voltages[i] = resistances[i] * (through - s.device.leakage_current * leakages[i]);
    }
}

} // namespace sb
