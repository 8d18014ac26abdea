#pragma once

#include "core/networks/clamp/study.hpp"
#include "core/networks/shared/snubber.hpp"
#include "core/networks/shared/static_sharing.hpp"

/// Equation numbers are those of Zarghani 2022.
namespace sb::clamp {

/// The paper's linearised gfs and Vth: the tangent of the transfer curve at the driver's on level.
[[nodiscard]] inline TransferLine fault_line(const Stack& s) {
    return s.device.transfer.tangent_at(std::max(saturation_current(s), 1e-3 * s.load_current));
}

/// gfs·(Vs−Vth) (eq. 1).
[[nodiscard]] inline Current short_circuit_current(Conductance gain, Voltage drive, Voltage threshold) {
    return gain * std::max(Voltage{}, drive - threshold);
}

/// gfs·Rs, which must be far above 1 (eq. 6).
[[nodiscard]] inline double loop_gain(Conductance gain, Resistance sense) {
    return gain * sense;
}
/// What this program takes "far above 1" to mean.
inline constexpr double least_loop_gain = 10.0;

/// The current of a device that would carry `alone` by itself, above one that carries `below` (eq. 5).
[[nodiscard]] inline Current following_current(Current alone, double loop, Current below) {
    return (alone + loop * below) / (1.0 + loop);
}

/// (Q + I·ts)/ΔVsc: eq. 10 with the charge of skew that section III asks for.
[[nodiscard]] inline Capacitance cs_min_with_skew(const Stack& s, Charge fault, Voltage allowed) {
    return (fault + s.load_current * s.gate_skew) / allowed;
}

/// What Rs itself puts into a capacitor in each cycle. Every driver but the lowest works through an Rs, so
/// the devices differ by about a gate charge at each edge, even without skew (derived).
[[nodiscard]] inline Charge sense_charge(const Stack& s, Resistance sense) {
    return sense > Resistance{} ? 2.0 * s.device.gate_charge(s.on_voltage, s.off_voltage, s.share()) : Charge{};
}

/// The highest current that the clamps take from the stray inductance in switching.
[[nodiscard]] inline Current interrupted_current(const Stack& s) {
    return std::max(s.load_current, leg_surge(s, {}));
}

/// Ls·I²/(2n·(Vc−V)): what the stray inductance puts into each capacitor that stands at `held` (derived).
[[nodiscard]] inline Charge stray_charge(const Stack& s, Current interrupted, Voltage held) {
    return s.stray_inductance * squared(interrupted) / (2.0 * s.n * std::max(held - s.share(), 1e-3 * s.share()));
}

/// Where a capacitor comes to rest in steady switching, unless the zener stops it first. The stray charge
/// passes through all capacitors alike and lifts them until Rp bleeds as much. What skew adds to one of
/// them must be bled on top of that (derived).
[[nodiscard]] inline Voltage pumped_voltage(const Stack& s, Resistance balancing, Voltage zener, Charge by_skew) {
    const auto by_stray =
        balancing * s.frequency * s.stray_inductance * squared(interrupted_current(s)) / (2.0 * s.n);
    const Voltage common = (s.share() + sqrt(squared(s.share()) + 4.0 * by_stray)) / 2.0;
    return std::max(s.share(), std::min(common + balancing * s.frequency * by_skew, zener));
}

/// What the zener takes of the pumped charge after Rp has taken its part.
[[nodiscard]] inline Power zener_power(const Stack& s, Resistance balancing, Voltage zener, Charge by_skew) {
    const Current common = stray_charge(s, interrupted_current(s), zener) * s.frequency;
    const Current others_bleed = pumped_voltage(s, balancing, zener, {}) / balancing;
    return zener * std::max(Current{}, std::max(common, others_bleed) + by_skew * s.frequency - zener / balancing);
}

/// Rs ∥ Rgg: a suppressor at the gate lets the driver's loop carry its part of the current.
[[nodiscard]] inline Resistance sense_path(const Stack& s, Resistance sense) {
    return sense * ratio(s.gate_resistance, s.gate_resistance + sense);
}

/// The brief peak across Rs while the current rises and the gate still lags: the ramp of gfs·ΔVg/τ lasts
/// until Rs has moved the gate by the rest of its swing (derived).
[[nodiscard]] inline Voltage sense_peak_voltage(const Stack& s, Resistance sense, Current through) {
    return std::min(Voltage(through * sense),
                    s.gate_swing() *
                        std::max(1.0, std::sqrt(loop_gain(fault_line(s).transconductance, sense) / 2.0)));
}

/// Across the Rs above a device that turns off early. No gate can stop the stored charge of the IGBT above,
/// so all its current takes that way; a MOSFET follows its gate at once (derived).
[[nodiscard]] inline Voltage sense_voltage(const Stack& s, Resistance sense, Current through) {
    const Voltage unchecked = std::min(Voltage(through * sense), through * sense_path(s, sense) + s.gate_swing());
    return std::max(s.device.lifetime() > Time{} ? unchecked : Voltage{}, sense_peak_voltage(s, sense, through));
}

/// The largest Rs with which a fault stays calm. Each device follows the one below with the bandwidth gfs·Rs/τ,
/// through the resonance of its loop inductance with its own capacitance. Near that resonance it overshoots,
/// and the overshoots multiply along the stack.
[[nodiscard]] inline Resistance calm_sense_max(const Stack& s) {
    const Capacitance own = s.device.output_capacitance(s.share()) +
                            s.device.swept_charge(saturation_current(s), s.share()) / (2.0 * s.share());
    const Time resonance = std::max(Time(sqrt(s.loop_inductance * own)), 1e-13 * second);
    return margins::calm_loop_gain(s.n, s.device.lifetime() > Time{}) * ratio(current_time_constant(s), resonance) /
           fault_line(s).transconductance;
}

struct Parts {
    Toleranced<Capacitance> cs;
    Toleranced<Resistance> rs;
    Toleranced<Resistance> rp;
    Toleranced<Voltage> dz;

    [[nodiscard]] static Parts from(const PartValues& v) {
        return {v[clamp::cs], v[clamp::rs], v[clamp::rp], v[clamp::dz]};
    }
};

[[nodiscard]] inline Capacitance least_cs(const Stack& s, const Fault& fault, Ratio tolerance) {
    return cs_min_with_skew(s, fault.worst_design_current * fault.duration, fault.allowed_rise) / (1.0 - tolerance);
}

} // namespace sb::clamp
