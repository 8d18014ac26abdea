#pragma once

#include "ui/cli/job.hpp"

namespace sb::cli {

/// Whether `stock` was given a design, as opposed to the list itself.
[[nodiscard]] bool names_design(const Arguments& arguments);
/// Shows how a parts list is read.
[[nodiscard]] Result<Exit> stock_verb(const Job& job);

} // namespace sb::cli
