#pragma once

#include "core/board/sheet.hpp"

/// Draws the components of one part, in series and in parallel.
namespace sb {

/// With the room for the labels. The two ends lie on one axis, and the rest to the right of it or below it.
struct StringExtent {
    double along = 0.0;
    double across = 0.0;
};

[[nodiscard]] StringExtent extent_of(const Grouping& grouping, bool horizontal);
/// Each string that is longer than `longest` runs back and forth instead.
[[nodiscard]] Grouping folded_to(Grouping grouping, bool horizontal, double longest);
/// A block that stands for the grouping, which gets a sheet of its own.
[[nodiscard]] Grouping as_block(Grouping grouping, std::string name);

/// Adds a wire, unless it has no length.
void add_wire(BoardSheet& sheet, Point from, Point to);
/// Draws the grouping midway between two points on one horizontal or vertical line, and wires it to them.
/// `inner_nets` counts the nets inside strings, over the whole stack.
void draw_between(SheetTree& tree, const Grouping& grouping, Point from, Point to,
                  const std::vector<std::string>& nets, int& inner_nets);

} // namespace sb
