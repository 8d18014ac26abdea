#pragma once

#include "core/board/layout.hpp"

#include <QPainter>

namespace sb::ui {

inline constexpr int sheet_dots_per_inch = 144;

/// In pixels at that resolution.
[[nodiscard]] QSizeF sheet_size(const SheetFormat& format);

/// Paints one sheet with its frame and title block. `pages` are the sheets of the document in their order; a sheet
/// that is not among them is represented by its original.
void paint_sheet(QPainter& painter, const Evaluation& evaluation, const Board& board,
                 const std::vector<std::size_t>& pages, std::size_t page);

} // namespace sb::ui
