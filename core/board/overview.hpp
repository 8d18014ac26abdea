#pragma once

#include "core/board/sheet.hpp"

namespace sb {

/// What the overview takes beside the parts that the stack has once.
[[nodiscard]] double overview_width(int devices);

/// The top sheet: the application, the cells as blocks, and `common`, the parts that the stack has once. `cells`
/// begin at the bottom of the stack; more than the sheet holds are grouped on sheets of their own.
[[nodiscard]] SheetTree draw_overview(const Evaluation& evaluation, std::vector<SheetTree> cells, SheetTree common);

} // namespace sb
