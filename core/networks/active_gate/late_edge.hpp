#pragma once

#include "core/networks/active_gate/steady_state.hpp"

namespace sb::active_gate {

/// How far a device rises when it turns on late and has the highest threshold.
///
/// No closed form comes near this: the other devices must empty their own capacitors before the stray
/// inductance lets the current rise, and Cres and the feedback both hurry the late gate along. So the edge is
/// stepped through, for the late device against n − 1 equal ones. `others` is the capacitance across those,
/// and `grounded` what the capacitances to ground discharge through the late one.
[[nodiscard]] Voltage late_edge_rise(const Stack& s, const Cell& cell, Capacitance others, Charge grounded);

} // namespace sb::active_gate
