#pragma once

#include "core/stack/stack.hpp"

#include <limits>

/// What the switching edges of real devices do to a stack, whatever its network. All of it is derived, errs
/// on the high side, and is held against ngspice (docs/validation.md). "The worst device" has the highest
/// threshold and the least charge, and is driven on late and off early; all others are alike.
namespace sb {

inline constexpr Voltage unlimited = std::numeric_limits<double>::max() * volt;

/// (Rgg + Rgi)·Cies, with the Cres of a device that blocks.
[[nodiscard]] Time gate_time_constant(const Stack& s);
/// That plus gfs·Le: the time constant with which the current follows the driver.
[[nodiscard]] inline Time current_time_constant(const Stack& s) {
    return gate_time_constant(s) + s.device.transconductance * s.device.emitter_inductance;
}
/// gfs·(Vs − Vth): the most that a device carries.
[[nodiscard]] inline Current saturation_current(const Stack& s) {
    return s.device.saturation_current(s.on_voltage);
}
/// By how much ringing, through Cres, can raise what a gate lets through.
inline constexpr double gate_overshoot = 1.3;
/// The steepest that the gate can raise the current, and cut off `current`.
[[nodiscard]] CurrentSlope rising_slope(const Stack& s);
[[nodiscard]] CurrentSlope falling_slope(const Stack& s, Current current);
/// How long a driver is taken to need for its edge: 20 ns, or half the gate's time constant if that is less.
[[nodiscard]] inline Time driver_edge_time(const Stack& s) {
    return std::min(20e-9 * second, gate_time_constant(s) / 2.0);
}
/// About how long the gates take over an edge.
[[nodiscard]] Time gate_edge_time(const Stack& s);
/// Of a diode that drops Vf at the load current, a quarter of it in its resistance.
[[nodiscard]] Voltage diode_drop(const Stack& s, Current current);

/// Across the loop inductance, it leaves a damping ratio of a quarter with the device's own capacitance.
[[nodiscard]] inline Resistance loop_damping(const Stack& s) {
    return 2.0 * sqrt(s.loop_inductance / s.device.output_capacitance(s.share()));
}
/// Across the stray inductance, for the losses that damp its ringing with the devices' own capacitance.
[[nodiscard]] inline Resistance stray_damping(const Stack& s) {
    return sqrt(s.stray_inductance * s.n / s.device.output_capacitance(s.share()));
}

/// Added to every worst voltage, for the ringing that the equations do not follow. Without it, simulation
/// exceeds them by up to 2 % in one design of fifty.
[[nodiscard]] inline VoltageBudget allowance(const Stack& s) {
    return {{Cause::allowance, 0.03 * s.share()}};
}

/// The charge that the worst device leaves to its network at one edge, beyond what the others leave.
struct Mismatch {
    Charge skew;
    Charge threshold;
    Charge stored;
    Charge ground;
    Charge recovery;

    [[nodiscard]] Charge total() const { return skew + threshold + stored + ground + recovery; }
    /// The voltages that it gives on a capacitance.
    [[nodiscard]] VoltageBudget on(Capacitance capacitance) const;
};

/// In turning off `current`, with `across` to be charged at each device.
[[nodiscard]] Mismatch turn_off_mismatch(const Stack& s, Current current, Capacitance across);
/// The capacitance that an IGBT's stored charge still amounts to when that has taken it to the equal share.
[[nodiscard]] Capacitance cushion(const Stack& s, Capacitance across);
/// Of the freewheeling stack of a leg, when its diodes recover.
[[nodiscard]] Mismatch recovery_mismatch(const Stack& s);

/// Cg·Vdc·(n − 1)/2: how much more the top device carries at turn-off, and the bottom one at turn-on, than the
/// device at the other end, because the nodes between them charge their capacitance to ground.
[[nodiscard]] inline Charge ground_charge(const Stack& s) {
    return s.ground_capacitance * s.dc_voltage * (s.n - 1.0) / 2.0;
}
/// Cg·Vdc: what the top node alone gives up when the devices below it turn on.
[[nodiscard]] inline Charge top_ground_charge(const Stack& s) {
    return s.ground_capacitance * s.dc_voltage;
}

/// Both: all that can come down through the bottom device at turn-on.
[[nodiscard]] inline Charge bottom_ground_charge(const Stack& s) {
    return ground_charge(s) + top_ground_charge(s);
}

/// Whether the capacitance across a device has to be discharged for its voltage to fall.
enum class Coupling { through_diode, direct };

/// How far the current overshoots the load current while the gates deliver `charge` at turn-on.
[[nodiscard]] Current surge_for(const Stack& s, Charge charge);
/// That for a capacitance which a device discharges from `voltage`. Cres holds the gate back while it falls.
[[nodiscard]] Current discharge_surge(const Stack& s, Capacitance capacitance, Voltage voltage);
/// That for the capacitances to ground, which give up `grounded` as the devices above them turn on, each
/// of which has `direct` to discharge as well.
[[nodiscard]] Current ground_surge(const Stack& s, Charge grounded, Capacitance direct = {});
/// The highest current in a device at turn-on: the load current and `surge`, with what the stack itself adds.
[[nodiscard]] Current turn_on_peak(const Stack& s, Capacitance across, Current surge);
/// The surge for the freewheeling stack of a leg, whose diodes recover and whose capacitance `across` each device
/// is charged through the stack that turns on. Zero in a chopper.
[[nodiscard]] Current leg_surge(const Stack& s, Capacitance across, Coupling coupling = Coupling::through_diode);

/// What is left of it when the other stack has been charged, and makes that stack overshoot.
[[nodiscard]] Current final_surge(const Stack& s, Capacitance across, Coupling coupling = Coupling::through_diode);
/// What a device takes from that charging, and from the load current that flows meanwhile.
[[nodiscard]] Energy leg_energy(const Stack& s, Capacitance across, Voltage blocking);

/// The turn-on of a stack whose worst device is late.
struct TurnOn {
    /// Through that device and its network.
    Current peak;
    Mismatch mismatch;
    /// Across its loop inductance while the current rises.
    Voltage spike;
    /// How much of the charge has flowed by then.
    Charge by_then;
};

/// `grounded` is what the capacitances to ground discharge through the late device.
[[nodiscard]] TurnOn late_turn_on(const Stack& s, Capacitance across, Charge grounded,
                                  Coupling coupling = Coupling::through_diode);

/// By how much ringing with the loop inductance can raise a current or a voltage step, at the damping that
/// the simulation gives it.
inline constexpr double ringing_factor = 1.5;
/// Across the loop inductance while the network takes over `current`. `stored` is the share of an IGBT's stored
/// charge that is there to cushion it.
[[nodiscard]] Voltage turn_off_spike(const Stack& s, Current current, Ratio stored,
                                     double ringing = ringing_factor);
/// The share of that slope which is left in a short circuit, where all devices cut off current at once. The stray
/// inductance then lies in parallel with each loop, and only the lead of the early device meets its loop alone.
[[nodiscard]] double share_in_fault(const Stack& s);
/// The spike at a freewheeling device of a leg whose voltage runs into a charged capacitor. Zero in a chopper.
[[nodiscard]] Voltage recovery_spike(const Stack& s);
/// The same at a late device while the current rises, with what its capacitor has gained by then.
[[nodiscard]] inline Voltage late_spike(const TurnOn& turn_on, Capacitance capacitance) {
    return turn_on.spike + turn_on.by_then / capacitance;
}
/// What a late device gains on top of its capacitor's voltage: all its charge, or that spike if it is more.
[[nodiscard]] VoltageBudget late_rise(const TurnOn& turn_on, Capacitance capacitance);

/// A string of capacitors with Cg from each junction to ground, charged from empty. The top one is at the low
/// end of its tolerance and all others at the high end.
class Ladder {
public:
    Ladder(const Stack& s, Capacitance top, Capacitance others);

    /// The top device's part of the link: the equal share, tolerance and capacitance to ground.
    VoltageBudget divided;
    /// What a charge on the top device alone has to fill, since the sum of all voltages is fixed.
    Capacitance filled;

    /// On the top device, if all the energy of `current` in the stray and loop inductances ends up in the string.
    [[nodiscard]] VoltageBudget overshoot(const Stack& s, Current current) const;
    /// That for turning off the load current. A gate that is slow beside the capacitors has not cut all of it
    /// off when the link voltage is reached, and goes on at its own pace.
    [[nodiscard]] VoltageBudget turn_off_overshoot(const Stack& s) const;

private:
    Ratio top_share_ = 0.0;
    Capacitance whole_;
};

/// The voltage of each of n equal capacitors with Cg at each junction, from the bottom up.
[[nodiscard]] std::vector<Voltage> ladder_voltages(const Stack& s, Capacitance each);

/// In a leg, for how long both stacks must be off.
struct DeadTimes {
    /// Until the load current has moved the voltage across.
    Time after_turn_off;
    /// Until the freewheeling gates are off and their diodes carry the current.
    Time before_turn_on;
};
[[nodiscard]] DeadTimes dead_times(const Stack& s, Capacitance across);

} // namespace sb
