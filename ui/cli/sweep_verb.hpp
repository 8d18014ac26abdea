#pragma once

#include "ui/cli/job.hpp"

namespace sb::cli {

/// Writes a row for each point as it is computed, so that a million points need no memory.
[[nodiscard]] Result<Exit> sweep_verb(const Job& job);

} // namespace sb::cli
