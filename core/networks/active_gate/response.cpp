#include "core/networks/active_gate/response.hpp"

namespace sb::active_gate {

Response::Response(const Stack& s, const Cell& cell, Current surge)
    : k_(ratio(cell.c11, cell.c11 + cell.c12)), a_(std::exp(-ratio(s.on_time(), free_time_constant(cell)))),
      b_(std::exp(-ratio(s.off_time(), Time(cell.r11 * cell.c11)))), forgotten_(1.0 - k_ * a_ * b_),
      unrelaxed_(std::exp(-ratio(s.off_time(), Time(feedback_resistance(s, cell) * cell.c12)))) {
    const Device& device = s.device;
    const Voltage rest = rest_voltage(s, cell, s.share());
    const double divider = ratio(feedback_resistance(s, cell), s.gate_resistance);
    // The checks keep the gate below its threshold at the equal share, so the feedback cannot hold less than that.
    at_share_ = std::min((1.0 - a_) * k_ * s.share() + a_ * rest,
                         knee_voltage(s) + (device.turn_on_threshold() - s.off_voltage) * divider);
    const auto lift = [&](Current current) {
        return device.plateau(current) + device.threshold_excess() - s.off_voltage;
    };
    const Capacitance across = series_capacitance(cell);
    const Time gate_lag = gate_time_constant(s);
    // The mid node's voltage when the channel has come to carry `current`, which ramps the device through
    // `charged`. The gate starts from the share `left` of its lift, and Cres helps it. It needs the level x
    // on the mid node, and lags the ramp by τ, which overshoots x to √(x² + 2·x·τ·dV/dt).
    const auto mid_at = [&](Current current, Capacitance charged, double left, Voltage most_help) {
        const SlewRate ramp = current / charged;
        const Voltage helped =
            std::min(Voltage(s.gate_resistance * device.miller_capacitance(2.0 * s.share()) * ramp), most_help);
        const Voltage level = std::max(Voltage{}, lift(current / 2.0) - helped) * divider;
        const Voltage lacking = level * (1.0 - left);
        // An IGBT's tail never stopped flowing, so its emitter inductance opposes only the rest.
        const auto in_emitter = (1.0 - device.tail_share()) * current * device.emitter_inductance * divider * ramp;
        // Once the channel has the whole current, the ramp and its help are gone.
        return knee_voltage(s) +
               std::max(lift(current) * divider,
                        level * left +
                            Voltage(sqrt(squared(lacking) + 2.0 * lacking * gate_lag * ramp + in_emitter)));
    };
    const auto edge = [&](Current current, bool from_on_state) {
        // The time until the mid node begins to hold the gate up. Meanwhile that falls, and stored charge decays.
        const Time rising = across * (a_ * s.share() + lift(current) * divider / 5.0) / current;
        const Charge stored = (1.0 - device.charge_spread) * device.swept_charge(current, s.share());
        // Cres can hold a gate on its plateau, but lifts one that is off only by its charge.
        const Voltage mid =
            from_on_state
                ? mid_at(current, across + cushion(s, across),
                         std::exp(-ratio(Time(rising + stored / current), gate_lag)), lift(current))
                : mid_at(current, across, 0.0, device.miller_charge(s.share()) / device.gate_capacitance());
        const Voltage overswing = from_on_state ? margins::feedback_overswing * s.share() : Voltage{};
        return Edge{(mid - at_share_) / k_ + overswing,
                    (knee_voltage(s) + lift(current) * divider - at_share_) / k_ + overswing,
                    std::min(1.0, ratio(Current(lift(current) / s.gate_resistance), current))};
    };
    turn_off_ = edge(s.load_current, true);
    recovery_ = surge > Current{} ? edge(surge, false) : Edge{};
}

} // namespace sb::active_gate
