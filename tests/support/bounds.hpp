#pragma once

#include "core/model/simulation.hpp"

namespace sb::testing {

/// A simulated figure over the stated one. Above 1, the calculation was on the unsafe side.
struct BoundUse {
    std::string name;
    double use = 0.0;
};

/// For the gate voltages, and for every stress that a part states and the simulation measures.
[[nodiscard]] std::vector<BoundUse> bound_uses(const Evaluation& calculated, const Simulation& simulation);

} // namespace sb::testing
