#pragma once

#include "ui/cli/job.hpp"

namespace sb::cli {

[[nodiscard]] Result<Exit> measure_verb(const Job& job);

} // namespace sb::cli
