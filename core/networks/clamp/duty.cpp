#include "core/networks/clamp/duty.hpp"

#include <numbers>

namespace sb::clamp {
namespace {

/// The rise of the capacitors when the gates ramp a fault current down. They start `bias` above the share in the
/// mean, which already drives the current down, and swing about the level that the ramp holds across Ls.
Voltage fault_overshoot(const Stack& s, Current current, Capacitance each, Voltage bias) {
    const Inductance stray = std::max(s.stray_inductance / s.n, 1e-18 * henry);
    // The gate falls exponentially; this is the ramp that passes the same charge.
    const double used = std::clamp(
        ratio(s.device.plateau(current) - s.device.transfer.threshold, s.device.plateau(current) - s.off_voltage),
        0.01, 0.99);
    const CurrentSlope slope =
        falling_slope(s, current) * squared(used) / (2.0 * (used + (1.0 - used) * std::log1p(-used)));
    const Voltage level = stray * slope;
    const double angle =
        std::min(std::numbers::pi, ratio(Time(current / slope), Time(sqrt((stray + s.loop_inductance) * each))));
    const Voltage swing = std::max(Voltage{}, level - bias);
    return Voltage(hypot(bias + swing * (1.0 - std::cos(angle)), swing * std::sin(angle))) - bias;
}

} // namespace

Duty::Duty(const Stack& s, Toleranced<Resistance> sense, const Fault& fault)
    : in_fault(std::max(s.load_current, fault.worst_current)), s_(&s),
      unequal_(fault.worst_design_current * fault.duration) {
    const TurnOn at_top = late_turn_on(s, {}, top_ground_charge(s));
    const TurnOn at_bottom = late_turn_on(s, {}, bottom_ground_charge(s));
    const Mismatch off = turn_off_mismatch(s, s.load_current, {});
    pumped = {.skew = off.skew + at_bottom.mismatch.skew + sense_charge(s, sense.nominal),
              .threshold = off.threshold + at_bottom.mismatch.threshold,
              .stored = off.stored,
              .ground = std::max(ground_charge(s) + at_top.mismatch.ground, at_bottom.mismatch.ground),
              .recovery = recovery_mismatch(s).recovery};
    switched = at_bottom.peak;

    // The Rs below the device lifts its gate, and so drops no more than it takes to turn it on again.
    const auto drops = [&](Current current) {
        return diode_drop(s, current) + sense_voltage(s, sense.high(), current) +
               std::min(Voltage(current * sense.high()), s.gate_swing());
    };
    // An IGBT has lost a part of its stored charge by the time that it reaches the clamp, but none in a fault.
    const Time lifetime = s.device.lifetime();
    const auto built_up = [&](Time time) { return lifetime > Time{} ? -std::expm1(-ratio(time, lifetime)) : 0.0; };
    const VoltageBudget early{
        {Cause::loop, turn_off_spike(s, s.load_current, margins::stored_at_clamp * built_up(s.on_time()))},
        {Cause::drops, drops(s.load_current)}};
    const Current lacking = std::min(switched, Current(rising_slope(s) * s.gate_skew) +
                                                   s.device.transconductance * s.device.threshold_excess() +
                                                   ground_surge(s, at_bottom.mismatch.ground));
    switching_spike_ =
        std::max({early, VoltageBudget{{Cause::loop, at_bottom.spike}, {Cause::drops, drops(lacking)}},
                  VoltageBudget{{Cause::loop, recovery_spike(s)}, {Cause::drops, diode_drop(s, switched)}}});
    // In a fault every channel is active, so each Rs moves a gate at once: together they drop a gate swing at
    // most, and damp the loop.
    const Current leading =
        std::min(in_fault, Current(falling_slope(s, in_fault) * s.gate_skew) + fault.worst_design_current);
    fault_spike_ = {
        {Cause::loop, turn_off_spike(s, in_fault, built_up(fault.duration), share_in_fault(s))},
        {Cause::drops, diode_drop(s, in_fault) + std::min(Voltage(2.0 * leading * sense.high()), s.gate_swing())}};
    // No device is on its plateau then, so a higher threshold leads only by the fall of the gate over it.
    const Time lead = current_time_constant(s) *
                      ratio(s.device.threshold_excess(), s.device.plateau(in_fault / 2.0) - s.off_voltage);
    fault_edges_ = {.skew = 2.0 * in_fault * s.gate_skew + sense_charge(s, sense.nominal),
                    .threshold = in_fault * lead};
}

VoltageBudget Duty::rest(const Parts& parts) const {
    const Stack& s = *s_;
    const Voltage zener = parts.dz.high();
    // The zener stands above its breakdown by what the mean current gives in its slope.
    const Voltage in_slope = zener_power(s, parts.rp.high(), zener, pumped.total()) / zener * zener_slope(zener);
    const Voltage level = pumped_voltage(s, parts.rp.high(), zener, pumped.total()) + in_slope;
    VoltageBudget budget = static_budget(s, parts.rp);
    // Leakage and pumping share the one resistor, so below the zener they add.
    const Voltage both = std::min(level + budget.total() - s.share(), std::max(level, zener));
    budget[Cause::settling] = std::max(Voltage{}, both - budget.total());
    return budget;
}

DeviceVoltages Duty::voltages(const Parts& parts) const {
    const Stack& s = *s_;
    const Capacitance own = parts.cs.low();
    const VoltageBudget resting = rest(parts);
    const VoltageBudget held = resting + fault_edges_.on(own) + VoltageBudget{{Cause::fault, unequal_ / own}};
    // The spike is over when the capacitor peaks, so the two do not add in full.
    const auto peak = [&](Voltage slow, const VoltageBudget& spike) {
        return (VoltageBudget{{Cause::overshoot, slow}} + spike) *
               ratio(Voltage(hypot(slow, spike.total())), slow + spike.total());
    };
    const Voltage switching = snubber::stray_overshoot(interrupted_current(s), s.stray_inductance, own, s.n);
    const Voltage faulted = fault_overshoot(s, in_fault, own, (held.total() - resting.total()) / s.n);
    return {.switching = allowance(s) + resting + pumped.on(own) + peak(switching, switching_spike_),
            .blocking = resting.total(),
            .fault = allowance(s) + held + peak(faulted, fault_spike_),
            .held_in_fault = held.total()};
}

Power Duty::loss(Resistance balancing, Voltage zener) const {
    const Stack& s = *s_;
    const auto one_device = [&](Charge charge) {
        return squared(pumped_voltage(s, balancing, zener, charge)) / balancing +
               zener_power(s, balancing, zener, charge);
    };
    // What the capacitance to ground pumps grows with the square of the height, so its mean is a third.
    return (s.n - 1.0) * one_device(ground_charge(s) / 3.0) + one_device(pumped.total());
}

Power Duty::worst_loss(const Parts& parts) const {
    return std::max({loss(parts.rp.low(), parts.dz.low()), loss(parts.rp.low(), parts.dz.high()),
                     loss(parts.rp.high(), parts.dz.low()), loss(parts.rp.high(), parts.dz.high())});
}

std::vector<Duty> duties_of(const OperatingRange& range, Toleranced<Resistance> sense, const Fault& fault) {
    std::vector<Duty> duties;
    duties.reserve(range.heaviest.size());
    for (const Stack& s : range.heaviest) {
        duties.emplace_back(s, sense, fault);
    }
    return duties;
}

Reached highest_voltages(const std::vector<Duty>& duties, const Parts& parts) {
    Reached highest;
    for (const Duty& duty : duties) {
        const DeviceVoltages voltages = duty.voltages(parts);
        highest = {std::max(highest.switching, voltages.switching.total()),
                   std::max(highest.worst, voltages.worst().total())};
    }
    return highest;
}

VoltageModel voltage_model(const Context& context, const PartValues& values) {
    const Parts parts = Parts::from(values);
    return [parts, fault = fault_with(context, parts.rs)](const Stack& s) {
        return Duty(s, parts.rs, fault).voltages(parts);
    };
}

} // namespace sb::clamp
