#include "core/board/overview.hpp"

#include "core/board/strings.hpp"
#include "core/stack/stack.hpp"

#include <algorithm>

namespace sb {
namespace {

constexpr double application_width = 15.0;
constexpr double heading_height = 1.5;
constexpr Point cell_block{7.0, 2.5};
constexpr Point cell_pitch{10.0, 4.0};
constexpr double pin_stub = (cell_pitch.y - cell_block.y) / 2.0;
/// The blocks on the sheet of a group.
constexpr int group_size = 10;

int blocks_in_column(const SheetFormat& format) {
    return static_cast<int>((format.room.y - heading_height - 1.0) / cell_pitch.y);
}

int columns_for(int blocks, const SheetFormat& format) {
    return (blocks + blocks_in_column(format) - 1) / blocks_in_column(format);
}

/// The DC link and the load around the stack, which is a dashed box.
Schematic application_of(const Evaluation& evaluation) {
    const Stack s(evaluation.design);
    constexpr double x = 8.0;
    constexpr double top = 2.5;
    constexpr double middle = 8.5;
    constexpr double bottom = 14.5;
    Schematic drawing{.width = application_width, .height = bottom + 1.0};
    const auto note = [&](Point at, Message text, Schematic::Side side) {
        drawing.notes.push_back({at, std::move(text), side, false});
    };
    const auto upright = [&](Schematic::Shape shape, double at, double from, double to) {
        const double half = from < to ? 1.0 : -1.0;
        const double centre = (from + to) / 2.0;
        drawing.symbols.push_back({shape, {at, centre - half}, {at, centre + half}});
        drawing.wires.insert(drawing.wires.end(),
                             {{{at, from}, {at, centre - half}}, {{at, centre + half}, {at, to}}});
    };
    const auto box = [&](double from, double to, Message text) {
        drawing.marks.push_back({{x - 2.5, from + 1.5},
                                 {x + 2.5, from + 1.5},
                                 {x + 2.5, to - 1.5},
                                 {x - 2.5, to - 1.5},
                                 {x - 2.5, from + 1.5}});
        drawing.wires.insert(drawing.wires.end(), {{{x, from}, {x, from + 1.5}}, {{x, to - 1.5}, {x, to}}});
        note({x, (from + to) / 2.0}, std::move(text), Schematic::Side::none);
    };
    note({0.0, 0.5}, s.leg ? Text::tr("Application: inverter leg") : Text::tr("Application: chopper"),
         Schematic::Side::right);
    upright(Schematic::Shape::source, 1.0, top, bottom);
    note({1.75, middle - 0.25}, Text::tr("DC link"), Schematic::Side::right);
    note({1.75, middle + 0.25}, {Text{"{0}"}, {s.dc_voltage}}, Schematic::Side::right);
    drawing.wires.insert(drawing.wires.end(), {{{1.0, top}, {x, top}}, {{1.0, bottom}, {x, bottom}}});
    box(middle, bottom, Text::tr("This stack"));
    note({x + 0.25, top - 0.25}, verbatim("LINK"), Schematic::Side::right);
    note({x + 0.25, middle + 0.75}, verbatim('N' + std::to_string(s.devices)), Schematic::Side::right);
    note({x + 0.25, bottom - 0.5}, verbatim("N0"), Schematic::Side::right);
    const Point load = s.leg ? Point{x + 2.0, middle - 0.75} : Point{x + 0.5, (top + middle) / 2.0};
    note(load, {Text::tr("Load, {0}"), {s.load_current}}, Schematic::Side::right);
    if (s.leg) {
        box(top, middle, Text::tr("Identical stack"));
        drawing.symbols.push_back({Schematic::Shape::inductor, {x + 2.5, middle}, {x + 4.5, middle}});
        drawing.wires.insert(drawing.wires.end(),
                             {{{x, middle}, {x + 2.5, middle}}, {{x + 4.5, middle}, {x + 5.5, middle}}});
    } else {
        upright(Schematic::Shape::inductor, x, top, middle);
        upright(Schematic::Shape::diode, x - 2.0, middle, top);
        drawing.wires.push_back({{x - 2.0, middle}, {x, middle}});
    }
    return drawing;
}

bool has_port(const SheetTree& tree, const SheetPort& other) {
    return std::ranges::any_of(tree.sheet.ports, [&](const SheetPort& port) {
        return port.net == other.net && port.auxiliary == other.auxiliary;
    });
}

/// Blocks in columns, the top of the stack first. The two ends of a group are its ports; all other nets have
/// labels.
void draw_chain(SheetTree& tree, std::vector<SheetTree> members, double left, bool group) {
    BoardSheet& sheet = tree.sheet;
    const int count = static_cast<int>(members.size());
    const int columns = columns_for(count, sheet.format);
    const int rows = (count + columns - 1) / columns;
    for (int i = 0; i < count; ++i) {
        const int column = (count - 1 - i) / rows;
        const int row = (count - 1 - i) % rows;
        SheetBlock block{{left + column * cell_pitch.x, heading_height + 0.5 + pin_stub + row * cell_pitch.y},
                         cell_block};
        for (SheetPort port : members[i].sheet.ports) {
            const bool upper = port.side == Schematic::Side::above;
            port.at = {block.corner.x + (port.auxiliary ? cell_block.x - 1.0 : 1.0),
                       block.corner.y + (upper ? 0.0 : cell_block.y)};
            block.pins.push_back(port);
            port.at.y += upper ? -pin_stub : pin_stub;
            add_wire(sheet, block.pins.back().at, port.at);
            if (group && i == (upper ? count - 1 : 0)) {
                sheet.ports.push_back(port);
            } else if (upper || i == 0 || row == rows - 1 || !has_port(members[i - 1], port)) {
                port.name = port.net;
                sheet.labels.push_back(port);
            }
        }
        sheet.blocks.push_back(block);
    }
    std::ranges::move(members, std::back_inserter(tree.children));
    sheet.drawing.width = std::max(sheet.drawing.width, left + columns * cell_pitch.x);
    sheet.drawing.height = std::max(sheet.drawing.height, heading_height + 1.0 + rows * cell_pitch.y);
}

/// Each of `members` holds `span` cells, but for the last.
std::vector<SheetTree> in_groups(std::vector<SheetTree> members, int span, int devices) {
    std::vector<SheetTree> groups;
    const int size = static_cast<int>(members.size());
    for (int from = 0; from < size; from += group_size) {
        const int to = std::min(size, from + group_size);
        if (to - from == 1) {
            groups.push_back(std::move(members.back()));
            break;
        }
        const int first = from * span + 1;
        const int last = std::min(devices, to * span);
        const std::string id = "cells-" + std::to_string(first) + '-' + std::to_string(last);
        SheetTree& group = groups.emplace_back(
            BoardSheet{.title = {Text::tr("Cells {0} to {1}"), {std::to_string(first), std::to_string(last)}},
                       .id = id,
                       .kind = id});
        draw_chain(group,
                   {std::make_move_iterator(members.begin() + from), std::make_move_iterator(members.begin() + to)},
                   0.0, true);
    }
    return groups;
}

void shift_sheet(BoardSheet& sheet, Point by) {
    const auto shift = [&](Point& point) { point = {point.x + by.x, point.y + by.y}; };
    for (Schematic::Symbol& symbol : sheet.drawing.symbols) {
        shift(symbol.from);
        shift(symbol.to);
    }
    for (auto& wire : sheet.drawing.wires) {
        std::ranges::for_each(wire, shift);
    }
    for (SheetBlock& block : sheet.blocks) {
        shift(block.corner);
        std::ranges::for_each(block.pins, shift, &SheetPort::at);
    }
    std::ranges::for_each(sheet.ports, shift, &SheetPort::at);
    sheet.drawing.width += by.x;
}

} // namespace

double overview_width(int devices) {
    return application_width + cell_pitch.x * (devices <= blocks_in_column(a4_sheet) ? 1.0 : 2.0);
}

SheetTree draw_overview(const Evaluation& evaluation, std::vector<SheetTree> cells, SheetTree common) {
    const int devices = static_cast<int>(cells.size());
    SheetTree tree = std::move(common);
    BoardSheet& sheet = tree.sheet;
    const double common_width = sheet.drawing.width;
    const auto width_on = [&](const SheetFormat& format) {
        return application_width + cell_pitch.x * columns_for(static_cast<int>(cells.size()), format);
    };
    for (int span = 1; width_on(a3_sheet) + common_width > a3_sheet.room.x && cells.size() > group_size;
         span *= group_size) {
        cells = in_groups(std::move(cells), span, devices);
    }
    if (width_on(a4_sheet) + common_width > a4_sheet.room.x) {
        sheet.format = a3_sheet;
    }
    shift_sheet(sheet, {width_on(sheet.format), 0.0});
    for (SheetPort& port : std::exchange(sheet.ports, {})) {
        port.name = port.net;
        sheet.labels.push_back(port);
    }
    sheet.title = Text::tr("Stack overview");
    sheet.context = application_of(evaluation);
    sheet.context.notes.push_back(
        {{application_width, 0.5}, Text::tr("Stack of %n cells", nullptr, devices), Schematic::Side::right, false});
    if (!sheet.components.empty()) {
        sheet.context.notes.push_back(
            {{width_on(sheet.format) + 1.0, 0.5}, Text::tr("Once per stack"), Schematic::Side::right, false});
    }
    sheet.drawing.height = std::max(sheet.drawing.height, sheet.context.height);
    draw_chain(tree, std::move(cells), application_width, false);
    return tree;
}

} // namespace sb
