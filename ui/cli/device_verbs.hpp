#pragma once

#include "ui/cli/job.hpp"

namespace sb::cli {

[[nodiscard]] Result<Exit> import_verb(const Job& job);
/// Lists the library, or with a name gives that device as `import-device` would.
[[nodiscard]] Result<Exit> devices_verb(const Job& job);

} // namespace sb::cli
