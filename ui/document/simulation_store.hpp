#pragma once

#include "core/verify/simulate.hpp"

/// Finished simulations, kept in the user's cache under a hash of all that they depend on: the inputs, the parts as
/// built, the netlist, our version and the ngspice program. So one can be missing, but never stale.
namespace sb::ui {

/// A simulation that cannot be stored is merely run again, so this reports no error.
void store_simulation(const Evaluation& evaluation, const Simulation& simulation);
/// It is quick where there is none. `wanted` spares it those that the caller has.
[[nodiscard]] Simulations stored_simulations(const Evaluation& evaluation,
                                             const std::function<bool(const SimulationRequest&)>& wanted);

} // namespace sb::ui
