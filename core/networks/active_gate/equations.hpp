#pragma once

#include "core/networks/active_gate/steady_state.hpp"
#include "core/stack/edges.hpp"

/// The closed forms of the active-gate network, for one set of part values.
namespace sb::active_gate {

/// I·tf/(2V): C11 takes the falling current without exceeding the share (Mandir eq. 4.2).
[[nodiscard]] inline Capacitance c11_min(Current load, Time fall_time, Voltage share) {
    return load * fall_time / (2.0 * share);
}

/// (Rload/2)·√(C11/Lload), to be below 1 (Mandir eq. 4.3).
[[nodiscard]] inline double damping_ratio(Resistance load, Inductance load_inductance, Capacitance reference) {
    return load / 2.0 * sqrt(reference / load_inductance);
}

/// 4·Lload/Rload², where the damping ratio is 1 (Mandir eq. 4.4).
[[nodiscard]] inline Capacitance c11_max(Resistance load, Inductance load_inductance) {
    return 4.0 * load_inductance / squared(load);
}

/// Vd = Vpl − Voff, with the plateau Vpl: how far the feedback must lift the gate to carry the load current.
[[nodiscard]] inline Voltage gate_lift(const Stack& s) {
    return s.device.plateau(s.load_current) - s.off_voltage;
}

/// Rgg/(Rg·(Rgg + Rgi)): Rg as seen from behind the internal gate resistance, with the same divider Rgg/Rx.
[[nodiscard]] inline Conductance feedback_conductance(const Stack& s, Resistance feedback) {
    return ratio(s.gate_resistance, gate_path(s)) / feedback;
}

/// Vd·Rx/Rgg: how far above its rest voltage the feedback holds a device (derived).
[[nodiscard]] inline Voltage feedback_swing(const Stack& s, const Cell& cell) {
    return gate_lift(s) * ratio(feedback_resistance(s, cell), s.gate_resistance);
}

/// Voff + max(0, Vpeak−Vk)·Rgg/Rx. Above Vth the device stays on while C11 recharges (derived).
[[nodiscard]] inline Voltage turn_off_gate_voltage(const Stack& s, const Cell& cell, Voltage peak) {
    return s.off_voltage +
           std::max(Voltage{}, peak - knee_voltage(s)) * ratio(s.gate_resistance, feedback_resistance(s, cell));
}

/// V − Vrest + Vk + Vd·Rx/Rgg + Vd·ts/(Rgg·C11): where the feedback holds an early device that rests at
/// `off_voltage` (derived). It leaves out the imbalance that builds up over many cycles.
[[nodiscard]] inline Voltage clamp_voltage(const Stack& s, const Cell& cell, Voltage off_voltage) {
    return off_voltage - rest_voltage(s, cell, off_voltage) + knee_voltage(s) + feedback_swing(s, cell) +
           gate_lift(s) * s.gate_skew / (s.gate_resistance * cell.c11);
}

/// n·((Vth−Voff)/Rgg − max(0, Vrest−Vk)/Rx)/C11. A faster DC link turns the devices on (Trivedi V.C).
[[nodiscard]] inline SlewRate dc_slew_max(const Stack& s, const Cell& cell) {
    const Current resting =
        std::max(Voltage{}, rest_voltage(s, cell, s.share()) - knee_voltage(s)) / feedback_resistance(s, cell);
    return s.n * std::max(Current{}, (s.device.turn_on_threshold() - s.off_voltage) / s.gate_resistance - resting) /
           cell.c11;
}

/// C11 and C12 in series, as the device sees them at an edge.
[[nodiscard]] inline Capacitance series_capacitance(const Cell& cell) {
    return cell.c11 * cell.c12 / (cell.c11 + cell.c12);
}

/// The share of the diodes' recovery charge that has flowed when `surge` has charged the freewheeling stack of
/// a leg. That charge decays with the time constant Qrr/I (derived).
[[nodiscard]] inline Ratio recovered_early(const Stack& s, Capacitance across, Current surge) {
    const Charge recovery = s.device.recovery_charge(s.load_current);
    return recovery > Charge{} && surge > Current{}
               ? -std::expm1(-2.0 * ratio(Charge(across * s.share()), recovery) * ratio(s.load_current, surge))
               : 1.0;
}

/// ½·V²·f·C11·C12/(C11+C12): the capacitors' energy that each turn-on dumps into the device.
[[nodiscard]] inline Power discharge_power(const Stack& s, const Cell& cell) {
    return 0.5 * series_capacitance(cell) * squared(s.share()) * s.frequency;
}

[[nodiscard]] inline Power network_loss(const Stack& s, const Cell& cell, const SteadyState& state) {
    return s.n * (state.r11_power + state.r12_power + state.rg_power + discharge_power(s, cell));
}

} // namespace sb::active_gate
