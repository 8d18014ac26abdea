#include "core/board/layout.hpp"

#include "core/model/fields.hpp"

#include <map>
#include <numeric>
#include <set>

namespace sb {
namespace {

// Each net of a cell is a level rail, and each branch stands in a column of its own between its rails.
constexpr double column_width = 4.5;
constexpr double component_height = 2.0;
constexpr double bus_gap = 0.5;
constexpr double label_room = 3.0;

Point size_of(const Grouping& grouping) {
    if (grouping.kind == Grouping::Kind::single) {
        return {column_width, component_height};
    }
    Point size;
    for (const Grouping& member : grouping.members) {
        const Point own = size_of(member);
        size = grouping.kind == Grouping::Kind::series
                   ? Point{std::max(size.x, own.x), size.y + own.y}
                   : Point{size.x + own.x, std::max(size.y, own.y + 2.0 * bus_gap)};
    }
    return size;
}

/// For each net, about where its voltage lies between those of the devices: as if all parts were equal resistors.
std::map<std::string, double> heights_of(const std::vector<BoardBranch>& branches, int devices) {
    std::map<std::string, std::vector<std::string>> neighbours;
    for (const BoardBranch& branch : branches) {
        for (const std::string& net : branch.nets) {
            std::ranges::copy_if(branch.nets, std::back_inserter(neighbours[net]),
                                 [&](const std::string& other) { return other != net; });
        }
    }
    std::map<std::string, double> heights{{"LINK", devices + 1.0}};
    for (int i = 0; i <= devices; ++i) {
        heights['N' + std::to_string(i)] = i;
    }
    std::erase_if(neighbours, [&](const auto& each) { return heights.contains(each.first); });
    for (int sweep = 0; sweep < 100; ++sweep) {
        for (const auto& [net, others] : neighbours) {
            heights[net] =
                std::accumulate(others.begin(), others.end(), 0.0,
                                [&](double sum, const std::string& other) { return sum + heights[other]; }) /
                static_cast<double>(others.size());
        }
    }
    return heights;
}

class CellDrawer {
public:
    CellDrawer(std::vector<BoardBranch> branches, const std::map<std::string, double>& heights, int& inner_nets)
        : branches_(std::move(branches)), inner_nets_(inner_nets) {
        for (const BoardBranch& branch : branches_) {
            std::ranges::copy_if(branch.nets, std::back_inserter(rails_), [&](const std::string& net) {
                return std::ranges::find(rails_, net) == rails_.end();
            });
        }
        std::ranges::stable_sort(rails_, std::greater{},
                                 [&](const std::string& net) { return std::round(1e6 * heights.at(net)); });
        for (const BoardBranch& branch : branches_) {
            if (branch.nets.size() == 3) { // a switch stands upright
                std::array places{rail(branch.nets[0]), rail(branch.nets[2]), rail(branch.nets[1])};
                std::ranges::sort(places);
                std::tie(rails_[places[0]], rails_[places[1]], rails_[places[2]]) =
                    std::tie(branch.nets[0], branch.nets[2], branch.nets[1]);
            }
        }
        // The drive comes from the left, and the network stands to the right of its device.
        std::ranges::stable_sort(branches_, {}, [](const BoardBranch& each) {
            const Placed& placed = each.grouping.component;
            return placed.shape == Schematic::Shape::driver                                 ? 0
                   : each.grouping.kind == Grouping::Kind::single && placed.part == nullptr ? 1
                   : each.nets.size() == 3                                                  ? 2
                                                                                            : 3;
        });
    }

    /// With its top left corner at the origin.
    BoardSheet draw(const Message& title) {
        space_rails();
        double x = label_room;
        for (const BoardBranch& branch : branches_) {
            x += branch.nets.size() == 3 ? draw_switch(branch, x) : draw_branch(branch, x);
        }
        for (std::size_t i = 0; i < rails_.size(); ++i) {
            std::vector<Point> wire{{label_room - 1.0, levels_[i]}};
            std::ranges::transform(taps_[rails_[i]], std::back_inserter(wire), [&](double at) {
                return Point{at, levels_[i]};
            });
            sheet_.drawing.notes.push_back({wire.front(), verbatim(rails_[i]), Schematic::Side::left});
            sheet_.drawing.wires.push_back(wire);
        }
        sheet_.drawing.notes.push_back({{0.0, 0.5}, title, Schematic::Side::right, false});
        sheet_.drawing.width = x + 1.0;
        sheet_.drawing.height = levels_.back() + 1.5;
        return std::move(sheet_);
    }

private:
    [[nodiscard]] std::size_t rail(const std::string& net) const {
        return static_cast<std::size_t>(std::ranges::find(rails_, net) - rails_.begin());
    }

    /// The gap between two rails that a branch's components stand in: the widest of those that it spans.
    /// A switch stands just above the rail of its gate.
    [[nodiscard]] std::size_t gap_of(const BoardBranch& branch) const {
        if (branch.nets.size() == 3) {
            return rail(branch.nets[2]) - 1;
        }
        const auto [upper, lower] = std::minmax({rail(branch.nets[0]), rail(branch.nets[1])});
        return static_cast<std::size_t>(std::max_element(gaps_.begin() + static_cast<std::ptrdiff_t>(upper),
                                                         gaps_.begin() + static_cast<std::ptrdiff_t>(lower)) -
                                        gaps_.begin());
    }

    void space_rails() {
        gaps_.assign(rails_.size(), 1.5);
        std::vector<const BoardBranch*> by_span;
        std::ranges::transform(branches_, std::back_inserter(by_span),
                               [](const BoardBranch& each) { return &each; });
        std::ranges::stable_sort(by_span, {}, [&](const BoardBranch* each) {
            return std::abs(static_cast<int>(rail(each->nets[0]) - rail(each->nets[1])));
        });
        for (const BoardBranch* branch : by_span) {
            double& gap = gaps_[gap_of(*branch)];
            gap = std::max(gap, size_of(branch->grouping).y + 2.0 * bus_gap);
        }
        levels_.resize(rails_.size());
        std::exclusive_scan(gaps_.begin(), gaps_.end(), levels_.begin(), 2.0);
    }

    void lead(const std::string& net, Point from) {
        taps_[net].insert(from.x);
        sheet_.drawing.wires.push_back({from, {from.x, levels_[rail(net)]}});
    }

    double draw_switch(const BoardBranch& branch, double left) {
        const double x = left + 1.0;
        const double y = levels_[rail(branch.nets[2])] - 1.5;
        place(branch.grouping.component, {x, y - 1.0}, {x, y + 1.0}, branch.nets);
        lead(branch.nets[0], {x, y - 1.0});
        lead(branch.nets[1], {x, y + 1.0});
        lead(branch.nets[2], {x - 1.0, y});
        return column_width + 2.5;
    }

    double draw_branch(const BoardBranch& branch, double x) {
        const bool upward = rail(branch.nets[0]) > rail(branch.nets[1]);
        const std::string& upper = branch.nets[upward ? 1 : 0];
        const std::string& lower = branch.nets[upward ? 0 : 1];
        const Point size = size_of(branch.grouping);
        const Point top{x, levels_[gap_of(branch)] + bus_gap};
        draw_group(branch.grouping, top, upper, lower, upward);
        lead(upper, top);
        lead(lower, {x, top.y + size.y});
        return size.x;
    }

    void place(Placed component, Point from, Point to, std::vector<std::string> nets) {
        sheet_.drawing.symbols.push_back({component.shape, from, to, component.reference});
        component.nets = std::move(nets);
        sheet_.components.push_back(std::move(component));
    }

    /// Its two ends lie at `top` and straight below that.
    void draw_group(const Grouping& grouping, Point top, const std::string& upper, const std::string& lower,
                    bool upward) {
        const Point bottom{top.x, top.y + size_of(grouping).y};
        if (grouping.kind == Grouping::Kind::single) {
            const bool turned = upward != grouping.component.reversed;
            place(grouping.component, turned ? bottom : top, turned ? top : bottom,
                  {turned ? lower : upper, turned ? upper : lower});
            return;
        }
        std::string above = upper;
        Point at{top.x, top.y + (grouping.kind == Grouping::Kind::parallel ? bus_gap : 0.0)};
        std::vector<Point> upper_bus{top};
        std::vector<Point> lower_bus{bottom};
        for (std::size_t i = 0; i < grouping.members.size(); ++i) {
            const bool series = grouping.kind == Grouping::Kind::series;
            const Grouping& member = grouping.members[series && upward ? grouping.members.size() - 1 - i : i];
            const Point size = size_of(member);
            const std::string below =
                series && i + 1 < grouping.members.size() ? '~' + std::to_string(++inner_nets_) : lower;
            draw_group(member, at, above, below, upward);
            if (series) {
                above = below;
                at.y += size.y;
                continue;
            }
            upper_bus.push_back(at);
            lower_bus.push_back({at.x, bottom.y - bus_gap});
            if (at.y + size.y < lower_bus.back().y) {
                sheet_.drawing.wires.push_back({{at.x, at.y + size.y}, lower_bus.back()});
            }
            at.x += size.x;
        }
        if (grouping.kind == Grouping::Kind::parallel) {
            sheet_.drawing.wires.insert(sheet_.drawing.wires.end(), {upper_bus, lower_bus});
        }
    }

    std::vector<BoardBranch> branches_;
    int& inner_nets_;
    std::vector<std::string> rails_;
    std::vector<double> gaps_;
    std::vector<double> levels_;
    std::map<std::string, std::set<double>> taps_;
    BoardSheet sheet_;
};

void add_cell(BoardSheet& sheet, BoardSheet cell, Point corner) {
    const auto move = [&](Point& point) { point = {point.x + corner.x, point.y + corner.y}; };
    Schematic& all = sheet.drawing;
    for (Point dot : cell.drawing.junctions()) {
        move(dot);
        sheet.dots.push_back(dot);
    }
    for (Schematic::Symbol& symbol : cell.drawing.symbols) {
        move(symbol.from);
        move(symbol.to);
        all.symbols.push_back(symbol);
    }
    for (auto& wire : cell.drawing.wires) {
        std::ranges::for_each(wire, move);
        all.wires.push_back(wire);
    }
    for (Schematic::Note& note : cell.drawing.notes) {
        move(note.at);
        all.notes.push_back(note);
    }
    std::ranges::move(cell.components, std::back_inserter(sheet.components));
    all.width = std::max(all.width, corner.x + cell.drawing.width);
    all.height = std::max(all.height, corner.y + cell.drawing.height);
}

} // namespace

Result<BoardSheet> lay_out_board(const Evaluation& evaluation) {
    const int devices = evaluation.design.get(fields::devices);
    const auto too_large = [&] {
        return bad_input({evaluation.design.problem(
            fields::devices, Text::tr("So many components do not fit on one sheet. Draw a section of the stack, "
                                      "with fewer devices at the same share."))});
    };
    // Each component takes at least this much of the sheet.
    if (evaluation.component_count() * column_width * component_height > squared(largest_sheet)) {
        return too_large();
    }
    const std::vector<BoardBranch> branches = assemble(evaluation);
    const auto heights = heights_of(branches, devices);
    std::vector<BoardSheet> cells;
    Point largest;
    int inner_nets = 0;
    for (int cell = devices; cell >= 0; --cell) {
        std::vector<BoardBranch> own;
        std::ranges::copy_if(branches, std::back_inserter(own),
                             [&](const BoardBranch& each) { return each.cell == cell; });
        if (!own.empty()) {
            cells.push_back(CellDrawer(own, heights, inner_nets)
                                .draw(cell > 0 ? Message(Text::tr("Device {0}"), {count(cell)})
                                               : Text::tr("Once for the stack")));
            largest = cell > 0 ? Point{std::max(largest.x, cells.back().drawing.width),
                                       std::max(largest.y, cells.back().drawing.height)}
                               : largest;
        }
    }
    const double column_height = std::max(4.0 * largest.y, std::sqrt(largest.x * largest.y * devices));
    BoardSheet sheet;
    Point corner;
    for (BoardSheet& cell : cells) {
        const double height = cell.drawing.height;
        corner = corner.y > 0.0 && corner.y + height > column_height ? Point{sheet.drawing.width, 0.0} : corner;
        add_cell(sheet, std::move(cell), corner);
        corner.y += height;
    }
    return std::max(sheet.drawing.width, sheet.drawing.height) > largest_sheet ? Result<BoardSheet>(too_large())
                                                                               : std::move(sheet);
}

} // namespace sb
