#pragma once

#include "core/board/assembly.hpp"

namespace sb {

/// Lengths on a sheet are in the units of `Schematic`, on a grid of a quarter unit.
inline constexpr double sheet_unit_mm = 5.08;

/// A landscape sheet.
struct SheetFormat {
    std::string_view name;
    Point millimetres;
    /// The room inside the frame and above the title block, which begins at `sheet_corner`.
    Point room;
};

inline constexpr Point sheet_corner{3.0, 3.0};
inline constexpr SheetFormat a4_sheet{"A4", {297.0, 210.0}, {52.0, 29.0}};
inline constexpr SheetFormat a3_sheet{"A3", {420.0, 297.0}, {76.0, 46.0}};

/// A named point of a net: a net label, a hierarchical label, or the pin of a block.
struct SheetPort {
    std::string name;
    /// In the whole stack.
    std::string net;
    Point at;
    /// The edge of its block.
    Schematic::Side side = Schematic::Side::above;
    /// It belongs to a second chain from cell to cell, beside that of the devices.
    bool auxiliary = false;
};

/// A box that stands for another sheet. Each pin is joined to the port of the same name there.
struct SheetBlock {
    Point corner;
    Point size;
    std::vector<SheetPort> pins;
    /// Into `Board::sheets`.
    std::size_t sheet = 0;
};

struct BoardSheet {
    Message title;
    /// Unique among the blocks of its parent, and the same in every language: "cell-3".
    std::string id;
    /// What equal sheets have in common: "cell".
    std::string kind;
    SheetFormat format = a4_sheet;
    /// Symbols and wires, with the top left corner at the origin.
    Schematic drawing;
    /// One for each symbol.
    std::vector<Placed> components;
    std::vector<Point> dots;
    std::vector<SheetPort> ports;
    /// Labels of the same name are joined, within this sheet.
    std::vector<SheetPort> labels;
    std::vector<SheetBlock> blocks;
    /// Graphics and headings that are no part of the netlist.
    Schematic context;
    std::vector<Message> remarks;
    std::size_t parent = 0;
    /// The first sheet that differs from this one only in references and nets; it may be this one.
    std::size_t original = 0;
};

/// A sheet while it is drawn, with the sheet of each of its blocks.
struct SheetTree {
    BoardSheet sheet;
    std::vector<SheetTree> children;
};

} // namespace sb
