#pragma once

#include "core/networks/clamp/study.hpp"
#include "core/networks/shared/snubber.hpp"
#include "core/networks/shared/static_sharing.hpp"

/// Equation numbers are those of Zarghani 2022.
namespace sb::clamp {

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
    return sense > Resistance{} ? 2.0 * s.gate_charge : Charge{};
}

/// That, and what skew can add: the load current at both edges.
[[nodiscard]] inline Charge skew_charge(const Stack& s, Resistance sense) {
    return 2.0 * s.load_current * s.gate_skew + sense_charge(s, sense);
}

/// Ls·I²/(2n·(Vc−V)): what the stray inductance puts into each capacitor that stands at `held` (derived).
[[nodiscard]] inline Charge stray_charge(const Stack& s, Current interrupted, Voltage held) {
    return s.stray_inductance * squared(interrupted) / (2.0 * s.n * std::max(held - s.share(), 1e-3 * s.share()));
}

/// Where a capacitor comes to rest in steady switching, unless the zener stops it first. The stray charge
/// passes through all capacitors alike and lifts them until Rp bleeds as much. What skew adds to one of
/// them must be bled on top of that (derived).
[[nodiscard]] inline Voltage pumped_voltage(const Stack& s, Resistance balancing, Voltage zener, Charge by_skew) {
    const auto by_stray = balancing * s.frequency * s.stray_inductance * squared(s.load_current) / (2.0 * s.n);
    const Voltage common = (s.share() + sqrt(squared(s.share()) + 4.0 * by_stray)) / 2.0;
    return std::max(s.share(), std::min(common + balancing * s.frequency * by_skew, zener));
}

/// What the zener takes of the pumped charge after Rp has taken its part.
[[nodiscard]] inline Power zener_power(const Stack& s, Resistance balancing, Voltage zener, Charge by_skew) {
    const Current common = stray_charge(s, s.load_current, zener) * s.frequency;
    const Current others_bleed = pumped_voltage(s, balancing, zener, {}) / balancing;
    return zener * std::max(Current{}, std::max(common, others_bleed) + by_skew * s.frequency - zener / balancing);
}

/// All devices pumped by the stray inductance, and one of them by skew as well.
[[nodiscard]] inline Power network_loss(const Stack& s, Resistance sense, Resistance balancing, Voltage zener) {
    const auto one_device = [&](Charge pumped) {
        return squared(pumped_voltage(s, balancing, zener, pumped)) / balancing +
               zener_power(s, balancing, zener, pumped);
    };
    return (s.n - 1.0) * one_device({}) + one_device(skew_charge(s, sense));
}

/// What the two sense resistors of a late or early device add to its voltage: each must stand in for a
/// driver, but can drop no more than the load current gives (derived).
[[nodiscard]] inline Voltage sense_drops(const Stack& s, Resistance sense) {
    return 2.0 * std::min(s.gate_swing, Voltage(s.load_current * sense));
}

/// The brief peak across Rs while the current rises and the gate still lags: the ramp of gfs·ΔVg/τ lasts
/// until Rs has moved the gate by the rest of its swing (derived).
[[nodiscard]] inline Voltage sense_peak_voltage(const Stack& s, Resistance sense, Current through) {
    return std::min(Voltage(through * sense),
                    s.gate_swing * std::max(1.0, std::sqrt(loop_gain(s.transconductance, sense) / 2.0)));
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

/// The highest voltage at which a capacitor can wait for the next edge or fault.
[[nodiscard]] inline Voltage worst_rest_voltage(const Stack& s, const Parts& parts) {
    return std::max(static_worst_voltage(s, parts.rp),
                    pumped_voltage(s, parts.rp.high(), parts.dz.high(), skew_charge(s, parts.rs.nominal)));
}

/// The rest voltage, plus skew, the overshoot of turning off `interrupted`, and any fault charge. The zener
/// is taken to be too slow and soft to help during the event, as in section III.
[[nodiscard]] inline Voltage worst_peak_voltage(const Stack& s, const Parts& parts, Current interrupted,
                                                Charge fault) {
    return worst_rest_voltage(s, parts) + (fault + s.load_current * s.gate_skew) / parts.cs.low() +
           snubber::stray_overshoot(interrupted, s.stray_inductance, parts.cs.low(), s.n) + s.forward_voltage;
}

[[nodiscard]] inline Voltage worst_switching_voltage(const Stack& s, const Parts& parts) {
    return worst_peak_voltage(s, parts, s.load_current, {}) + sense_drops(s, parts.rs.high());
}

[[nodiscard]] inline Voltage worst_fault_voltage(const Stack& s, const Parts& parts, const Fault& fault) {
    return std::max(worst_switching_voltage(s, parts),
                    worst_peak_voltage(s, parts, std::max(s.load_current, fault.worst_current),
                                       fault.worst_design_current * fault.duration));
}

[[nodiscard]] inline Capacitance least_cs(const Stack& s, const Fault& fault, Ratio tolerance) {
    return cs_min_with_skew(s, fault.worst_design_current * fault.duration, fault.allowed_rise) / (1.0 - tolerance);
}

/// The loss is highest at an end of each tolerance band.
[[nodiscard]] inline Power worst_loss(const Stack& s, const Parts& parts) {
    return std::max({network_loss(s, parts.rs.nominal, parts.rp.low(), parts.dz.low()),
                     network_loss(s, parts.rs.nominal, parts.rp.low(), parts.dz.high()),
                     network_loss(s, parts.rs.nominal, parts.rp.high(), parts.dz.low()),
                     network_loss(s, parts.rs.nominal, parts.rp.high(), parts.dz.high())});
}

} // namespace sb::clamp
