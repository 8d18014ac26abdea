#pragma once

#include "core/board/assembly.hpp"

namespace sb {

/// The whole stack on one sheet: a cell for each device, joined by the names of their nets.
struct BoardSheet {
    /// Its symbols are upright, on a grid of a quarter unit, and its terminals carry the names of the nets.
    Schematic drawing;
    /// One for each symbol.
    std::vector<Placed> components;
    /// The junctions of the drawing.
    std::vector<Point> dots;
};

/// KiCad takes sheets of up to 3 m, and a unit is 5.08 mm there.
inline constexpr double largest_sheet = 580.0;

/// It points into the evaluation. A stack that does not fit on a sheet is bad input.
[[nodiscard]] Result<BoardSheet> lay_out_board(const Evaluation& evaluation);

} // namespace sb
