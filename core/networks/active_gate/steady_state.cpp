#include "core/networks/active_gate/steady_state.hpp"

#include <array>
#include <cmath>

namespace sb::active_gate {
namespace {

/// Vm on its way from `start` to `target`.
struct Approach {
    Voltage start;
    Voltage target;
    Time time_constant = second;
    Time duration;
    bool diode_conducts = false;
    /// 1 − exp(−duration/τ), which keeps its digits when the period is far shorter than τ.
    double covered = 0.0;

    void last_for(Time time) {
        duration = time;
        covered = -std::expm1(-ratio(time, time_constant));
    }
    [[nodiscard]] Voltage change() const { return (target - start) * covered; }
    /// The integral of (Vm − level)² over the piece.
    [[nodiscard]] auto squared_integral(Voltage level) const {
        const Voltage a = target - level;
        const Voltage b = start - target;
        const auto integral =
            a * a * duration + (2.0 * a * b + b * b * (1.0 - covered / 2.0)) * covered * time_constant;
        return std::max(integral, 0.0 * integral);
    }
};

/// Where Vm heads in the off state, with the diode conducting or blocking.
Approach off_approach(const Stack& s, const Cell& cell, Voltage off_voltage, bool diode_conducts) {
    const Conductance diode = diode_conducts ? Conductance(1.0 / feedback_resistance(s, cell)) : Conductance{};
    const Conductance total = 1.0 / cell.r11 + 1.0 / cell.r12 + diode;
    return {.target = (off_voltage / cell.r11 + knee_voltage(s) * diode) / total,
            .time_constant = (cell.c11 + cell.c12) / total,
            .diode_conducts = diode_conducts};
}

/// The off state in two pieces, because Vm may cross the knee once. The second may last no time.
std::array<Approach, 2> off_state(const Stack& s, const Cell& cell, Voltage off_voltage, Voltage start) {
    const Voltage knee = knee_voltage(s);
    Approach first = off_approach(s, cell, off_voltage, start > knee);
    first.start = start;
    Time until_knee = s.off_time();
    if (first.diode_conducts ? first.target < knee : first.target > knee) {
        until_knee =
            std::min(until_knee, first.time_constant * std::log1p(ratio(start - knee, knee - first.target)));
    }
    first.last_for(until_knee);
    Approach rest;
    if (until_knee < s.off_time()) {
        rest = off_approach(s, cell, off_voltage, !first.diode_conducts);
        rest.start = knee;
        rest.last_for(s.off_time() - until_knee);
    }
    return {first, rest};
}

} // namespace

Voltage rest_voltage(const Stack& s, const Cell& cell, Voltage off_voltage) {
    const Voltage divided = off_voltage * ratio(cell.r12, cell.r11 + cell.r12);
    return divided > knee_voltage(s) ? off_approach(s, cell, off_voltage, true).target : divided;
}

SteadyState steady_state(const Stack& s, const Cell& cell, Voltage off_voltage) {
    const Voltage step = off_voltage * ratio(cell.c11, cell.c11 + cell.c12);
    Approach on{.time_constant = free_time_constant(cell)};
    on.last_for(s.on_time());
    std::array<Approach, 2> off;
    // The change over one cycle falls with Vm and is concave, so Newton's method converges from any start.
    Voltage before_turn_on = rest_voltage(s, cell, off_voltage);
    for (int iteration = 0; iteration < 100; ++iteration) {
        on.start = before_turn_on - step;
        off = off_state(s, cell, off_voltage, before_turn_on + on.change());
        double forgotten = on.covered;
        for (const Approach& piece : off) {
            forgotten += piece.covered * (1.0 - forgotten);
        }
        const Voltage correction = (on.change() + off[0].change() + off[1].change()) / forgotten;
        if (abs(correction) < 1e-10 * off_voltage) {
            break;
        }
        before_turn_on += correction;
    }

    const Voltage zero;
    auto across_r11 = on.squared_integral(zero);
    auto across_r12 = across_r11;
    auto across_feedback = 0.0 * across_r11;
    for (const Approach& piece : off) {
        across_r11 += piece.squared_integral(off_voltage);
        across_r12 += piece.squared_integral(zero);
        if (piece.diode_conducts) {
            across_feedback += piece.squared_integral(knee_voltage(s));
        }
    }
    return {.before_turn_on = before_turn_on,
            .peak = off[0].start,
            .r11_power = across_r11 * s.frequency / cell.r11,
            .r12_power = across_r12 * s.frequency / cell.r12,
            .rg_power = across_feedback * s.frequency * cell.rg / squared(feedback_resistance(s, cell))};
}

} // namespace sb::active_gate
