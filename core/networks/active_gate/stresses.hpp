#pragma once

#include "core/networks/active_gate/corners.hpp"

/// What the parts and the devices of the active-gate network have to bear.
namespace sb::active_gate {

/// The load current, and what the device draws at turn-on from its capacitors and from the other stack.
[[nodiscard]] Current peak_current(const Stack& s, const Parts& parts, const DeviceVoltages& voltages);
/// `feedback` is the range to show for Rg.
void add_parts(const Context& context, const Parts& parts, const SteadyState& state, const WorstCase& worst,
               const DeviceVoltages& voltages, Evaluation& out);
[[nodiscard]] Burden burden_of(const Stack& s, const Parts& parts, const DeviceVoltages& voltages);

} // namespace sb::active_gate
