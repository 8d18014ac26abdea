#include "core/networks/active_gate/stresses.hpp"

#include "core/networks/active_gate/late_edge.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::active_gate {
namespace {

/// The charge that the worst device is left with at both edges. Its channel takes what the capacitors do not.
Charge stray_charge(const Stack& s, const Parts& parts) {
    const Capacitance across = parts.across().high();
    const Mismatch late = late_turn_on(s, across, bottom_ground_charge(s), Coupling::direct).mismatch;
    return turn_off_mismatch(s, s.load_current, across).total() + recovery_mismatch(s).total() + ground_charge(s) +
           late.total();
}

/// The most by which the mid node exceeds the diode's knee: whatever the device exceeds its share by appears
/// there, on top of the balanced peak.
Voltage mid_swing(const Stack& s, const Parts& parts, const DeviceVoltages& voltages) {
    const Cell fastest{parts.c11.low(), parts.c12.low(), parts.r11.low(), parts.r12.low(), parts.rg.high()};
    const Voltage balanced = steady_state(s, fastest, s.share()).peak - knee_voltage(s);
    return voltages.switching.total() - s.share() + std::max(Voltage{}, balanced);
}

Current closed_form_peak(const Stack& s, const Parts& parts, Voltage worst) {
    const Capacitance across = parts.across().high();
    return turn_on_peak(s, across,
                        std::max(discharge_surge(s, across, worst), margins::feedback_surge * s.load_current));
}

} // namespace

Current peak_current(const Stack& s, const Parts& parts, const DeviceVoltages& voltages) {
    const Toleranced<Capacitance> across = parts.across();
    const auto branch = [&](Capacitance capacitance, Voltage resting) {
        return stepping::Branch{
            capacitance, Coupling::direct, {}, feedback_from_rest(s, parts, parts.rg.low(), resting)};
    };
    const Current stepped = stepping::peak_current(
        s, {branch(across.low(), voltages.blocking), branch(across.high(), s.share())}, voltages.blocking);
    return std::min(closed_form_peak(s, parts, voltages.switching.total()),
                    std::max(stepped, s.load_current * (1.0 + margins::gate_overshoot * margins::feedback_surge)));
}

void add_parts(const Context& context, const Parts& parts, const SteadyState& state, const WorstCase& worst,
               const DeviceVoltages& voltages, Evaluation& out) {
    const Stack& s = context.stack;
    const Cell cell = parts.nominal();
    const Resistance path = feedback_resistance(s, cell);
    // Either capacitor can hold the whole peak, counted from the driver's off level.
    const Voltage across = voltages.switching.total() + abs(knee_voltage(s));
    // The resistors of the worst device work from what it blocks, not from the share.
    const double heavier = squared(ratio(std::max(voltages.blocking, s.share()), s.share()));
    const Voltage swing = mid_swing(s, parts, voltages);
    // After each edge C12 empties through the diode, which also conducts while the channel takes the stray charge.
    const Time clamping = stray_charge(s, parts) / s.load_current;
    const Voltage overshoot = voltages.switching.total() - s.share();
    const Energy per_edge = squared(overshoot) * parts.c12.high() / 2.0 + squared(swing) * clamping / path;
    const Current through = margins::ringing * closed_form_peak(s, parts, voltages.switching.total());

    const PartValues values = parts.values();
    const auto add = [&](const FieldSpec& field, std::string_view reference, const Purpose& kind,
                         const Stress& stress) {
        out.parts.push_back(valued_part(context, values, field, kind, stress));
        out.parts.back().reference = reference;
    };
    const auto capacitor = [&](Toleranced<Capacitance> value) {
        // Each edge moves the charge of the pair, and the ringing after it as much again.
        return Stress{.voltage = across,
                      .peak_current = through,
                      .rms_current = rms_of_pulses(s, through, 3.0 * parts.across().high() * across),
                      .pulse_energy = 0.5 * value.high() * squared(across)};
    };
    const auto resistor = [&](Voltage voltage, Resistance value, Power power, Power nominal) {
        return Stress{voltage, power, voltage / value, {}, power / s.frequency, nominal};
    };
    // A stack that is held off for long is a plain divider.
    const Voltage resting = static_worst_voltage(s, parts.divider());
    const Voltage standing = rest_voltage(s, cell, resting);

    add(c11, "C#1", descriptions::pulse_capacitor, capacitor(parts.c11));
    add(c12, "C#2", descriptions::pulse_capacitor, capacitor(parts.c12));

    add(r11, "R#1", descriptions::divider_resistor,
        resistor(across, parts.r11.low(),
                 std::max(worst.r11_power * heavier, Power(squared(resting - standing) / parts.r11.low())),
                 state.r11_power));
    add(r12, "R#2", descriptions::divider_resistor,
        resistor(across, parts.r12.low(),
                 std::max(worst.r12_power * heavier + per_edge * s.frequency * ratio(path, cell.r12),
                          Power(squared(standing) / parts.r12.low())),
                 state.r12_power));
    // The pulse of the edge adds to the recharging current, so their root-mean-square values add at worst.
    const Power feedback_power = squared(sqrt(worst.rg_power * heavier) + sqrt(per_edge * s.frequency));
    const Power resting_power = squared(std::max(Voltage{}, standing - knee_voltage(s)) / path) * parts.rg.high();
    add(rg, "Rg#", descriptions::pulse_resistor,
        resistor(swing, parts.rg.low(), std::max(feedback_power, resting_power), state.rg_power));
    // The diode carries the current of Rg, whose mean lies below its root mean square.
    const Current fed = sqrt(std::max(feedback_power, resting_power) / parts.rg.low());
    out.parts.push_back(fast_diode(s, "D", s.devices,
                                   {.voltage = across + s.on_voltage,
                                    .peak_current = swing / parts.rg.low(),
                                    .rms_current = fed,
                                    .average_current = fed}));
}

Burden burden_of(const Stack& s, const Parts& parts, const DeviceVoltages& voltages) {
    const Capacitance across = parts.across().high();
    const Voltage peak = voltages.switching.total();
    // The channel takes the stray charge and the stray inductance's energy only where the feedback acts.
    const bool clamps = voltages.switching[Cause::feedback] < Voltage{};
    const Energy stray = 0.5 * s.stray_inductance * squared(s.load_current) / s.n *
                         ratio(peak, std::max(peak - s.share(), 0.1 * peak));
    // In a fault the device rises towards its rating with its gate on, and the feedback drives the gate further.
    const Voltage in_fault = std::max(s.device.voltage_rating, peak) - s.share();
    const Resistance path = parts.rg.low() + s.gate_resistance;
    const Voltage swing = std::max(in_fault, mid_swing(s, parts, voltages));
    return {.peak_current = peak_current(s, parts, voltages),
            .absorbed = 0.5 * across * squared(voltages.blocking) + leg_energy(s, across, voltages.blocking) +
                        (clamps ? Energy(stray_charge(s, parts) * peak) + stray : Energy{}),
            .freewheeling_slew = s.load_current / parts.across().low(),
            .gate_up = {.excess = swing * ratio(s.gate_resistance, path),
                        .source = s.gate_resistance * ratio(parts.rg.low(), path),
                        .per_fault = parts.c11.high() * in_fault}};
}

} // namespace sb::active_gate
