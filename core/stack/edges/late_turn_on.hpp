#pragma once

#include "core/stack/edges/mismatch.hpp"
#include "core/stack/edges/surge.hpp"

/// The turn-on of a stack whose worst-case device is late. Until its channel has caught up, its network carries
/// the difference: ΔV = ∫(i − ichannel) dt / C. core/stack/edges.hpp has the symbols.
namespace sb {

struct TurnOn {
    /// I + leg surge + ground surge, through the late device and its network.
    Current peak;
    /// ∫(i − ichannel) dt, by cause.
    Mismatch mismatch;
    /// Across its snubber-loop inductance while the current rises.
    Voltage spike;
    /// How much of the charge has flowed when that spike ends.
    Charge by_then;
};

/// `grounded` is the charge that the capacitances to ground discharge through the late device.
[[nodiscard]] TurnOn late_turn_on(const Stack& s, Capacitance across, Charge grounded,
                                  Coupling coupling = Coupling::through_diode);

/// spike + by_then/C.
[[nodiscard]] inline Voltage late_spike(const TurnOn& turn_on, Capacitance capacitance) {
    return turn_on.spike + turn_on.by_then / capacitance;
}

/// max(Q/C, `late_spike`): what the late device gains on top of its capacitor's voltage.
[[nodiscard]] VoltageBudget late_rise(const TurnOn& turn_on, Capacitance capacitance);

} // namespace sb
