#pragma once

#include "core/board/plans.hpp"
#include "core/board/sheet.hpp"

#include <set>

namespace sb {

/// Whether the plan has a slot for the branch.
[[nodiscard]] bool has_slot(const CellPlan& plan, const BoardBranch& branch);

/// Draws the branches in the slots of the plan, on the smallest format that holds them beside `width_taken`. Long
/// strings are folded, and a part that still does not fit becomes a block. Nets in `shared` get a port.
[[nodiscard]] SheetTree draw_plan(const CellPlan& plan, std::vector<BoardBranch> branches,
                                  const std::set<std::string>& shared, double width_taken, int& inner_nets);

} // namespace sb
