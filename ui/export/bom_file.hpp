#pragma once

#include "core/model/evaluation.hpp"

#include <QString>

namespace sb::ui {

/// Writes CSV or xlsx, by the ending of `path`.
[[nodiscard]] Result<void> write_bom(const Evaluation& evaluation, const QString& path);

} // namespace sb::ui
