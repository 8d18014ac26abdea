#pragma once

#include "core/model/simulation.hpp"

namespace sb::testing {

/// The turn-off of a simulation as a scope would save it: 4000 samples `step` seconds apart, with noise of 0.3 % of
/// the screen, in 8 bits.
[[nodiscard]] std::string as_scope_export(const Simulation& simulation, double step, unsigned seed,
                                          bool to_ground = false);

} // namespace sb::testing
