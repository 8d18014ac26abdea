#pragma once

#include "core/networks/active_gate/active_gate.hpp"
#include "core/networks/active_gate/equations.hpp"
#include "core/networks/shared/findings.hpp"
#include "core/stack/margins.hpp"

/// The active-gate network at its tolerance corners.
namespace sb::active_gate {

/// Bit i of a corner takes the high end of part i, in the order of `Cell`.
inline constexpr unsigned corner_count = 32;
inline constexpr Resistance smallest_rg = rg.range.min * ohm;
inline constexpr Resistance largest_rg = rg.range.max * ohm;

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
    /// C11 and C12 in series, with the wider of their tolerances.
    [[nodiscard]] Toleranced<Capacitance> across() const {
        return {series_capacitance(nominal()), std::max(c11.tolerance, c12.tolerance)};
    }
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
/// Over the range, with every part at its low end. That is nearly always the hardest corner.
[[nodiscard]] bool gate_stays_off(const OperatingRange& range, const Parts& parts);
/// Whether the gates stay off and the loss within any budget, at every corner of the parts and of the range.
[[nodiscard]] bool holds_at_corners(const OperatingRange& range, const Parts& parts);

/// In a leg, one device's feedback can pump the others in every recovery. The cycle leaves that out, which
/// simulation bears out only while R11·C11 is a few hundred cycles at most.
[[nodiscard]] Resistance r11_max_in_leg(const Stack& s, const Parts& parts);

[[nodiscard]] Window c11_window(const Stack& s, Ratio tolerance, Current load);
/// The same over the operating range, with its load currents scaled by `factor`.
[[nodiscard]] Interval<Capacitance> c11_range(const OperatingRange& range, Ratio tolerance, double factor = 1.0);
/// The smallest nominal Rg that keeps the gate below its threshold at `corner`; zero if any does.
[[nodiscard]] Resistance rg_min(const Stack& s, Parts parts, unsigned corner);

/// The loss that sizing aims at: the budget, or else 0.5 % of the power switched.
[[nodiscard]] inline Power loss_aim(const Stack& s) {
    return s.loss_budget.value_or(0.005 * s.duty_cycle * s.dc_voltage * s.load_current);
}

} // namespace sb::active_gate
