#pragma once

#include "core/model/evaluation.hpp"
#include "core/model/schematic.hpp"

namespace sb {

/// One component that is soldered in, or one winding of it.
struct Placed {
    Schematic::Shape shape = Schematic::Shape::resistor;
    std::string reference;
    /// Null for what the bill of materials does not list: drivers, their resistors and terminals.
    const Part* part = nullptr;
    const Piece* piece = nullptr;
    /// 2 for the second winding.
    int section = 1;
    /// Its first pin, such as an anode, points to the end of its branch.
    bool reversed = false;
    /// Of each pin, in the order of `Schematic::Symbol::pins`. The layout fills them in.
    std::vector<std::string> nets;
    /// What it is called in every cell, such as "Cs 1" for the second component of Cs.
    std::string role;
};

/// Components in series and in parallel.
struct Grouping {
    /// The last two are the layout's: members in series that run back and forth, and one member on a sheet of its
    /// own, which is named by the reference of `component`.
    enum class Kind { single, series, parallel, folded, block };
    Kind kind = Kind::single;
    Placed component;
    std::vector<Grouping> members;
};

/// A part of the circuit between two nets, or for a switch three, as its real components.
struct BoardBranch {
    /// The device whose cell holds it; 0 for what the stack has once.
    int cell = 0;
    std::vector<std::string> nets;
    Grouping grouping;
    /// Of the part, as in the circuit.
    std::string name;
    /// 2 for the second winding, or the second piece of a tapped string.
    int section = 1;
};

/// A lone member stands for itself.
[[nodiscard]] Grouping grouped(Grouping::Kind kind, std::vector<Grouping> members);

/// The whole stack, wired as in the simulation. It points into the evaluation.
[[nodiscard]] std::vector<BoardBranch> assemble(const Evaluation& evaluation);
/// What a node of the simulation is called on the board. `N0` is the bottom of the stack, and `Ni` the top of
/// device i.
[[nodiscard]] std::string board_net(const std::string& node);

} // namespace sb
