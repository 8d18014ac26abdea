#pragma once

#include "core/networks/active_gate/active_gate.hpp"
#include "core/networks/active_gate/equations.hpp"
#include "core/networks/shared/findings.hpp"

/// The active-gate network at its tolerance corners.
namespace sb::active_gate {

/// Bit i of a corner takes the high end of part i, in the order of `Cell`.
inline constexpr unsigned corner_count = 32;

struct Parts {
    Toleranced<Capacitance> c11;
    Toleranced<Capacitance> c12;
    Toleranced<Resistance> r11;
    Toleranced<Resistance> r12;
    Toleranced<Resistance> rg;

    [[nodiscard]] static Parts from(const PartValues& values);
    [[nodiscard]] PartValues values() const;
    [[nodiscard]] Cell nominal() const { return {c11.nominal, c12.nominal, r11.nominal, r12.nominal, rg.nominal}; }
    [[nodiscard]] Cell corner(unsigned bits) const;
    /// R11 + R12, which static sharing uses.
    [[nodiscard]] Toleranced<Resistance> divider() const;
};

/// The highest of each result over all corners.
struct WorstCase {
    Voltage gate_voltage;
    unsigned gate_corner = 0;
    Power r11_power;
    Power r12_power;
    Power rg_power;
    Power loss;
};

[[nodiscard]] WorstCase worst_case(const Stack& s, const Parts& parts);
[[nodiscard]] Voltage gate_voltage_at(const Stack& s, const Parts& parts, unsigned corner);
/// The higher of the worst static voltage and of the clamp voltage of a device that rests there.
[[nodiscard]] Voltage worst_clamp_voltage(const Stack& s, const Parts& parts);
/// How far the device that is always early can come to rest above the others: skew charge over bleed.
[[nodiscard]] Voltage settled_imbalance_bound(const Stack& s, const Parts& parts);
/// The worst clamp voltage of that device.
[[nodiscard]] Voltage settled_peak_bound(const Stack& s, const Parts& parts);

[[nodiscard]] Window c11_window(const Stack& s, Ratio tolerance, Current load);
/// The smallest nominal Rg that keeps the gate below its threshold at `corner`; zero if any does.
[[nodiscard]] Resistance rg_min(const Stack& s, Parts parts, unsigned corner);
/// The largest nominal Rg that holds the worst clamp voltage to `limit`; zero if none does.
[[nodiscard]] Resistance rg_max(const Stack& s, Parts parts, Voltage limit);

/// The loss that sizing aims at: the budget, or else 0.5 % of the power switched.
[[nodiscard]] inline Power loss_aim(const Stack& s) {
    return s.loss_budget.value_or(0.005 * s.duty_cycle * s.dc_voltage * s.load_current);
}

} // namespace sb::active_gate
