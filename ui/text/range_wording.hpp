#pragma once

#include "core/model/evaluation.hpp"

#include <QString>

namespace sb::ui {

/// "8.9 nF … 212 nF". Empty for null.
[[nodiscard]] QString allowed_range(const PartRange* range);
/// The same for the values that give no warning.
[[nodiscard]] QString clear_range(const PartRange* range);
/// In one line, the limits that end the allowed range.
[[nodiscard]] QString governing_limits(const PartRange* range);
/// All limits by name, one in each line, saying which govern.
[[nodiscard]] QString listed_limits(const PartRange* range);

} // namespace sb::ui
