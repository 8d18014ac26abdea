#pragma once

#include "core/stack/stack.hpp"

/// The charge by which the worst-case device differs from the others. core/stack/edges.hpp has the symbols.
namespace sb {

/// What its network takes at one edge beyond what the other networks take, by cause.
struct Mismatch {
    Charge skew;
    Charge threshold;
    Charge stored;
    Charge ground;
    Charge recovery;

    [[nodiscard]] Charge total() const { return skew + threshold + stored + ground + recovery; }
    /// Q/C for each cause.
    [[nodiscard]] VoltageBudget on(Capacitance capacitance) const;
};

/// i·ts + i·tlead + δ·Qstored, at the turn-off of the current i. A higher threshold leads by tlead.
[[nodiscard]] Mismatch turn_off_mismatch(const Stack& s, Current current, Capacitance across);

/// δ·Qrr, in the freewheeling stack of a leg. Zero in a chopper.
[[nodiscard]] Mismatch recovery_mismatch(const Stack& s);

/// Qs/(2V)·exp(−(C·V + Qs)/(I·τ)): the capacitance that an IGBT's stored charge still amounts to at the equal
/// share. The swept charge Qs grows as √v, so dQs/dv = Qs/(2V), and it decays with the lifetime τ while the voltage
/// rises.
[[nodiscard]] Capacitance cushion(const Stack& s, Capacitance across);

/// Cg·Vdc·(n − 1)/2, the sum of Cg·k·V over the nodes k = 1 … n − 1: how much more the top device carries at
/// turn-off, and the bottom one at turn-on, than the device at the other end.
[[nodiscard]] inline Charge ground_charge(const Stack& s) {
    return s.ground_capacitance * s.dc_voltage * (s.n - 1.0) / 2.0;
}

/// Cg·Vdc: what the top node alone gives up at turn-on.
[[nodiscard]] inline Charge top_ground_charge(const Stack& s) {
    return s.ground_capacitance * s.dc_voltage;
}

/// Cg·Vdc·(n + 1)/2: all that can come down through the bottom device at turn-on.
[[nodiscard]] inline Charge bottom_ground_charge(const Stack& s) {
    return ground_charge(s) + top_ground_charge(s);
}

/// In a leg, for how long both stacks must be off.
struct DeadTimes {
    /// ts + tedge + (C·V + 2·Qoes + Qground + Qstored)/I: until the load current has moved the voltage across.
    Time after_turn_off;
    /// tedge + 4·Qrr/I: until the freewheeling gates are off and their diodes' charge has built up,
    /// which takes four carrier lifetimes of Qrr/I.
    Time before_turn_on;
};
[[nodiscard]] DeadTimes dead_times(const Stack& s, Capacitance across);

} // namespace sb
