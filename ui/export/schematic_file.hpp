#pragma once

#include "core/board/layout.hpp"

#include <QString>

namespace sb::ui {

/// Writes the whole stack, by the ending: as a PDF with a page for each sheet, as an SVG in which equal sheets are
/// drawn once, or as a KiCad root sheet with the files of its sub-sheets beside it.
[[nodiscard]] Result<void> write_schematic(const Evaluation& evaluation, const Board& board, const QString& path);

} // namespace sb::ui
