#pragma once

#include <compare>
#include <string_view>
#include <vector>

#include "core/units/text.hpp"

namespace sb {

/// A point of a plan. Columns and rows are as far apart as the components between them need.
struct GridNode {
    int column = 0;
    int row = 0;
    auto operator<=>(const GridNode&) const = default;
};

/// Where the parts of a cell stand, as in the schematic of the window. The circuit decides which of them a cell
/// has, and a wire that then leads nowhere is left out.
struct CellPlan {
    struct Slot {
        std::string_view part;
        /// In the order of the circuit. The third is the gate of a switch, in the column to its left.
        std::vector<GridNode> pins;
        int section = 1;
    };
    /// Where a net leaves the sheet, if another sheet has it too. Row 0 is the top.
    struct Exit {
        std::string_view name;
        GridNode at;
        bool auxiliary = false;
    };

    std::vector<Slot> slots;
    std::vector<std::vector<GridNode>> wires;
    /// Wires that are drawn only where the circuit has one net at both ends, as in place of a part that is not
    /// fitted.
    std::vector<std::pair<GridNode, GridNode>> links;
    std::vector<Exit> exits;
    Text remark;
    /// What differs in the upper stack of an inverter leg.
    Text leg_remark;
};

/// Empty for a network that has no plan.
[[nodiscard]] CellPlan cell_plan(std::string_view network, bool mosfet);
/// For the parts that the stack has once; empty for most networks.
[[nodiscard]] CellPlan common_plan(std::string_view network);

} // namespace sb
