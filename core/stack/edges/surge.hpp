#pragma once

#include "core/stack/stack.hpp"

/// The current beyond the load current at turn-on. core/stack/edges.hpp has the symbols. Cm(v) is
/// `miller_equivalent`, and a ⊕ b = a·b/√(a² + b²) is a ramp to a that bends as it nears the limit b.
namespace sb {

/// Whether the capacitance across a device has to be discharged for its voltage to fall.
enum class Coupling { through_diode, direct };

/// min(Isat − I, √(2·Q·Isat/τi)): the peak of a ramp that delivers the charge Q.
[[nodiscard]] Current surge_for(const Stack& s, Charge charge);

/// √(2·C·v·(Isat − I)/τi) ⊕ (Isat − I)·C/(C + Cm(v)): a device discharges its own capacitor from v.
[[nodiscard]] Current discharge_surge(const Stack& s, Capacitance capacitance, Voltage voltage);

/// min(surge_for((Ce + C)·V)·√(Ce/(Ce + C)), (Isat − I)·Ce/(C + Cm(V))), with Ce = Qground/V: the capacitances to
/// ground discharge while each device above them also discharges a capacitor C of its own.
[[nodiscard]] Current ground_surge(const Stack& s, Charge grounded, Capacitance direct = {});

/// In a leg, the stack that turns on recovers the diodes of the other and charges its capacitances. This is the
/// least of the limits on that current: the gate's ramp, Cres, the commutation-loop inductance and Isat. Zero in
/// a chopper, as are the next three.
[[nodiscard]] Current leg_surge(const Stack& s, Capacitance across, Coupling coupling = Coupling::through_diode);
/// The same with the ramp bent by the other limits: the likely value, where `leg_surge` is the highest.
[[nodiscard]] Current likely_leg_surge(const Stack& s, Capacitance across, Coupling coupling);
/// What is left of it when the other stack has been charged, and makes that stack overshoot.
[[nodiscard]] Current final_surge(const Stack& s, Capacitance across, Coupling coupling = Coupling::through_diode);
/// ½·C·V·Vblock·(1 + 2·I/Isurge): what a device dissipates while it charges the other stack and carries the load.
[[nodiscard]] Energy leg_energy(const Stack& s, Capacitance across, Voltage blocking);

/// min(k·Isat, I + k·(surge + leg_surge + ground_surge)), with k = `margins::gate_overshoot`: the highest current
/// in a device at turn-on.
[[nodiscard]] Current turn_on_peak(const Stack& s, Capacitance across, Current surge);

} // namespace sb
