#pragma once

#include "core/board/layout.hpp"

#include <QString>

namespace sb::ui {

/// Writes the whole stack as a KiCad schematic, SVG or PDF, by the ending.
[[nodiscard]] Result<void> write_schematic(const Evaluation& evaluation, const BoardSheet& sheet,
                                           const QString& path);

} // namespace sb::ui
