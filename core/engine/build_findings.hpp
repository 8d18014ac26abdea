#pragma once

#include "core/networks/network.hpp"
#include "core/parts/builder.hpp"

namespace sb {

/// Adds the sharing resistors, and the checks on how the parts are built and on the stock list.
void add_build_findings(const Context& context, const Builder& builder, const Stock* stock, Evaluation& out);
/// Builds the parts from the nearest standard values, and adds only the findings on how many components they take.
void add_effort_findings(const Context& context, Evaluation& out);

} // namespace sb
