#pragma once

#include "core/units/quantities.hpp"

/// Every factor that was chosen by comparing the calculation with ngspice, and not derived. They keep sizing close
/// enough that the simulation seldom rejects its parts; the simulation has the last word, so none need be a bound.
/// Do not add one. The evidence is from the seeded designs of `sb_studies corner` (docs/validation.md).
namespace sb::margins {

// The device voltage.

/// Of the equal share, added for the ringing that no equation follows. Without it the simulated peak exceeds the
/// calculated one by up to 2 % in one design of fifty.
inline constexpr Ratio model = 0.03;
/// On the rise of a stepped edge. Stepping takes all other devices as one and has sharp knees; at turn-off it
/// agrees with ngspice within 6 % of the share (the test SteppedEdge.AgreesWithNgspiceAtTurnOff).
inline constexpr double stepped_rise = 1.2;
/// In equal shares. Up to here the closed forms stand alone, and are at most 35 % above ngspice. Higher up they
/// overstate, so the edge is stepped as well.
inline constexpr double closed_forms_alone = 1.65;
/// Of the equal share. At turn-off the active gate's feedback swings this far past the level that it needs.
inline constexpr Ratio feedback_overswing = 0.04;
/// The share of an IGBT's stored charge that is left when its voltage reaches the short-circuit clamp.
inline constexpr Ratio stored_at_clamp = 0.5;

// Currents and gate voltages, which select the components.

/// On a step of current or voltage that rings with the snubber-loop inductance. At the damping ratio ζ = 1/4 of
/// the test circuit, 1 + exp(−πζ/√(1 − ζ²)) is 1.44.
inline constexpr double ringing = 1.5;
/// On a surge at turn-on, by closed form or stepped, as ringing lifts the gate through Cres.
inline constexpr double gate_overshoot = 1.3;
/// Takes the place of `ringing` for the charge that Cres moves into a gate in a leg, where both stacks ring.
inline constexpr double gate_ringing_in_leg = 2.2;
/// That ringing is faster than the gate, so its source resistance is only this share of the gate resistor.
inline constexpr Ratio gate_ringing_source = 1.0 / 6.0;
/// In load currents. The active gate's feedback, catching a late device, swings nearly this far beyond the load.
inline constexpr double feedback_surge = 1.0;
/// On the time that the load current needs to move the voltage across a leg.
inline constexpr double dead_time = 1.2;

// The energy-recovery snubber.

/// On the excess that the worst capacitor evens out, since the others stand somewhat below the share.
inline constexpr double evening_voltage = 1.8;
/// On the magnetising current and its energy. Ringing and the diodes' drops raise both.
inline constexpr double magnetising_current = 2.2;
inline constexpr double reset_energy = 1.25;
/// The recovery switch opens on this much ringing: a share of the primary current, up to a limit.
inline constexpr Ratio primary_ringing = 0.12;
inline constexpr Current primary_ringing_max = 4.0 * ampere;
/// The discharge through a device pulls its gate this far below the driver's off level.
inline constexpr Voltage discharge_gate_dip = 3.7 * volt;

// Where the equations cease to hold. Each only warns, and a simulation that passes clears the warning.

/// R11·C11 in switching cycles, in a leg. Beyond it one device's feedback pumps the others (seed 508).
inline constexpr double leg_bleeding_cycles = 500.0;
/// MOSFETs with zener clamps. In a stack of 29 the bottom one exceeded the calculation by 19 % (seed 241).
inline constexpr double tallest_clamped_mosfets = 16.0;
/// The loop gain of the short-circuit clamp, in units of τ/√(Lloop·Cd), above which a fault oscillates. Seed 439
/// reaches 3740 V with Rs = 0.47 Ω and 2298 V with 0.3 Ω. A MOSFET has no stored charge to damp it.
[[nodiscard]] constexpr double calm_loop_gain(double devices, bool stores_charge) {
    return (0.7 + 14.0 / devices) * (stores_charge ? 1.0 : 1.0 / 3.0);
}

} // namespace sb::margins
