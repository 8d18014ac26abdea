#pragma once

#include "ui/cli/arguments.hpp"

namespace sb::cli {

/// Carries out the verb and prints any error. `report` needs a QApplication; the others a QCoreApplication.
[[nodiscard]] Exit run(const Arguments& arguments);

} // namespace sb::cli
