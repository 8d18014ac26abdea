#pragma once

#include "core/networks/clamp/inputs.hpp"
#include "core/networks/network.hpp"

/// Clamp snubbers whose sense resistors equalise the short-circuit currents (Zarghani 2022).
namespace sb::clamp {

[[nodiscard]] const Network& network();

[[nodiscard]] PartValues size(const Context& context);
[[nodiscard]] VoltageModel voltage_model(const Context& context, const PartValues& values);
[[nodiscard]] Burden analyse(const Context& context, const PartValues& values, const DeviceVoltages& voltages,
                             Evaluation& out);
void plot(const Context& context, Evaluation& out);
[[nodiscard]] SearchSpace search_space(const Context& context, const PartValues& sized);
[[nodiscard]] YieldModel yield_model(const Context& context, const PartValues& values);
void wire(spice::Rig& rig);
void measure(spice::Meter& meter);

} // namespace sb::clamp
