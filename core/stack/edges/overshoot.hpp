#pragma once

#include "core/stack/margins.hpp"
#include "core/stack/stack.hpp"

#include <limits>

/// What inductances and diodes add to a device's voltage. core/stack/edges.hpp has the symbols.
namespace sb {

inline constexpr Voltage unlimited = std::numeric_limits<double>::max() * volt;

/// Vf·(3/4 + i/(4·I)), and at least Vf: a diode that has a quarter of its drop in its resistance.
[[nodiscard]] inline Voltage diode_drop(const Stack& s, Current current) {
    return s.forward_voltage * (0.75 + 0.25 * std::max(1.0, ratio(current, s.load_current)));
}

/// 2·√(Lloop/Coes(V)). Across the snubber-loop inductance it gives the assumed damping ratio of 1/4.
[[nodiscard]] inline Resistance loop_damping(const Stack& s) {
    return 2.0 * sqrt(s.loop_inductance / s.device.output_capacitance(s.share()));
}

/// √(n·Ls/Coes(V)). Across the commutation-loop inductance it gives the assumed damping ratio of 1/2.
[[nodiscard]] inline Resistance stray_damping(const Stack& s) {
    return sqrt(s.stray_inductance * s.n / s.device.output_capacitance(s.share()));
}

/// min(Lloop·di/dt, i·√(Lloop/Cdev)), while the current i moves into the network: at the gate's slope, or all at
/// once into the device's own capacitance.
[[nodiscard]] inline Voltage loop_spike(const Stack& s, Current current, CurrentSlope slope, Capacitance own) {
    return std::min(Voltage(s.loop_inductance * slope), Voltage(current * sqrt(s.loop_inductance / own)));
}

/// `loop_spike` at turn-off, with `ringing` times the falling slope and Cdev = Coes(V) + x·(1 − δ)·Qs/(2V).
/// `stored` is x, the share of an IGBT's swept charge Qs that is still there.
[[nodiscard]] Voltage turn_off_spike(const Stack& s, Current current, Ratio stored,
                                     double ringing = margins::ringing);

/// The share of that slope that acts in a short circuit, where all devices cut off current together. Ls then lies
/// in parallel with each loop, and the driver's edge te rounds the step: Ls/(Ls + n·Lloop)·(1 − exp(−te/τg))·τg/te.
/// That rises to 1 as ts nears te, since an early device meets its loop alone.
[[nodiscard]] double share_in_fault(const Stack& s);

/// 0.7·ic·√(Lloop/Coes(V)), at a freewheeling device of a leg whose voltage runs into a charged capacitor. The
/// diode's current fades within Qrr/I, so the device is charged with ic = min(Isurge, √(2·Isurge·Qoes·I/Qrr)).
/// Zero in a chopper.
[[nodiscard]] Voltage recovery_spike(const Stack& s);

/// max(Vdc + i·(R + √((Ls + Lloop)/(C + Coes))), turn_off_spike), with i = I + leg_surge. The diodes of the other
/// devices keep them from going negative, so no mismatch puts more than the link and its overshoot on one device.
/// R is in series with C.
[[nodiscard]] Voltage link_limit(const Stack& s, Capacitance across, Resistance series = {});

} // namespace sb
