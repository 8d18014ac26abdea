#pragma once

#include "core/networks/network.hpp"
#include "core/parts/builder.hpp"

namespace sb {

/// Adds the sharing resistors, and the checks on how the parts are built and on the stock list.
void add_build_findings(const Context& context, const Builder& builder, const Stock* stock, Evaluation& out);
/// Warns where a simulation finds more stress than a part is rated for. The ratings stay as calculated, so that a
/// design always has the same bill of materials.
void add_simulated_stresses(const Simulation& simulation, Evaluation& out);

} // namespace sb
