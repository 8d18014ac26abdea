#pragma once

#include "core/model/evaluation.hpp"

#include <QString>

namespace sb::ui {

/// For a paper's example, its results beside ours in a few sentences. Empty for any other design.
[[nodiscard]] QString published_summary(const Evaluation& evaluation);

} // namespace sb::ui
