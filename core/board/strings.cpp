#include "core/board/strings.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace sb {
namespace {

using GroupKind = Grouping::Kind;

/// From the end of a parallel group to its bus.
constexpr double bus_gap = 0.5;
constexpr double return_lane = 0.5;

/// For the longest line of the label, which may be a type name.
double label_width(const Placed& component) {
    constexpr double character = 0.25;
    constexpr std::size_t usual = 14;
    constexpr std::size_t longest = 22;
    std::size_t characters = usual;
    if (const Piece* piece = component.piece; piece != nullptr && !piece->value) {
        characters = std::max({usual, piece->part_number.size(), component.part->type_name.size(),
                               piece->family.size() - (piece->family.rfind(' ') + 1)});
    }
    return std::ceil(2.0 * character * static_cast<double>(std::min(characters, longest))) / 2.0;
}

/// The members in `count` runs of about equal length.
std::vector<Grouping> runs_of(const Grouping& grouping, std::size_t count) {
    std::vector<Grouping> runs;
    std::span<const Grouping> rest = grouping.members;
    for (; count > 0; --count) {
        const auto run = rest.first((rest.size() + count - 1) / count);
        runs.push_back(grouped(grouping.kind, {run.begin(), run.end()}));
        rest = rest.subspan(run.size());
    }
    return runs;
}

/// A layout of a part on a sheet of its own.
struct DetailLayout {
    Grouping grouping;
    bool horizontal = true;
    SheetFormat format;
};

/// Around the components of such a sheet: for its ports, and for the labels above the axis.
constexpr Point detail_margin{3.0, 1.5};

std::optional<DetailLayout> detail_layout(const Grouping& grouping) {
    for (const SheetFormat& format : {a4_sheet, a3_sheet}) {
        const Point room{format.room.x - 2.0 * detail_margin.x, format.room.y - 2.0 * detail_margin.y};
        for (const bool horizontal : {false, true}) {
            const StringExtent most = horizontal ? StringExtent{room.x, room.y} : StringExtent{room.y, room.x};
            Grouping folded = folded_to(grouping, horizontal, most.along - 2.0);
            if (const StringExtent own = extent_of(folded, horizontal);
                own.along <= most.along && own.across <= most.across) {
                return DetailLayout{std::move(folded), horizontal, format};
            }
        }
    }
    return std::nullopt;
}

/// What no sheet holds is divided among further sheets.
DetailLayout divided_layout(const Grouping& grouping, const std::string& name) {
    constexpr std::size_t most_blocks = 10;
    const std::size_t most = std::min(most_blocks, grouping.members.size());
    std::vector<Grouping> runs = runs_of(grouping, 2);
    while (runs.size() < most &&
           !std::ranges::all_of(runs, [](const Grouping& run) { return detail_layout(run).has_value(); })) {
        runs = runs_of(grouping, runs.size() + 1);
    }
    for (int number = 0; Grouping & run : runs) {
        run = as_block(std::move(run), name + '.' + std::to_string(++number));
    }
    return detail_layout(grouped(grouping.kind, std::move(runs))).value();
}

SheetTree detail_sheet(const Grouping& block, const std::vector<std::string>& nets, int& inner_nets) {
    const std::string& name = block.component.reference;
    const std::optional<DetailLayout> whole = detail_layout(block.members.front());
    const DetailLayout layout = whole ? *whole : divided_layout(block.members.front(), name);
    const StringExtent extent = extent_of(layout.grouping, layout.horizontal);
    const Point from =
        layout.horizontal ? Point{detail_margin.x - 1.0, detail_margin.y} : Point{detail_margin.x, 0.5};
    const Point to =
        layout.horizontal ? Point{from.x + extent.along + 2.0, from.y} : Point{from.x, from.y + extent.along + 2.0};
    SheetTree tree{{.title = verbatim(name), .id = name, .kind = name, .format = layout.format}};
    draw_between(tree, layout.grouping, from, to, nets, inner_nets);
    tree.sheet.ports = {{"X", nets[0], from, layout.horizontal ? Schematic::Side::left : Schematic::Side::above},
                        {"Y", nets[1], to, layout.horizontal ? Schematic::Side::right : Schematic::Side::below}};
    tree.sheet.drawing.width = (layout.horizontal ? extent.along : extent.across) + 2.0 * detail_margin.x;
    tree.sheet.drawing.height = (layout.horizontal ? extent.across : extent.along) + 2.0 * detail_margin.y;
    return tree;
}

class StringDrawer {
public:
    StringDrawer(SheetTree& tree, bool horizontal, int& inner_nets)
        : tree_(tree), horizontal_(horizontal), inner_nets_(inner_nets) {}

    /// One end of a grouping, and the way to the other: 1 for right or down, and -1 for left or up.
    struct Start {
        Point at;
        double way = 1.0;
    };

    [[nodiscard]] Point moved(Start start, double along, double across = 0.0) const {
        return horizontal_ ? Point{start.at.x + start.way * along, start.at.y + across}
                           : Point{start.at.x + across, start.at.y + start.way * along};
    }

    /// `length` may exceed that of the grouping, which then stands midway.
    void draw(const Grouping& grouping, Start start, double length, const std::string& first,
              const std::string& last) {
        const double own = grouping.kind == GroupKind::single ? 2.0 : extent_of(grouping, horizontal_).along;
        const Start inner{moved(start, (length - own) / 2.0), start.way};
        add_wire(tree_.sheet, start.at, inner.at);
        add_wire(tree_.sheet, moved(inner, own), moved(start, length));
        switch (grouping.kind) {
        case GroupKind::single:
            place(grouping.component, {inner.at, moved(inner, own)}, {first, last});
            break;
        case GroupKind::series:
            draw_series(grouping, inner, first, last);
            break;
        case GroupKind::parallel:
            draw_parallel(grouping, inner, own, first, last);
            break;
        case GroupKind::folded:
            draw_folded(grouping, inner, own, first, last);
            break;
        case GroupKind::block:
            draw_block(grouping, inner, own, first, last);
            break;
        }
    }

private:
    void place(Placed component, std::array<Point, 2> ends, std::vector<std::string> nets) {
        if (component.reversed) {
            std::ranges::reverse(ends);
            std::ranges::reverse(nets);
        }
        tree_.sheet.drawing.symbols.push_back({component.shape, ends[0], ends[1], component.reference});
        component.nets = std::move(nets);
        tree_.sheet.components.push_back(std::move(component));
    }

    std::string net_after(const Grouping& member, const Grouping& grouping, const std::string& last) {
        return &member == &grouping.members.back() ? last : '~' + std::to_string(++inner_nets_);
    }

    void draw_series(const Grouping& grouping, Start start, std::string net, const std::string& last) {
        for (const Grouping& member : grouping.members) {
            const double length = extent_of(member, horizontal_).along;
            const std::string next = net_after(member, grouping, last);
            draw(member, start, length, std::exchange(net, next), next);
            start.at = moved(start, length);
        }
    }

    void draw_parallel(const Grouping& grouping, Start start, double length, const std::string& first,
                       const std::string& last) {
        double before = 0.0;
        double across = 0.0;
        add_wire(tree_.sheet, start.at, moved(start, bus_gap));
        add_wire(tree_.sheet, moved(start, length - bus_gap), moved(start, length));
        for (const Grouping& member : grouping.members) {
            for (const double bus : {bus_gap, length - bus_gap}) {
                add_wire(tree_.sheet, moved(start, bus, before), moved(start, bus, across));
            }
            draw(member, {moved(start, bus_gap, across), start.way}, length - 2.0 * bus_gap, first, last);
            before = std::exchange(across, across + extent_of(member, horizontal_).across);
        }
    }

    /// The last run is wired back to the axis, beyond the turns of the others.
    void draw_folded(const Grouping& grouping, Start start, double length, std::string net,
                     const std::string& last) {
        const double run = length - 3.0 * bus_gap;
        double along = bus_gap;
        double across = 0.0;
        double way = 1.0;
        Point end = start.at;
        const auto wire_to = [&](Point next) { add_wire(tree_.sheet, std::exchange(end, next), next); };
        for (const Grouping& member : grouping.members) {
            const std::string next = net_after(member, grouping, last);
            wire_to(moved(start, along, across));
            draw(member, {end, way * start.way}, run, std::exchange(net, next), next);
            along += std::exchange(way, -way) * run;
            end = moved(start, along, across);
            across +=
                &member != &grouping.members.back() || way > 0.0 ? extent_of(member, horizontal_).across : 0.0;
        }
        wire_to(moved(start, along, across));
        wire_to(moved(start, length - bus_gap, across));
        wire_to(moved(start, length - bus_gap));
        wire_to(moved(start, length));
    }

    void draw_block(const Grouping& grouping, Start start, double length, const std::string& first,
                    const std::string& last) {
        const Point a = moved(start, 0.5);
        const Point b = moved(start, length - 0.5);
        add_wire(tree_.sheet, start.at, a);
        add_wire(tree_.sheet, b, moved(start, length));
        std::array sides = horizontal_ ? std::array{Schematic::Side::left, Schematic::Side::right}
                                       : std::array{Schematic::Side::above, Schematic::Side::below};
        if (start.way < 0.0) {
            std::ranges::reverse(sides);
        }
        tree_.sheet.blocks.push_back(
            {horizontal_ ? Point{std::min(a.x, b.x), a.y - 1.0} : Point{a.x - 0.5, std::min(a.y, b.y)},
             horizontal_ ? Point{length - 1.0, 2.0} : Point{4.0, length - 1.0},
             {{"X", first, a, sides[0]}, {"Y", last, b, sides[1]}}});
        tree_.children.push_back(detail_sheet(grouping, {first, last}, inner_nets_));
    }

    SheetTree& tree_;
    bool horizontal_;
    int& inner_nets_;
};

} // namespace

StringExtent extent_of(const Grouping& grouping, bool horizontal) {
    if (grouping.kind == GroupKind::single) {
        const double label = label_width(grouping.component);
        return horizontal ? StringExtent{label + 0.5, 3.0} : StringExtent{2.0, label + 1.0};
    }
    if (grouping.kind == GroupKind::block) {
        return horizontal ? StringExtent{6.0, 3.0} : StringExtent{4.0, 5.0};
    }
    StringExtent whole;
    for (const Grouping& member : grouping.members) {
        const StringExtent own = extent_of(member, horizontal);
        whole = grouping.kind == GroupKind::series
                    ? StringExtent{whole.along + own.along, std::max(whole.across, own.across)}
                    : StringExtent{std::max(whole.along, own.along), whole.across + own.across};
    }
    whole.along += grouping.kind == GroupKind::parallel ? 2.0 * bus_gap : 0.0;
    if (grouping.kind == GroupKind::folded) {
        whole.along += 3.0 * bus_gap;
        whole.across += grouping.members.size() % 2 == 0 ? 2.0 * return_lane : 0.0;
    }
    return whole;
}

Grouping folded_to(Grouping grouping, bool horizontal, double longest) {
    if (grouping.kind == GroupKind::block || extent_of(grouping, horizontal).along <= longest) {
        return grouping;
    }
    for (Grouping& member : grouping.members) {
        member = folded_to(std::move(member), horizontal, longest - 2.0 * bus_gap);
    }
    if (grouping.kind != GroupKind::series) {
        return grouping;
    }
    const auto fewest = static_cast<std::size_t>(extent_of(grouping, horizontal).along / std::max(longest, 1.0));
    for (std::size_t runs = std::max<std::size_t>(fewest, 2); runs <= grouping.members.size(); ++runs) {
        Grouping folded{GroupKind::folded, {}, runs_of(grouping, runs)};
        if (extent_of(folded, horizontal).along <= longest) {
            return folded;
        }
    }
    return grouping;
}

Grouping as_block(Grouping grouping, std::string name) {
    return {GroupKind::block, {.reference = std::move(name)}, {std::move(grouping)}};
}

void add_wire(BoardSheet& sheet, Point from, Point to) {
    if (from.x != to.x || from.y != to.y) {
        sheet.drawing.wires.push_back({from, to});
    }
}

void draw_between(SheetTree& tree, const Grouping& grouping, Point from, Point to,
                  const std::vector<std::string>& nets, int& inner_nets) {
    const double length = to.x - from.x + to.y - from.y;
    StringDrawer(tree, from.y == to.y, inner_nets)
        .draw(grouping, {from, std::copysign(1.0, length)}, std::abs(length), nets[0], nets[1]);
}

} // namespace sb
