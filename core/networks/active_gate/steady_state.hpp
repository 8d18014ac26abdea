#pragma once

#include "core/stack/stack.hpp"

namespace sb::active_gate {

/// The parts at one device.
struct Cell {
    Capacitance c11;
    Capacitance c12;
    Resistance r11;
    Resistance r12;
    Resistance rg;
};

/// The cycle of the mid-node voltage Vm that repeats, with balanced devices and ideal edges (derived).
/// Each edge moves Vm by V·C11/C. Between edges, C·dVm/dt = (Vce−Vm)/R11 − Vm/R12 − id, where the diode
/// carries id = max(0, (Vm−Vk)/Rx) in the off state only.
struct SteadyState {
    /// Vm just before turn-on.
    Voltage before_turn_on;
    /// Vm just after turn-off.
    Voltage peak;
    Power r11_power;
    Power r12_power;
    Power rg_power;
};

/// Solves the exponential pieces exactly, for a device that blocks `off_voltage`.
[[nodiscard]] SteadyState steady_state(const Stack& s, const Cell& cell, Voltage off_voltage);

/// Vk = Voff + Vf: the mid-node voltage above which the diode conducts.
[[nodiscard]] inline Voltage knee_voltage(const Stack& s) {
    return s.off_voltage + s.forward_voltage;
}

/// Rx = Rg + Rgg: from the diode to the driver.
[[nodiscard]] inline Resistance feedback_resistance(const Stack& s, const Cell& cell) {
    return cell.rg + s.gate_resistance;
}

/// Vrest: where Vm settles in a long off state.
[[nodiscard]] Voltage rest_voltage(const Stack& s, const Cell& cell, Voltage off_voltage);

/// The time constant of the mid node while the diode blocks.
[[nodiscard]] inline Time free_time_constant(const Cell& cell) {
    return (cell.c11 + cell.c12) / (1.0 / cell.r11 + 1.0 / cell.r12);
}

} // namespace sb::active_gate
