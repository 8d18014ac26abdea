#pragma once

#include "core/board/sheet.hpp"

namespace sb {

/// The whole stack as hierarchical sheets.
struct Board {
    /// In page order: the overview first, and each sheet before those of its blocks.
    std::vector<BoardSheet> sheets;

    [[nodiscard]] std::vector<Placed> components() const;
};

/// It points into the evaluation. A stack of too many components is bad input.
[[nodiscard]] Result<Board> lay_out_board(const Evaluation& evaluation);

} // namespace sb
