#pragma once

#include "core/networks/network.hpp"
#include "core/parts/builder.hpp"

namespace sb {

/// Adds the sharing resistors, and the checks on how the parts are built and on the stock list.
void add_build_findings(const Context& context, const Builder& builder, const Stock* stock, Evaluation& out);
} // namespace sb
