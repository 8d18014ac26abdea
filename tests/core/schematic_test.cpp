#include "core/board/layout.hpp"
#include "core/networks/registry.hpp"
#include "core/verify/wiring.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

#include <numeric>
#include <set>

namespace sb::testing {
namespace {

using Shape = Schematic::Shape;

struct DrawnPart {
    std::vector<Point> pins;
    std::vector<std::string> nodes;
    bool symmetric = false;
};

/// The symbols that stand for a component of the circuit, each with the nodes of its pins.
std::vector<DrawnPart> matched(const Schematic& drawing, const std::vector<spice::Component>& circuit) {
    std::vector<DrawnPart> parts;
    for (const Schematic::Symbol& symbol : drawing.symbols) {
        const std::string name = symbol.shape == Shape::driver ? "U" : symbol.name;
        std::vector<std::string> nodes;
        for (const spice::Component& each : circuit) {
            if (each.tag.part == name && each.tag.device == drawing.device + symbol.position) {
                nodes.insert(nodes.end(), each.pins.begin(), each.pins.end());
            }
        }
        if (!nodes.empty()) {
            nodes.erase(nodes.begin(), nodes.begin() + (symbol.section == 2 ? 2 : 0));
            nodes.resize(symbol.pins().size());
            if (symbol.shape == Shape::zener) { // the circuit starts at its cathode
                std::ranges::reverse(nodes);
            }
            parts.push_back({symbol.pins(), nodes,
                             symbol.shape == Shape::resistor || symbol.shape == Shape::capacitor ||
                                 symbol.shape == Shape::inductor});
        }
    }
    return parts;
}

/// Whether the parts from `first` on can be turned so that each drawn net is one node, and each node one drawn net.
bool agrees(const std::vector<DrawnPart>& parts, std::span<const std::size_t> nets, std::size_t first,
            const std::map<std::size_t, std::string>& known, const std::set<std::size_t>& continued) {
    if (first == parts.size()) {
        return true;
    }
    std::vector<std::string> nodes = parts[first].nodes;
    for (int turn = 0; turn < (parts[first].symmetric ? 2 : 1); ++turn, std::ranges::reverse(nodes)) {
        auto more = known;
        bool fits = true;
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            more.try_emplace(nets[i], nodes[i]);
            fits = fits && std::ranges::all_of(more, [&](const auto& each) {
                       return each.first == nets[i] ? each.second == nodes[i]
                                                    : each.second != nodes[i] || (continued.contains(each.first) &&
                                                                                  continued.contains(nets[i]));
                   });
        }
        if (fits && agrees(parts, nets.subspan(nodes.size()), first + 1, more, continued)) {
            return true;
        }
    }
    return false;
}

bool has_the_nets_of(const Schematic& drawing, const std::vector<spice::Component>& circuit) {
    const std::vector<DrawnPart> parts = matched(drawing, circuit);
    std::vector<Point> points;
    for (const DrawnPart& part : parts) {
        points.insert(points.end(), part.pins.begin(), part.pins.end());
    }
    const std::size_t pins = points.size();
    for (const auto& mark : drawing.marks) {
        points.insert(points.end(), mark.begin(), mark.end());
    }
    const std::vector<std::size_t> nets = drawing.nets_at(points);
    return agrees(parts, nets, 0, {}, {nets.begin() + static_cast<std::ptrdiff_t>(pins), nets.end()});
}

std::vector<Evaluation> drawn_designs() {
    std::vector<Evaluation> all;
    for (const Network* network : networks()) {
        all.push_back(evaluated(example("starter", {"network=" + std::string(network->id)})));
    }
    for (const Design& design :
         {example("zener-clamp-2000v", {"zener_clamp.Cz=0"}), example("clamp-2400v", {"clamp.Rs=0"}),
          example("energy-recovery-2400v", {"stack.devices=2", "stack.dc_voltage=1200"})}) {
        all.push_back(evaluated(design));
    }
    return all;
}

TEST(Schematic, EachDrawingHasTheNetsOfItsNetlist) {
    for (const Evaluation& evaluation : drawn_designs()) {
        SCOPED_TRACE(evaluation.network->id);
        Schematic drawing = evaluation.network->schematic(evaluation);
        const std::vector<spice::Component> circuit = wiring_of(evaluation);
        EXPECT_TRUE(has_the_nets_of(drawing, circuit));
        for (const Part& part : evaluation.parts) {
            EXPECT_TRUE(part.quantity == 0 || !part.shares_for.empty() ||
                        std::ranges::count(drawing.symbols, part.name, &Schematic::Symbol::name) > 0)
                << part.name;
        }
        Schematic::Symbol& device = *std::ranges::find(drawing.symbols, "S", &Schematic::Symbol::name);
        std::swap(device.from, device.to);
        EXPECT_FALSE(has_the_nets_of(drawing, circuit)) << "the test must see a device that is upside down";
    }
}

TEST(Schematic, HasADotWhereAWireEndsOnAnotherAndNoneWhereTwoCross) {
    const Schematic drawing{.wires = {{{0, 1}, {4, 1}}, {{1, 0}, {1, 2}}, {{3, 1}, {3, 2}}}};
    ASSERT_EQ(drawing.junctions().size(), 1U);
    EXPECT_EQ(drawing.junctions().front().x, 3.0);
    const auto nets = drawing.nets_at({{0, 1}, {3, 2}, {1, 2}});
    EXPECT_TRUE(nets[0] == nets[1] && nets[0] != nets[2]);
}

/// Small components make every kind of string, with its sharing resistors.
Evaluation of_many_components(const Network& network) {
    return evaluated(example("starter", {"network=" + std::string(network.id), "stack.devices=3",
                                         "stack.dc_voltage=1800", "components.max_capacitor_voltage=400",
                                         "components.max_diode_voltage=600", "components.max_resistor_power=50"}));
}

TEST(Board, HasEveryComponentOfTheBillOfMaterialsOnce) {
    for (const Network* network : networks()) {
        const Evaluation evaluation = of_many_components(*network);
        std::multiset<std::string> listed;
        for (const Part& part : evaluation.parts) {
            for (int i = 0, each = part.build.component_count() * part.per_position; i < part.quantity * each;
                 ++i) {
                listed.insert(reference_of(part, i / each, i % each));
            }
        }
        const BoardSheet sheet = lay_out_board(evaluation).value();
        std::multiset<std::string> drawn;
        for (const Placed& each : sheet.components) {
            if (each.part != nullptr && each.section == 1) {
                drawn.insert(each.reference);
            }
        }
        EXPECT_EQ(drawn, listed) << network->id;
    }
}

/// Of all the components of one part together, between two nets, by the star-mesh transform.
double admittance_between(const BoardSheet& sheet, const spice::Component& part) {
    std::map<std::string, std::map<std::string, double>> links;
    for (const Placed& each : sheet.components) {
        if (each.part != nullptr && each.part->name == part.tag.part) {
            const double value = each.piece->value.value().value;
            links[each.nets[0]][each.nets[1]] = links[each.nets[1]][each.nets[0]] +=
                each.part->kind == PartKind::capacitor ? value : 1.0 / value;
        }
    }
    for (const auto& [inner, star] : links) {
        const double sum = std::accumulate(star.begin(), star.end(), 0.0,
                                           [](double total, const auto& link) { return total + link.second; });
        for (const auto& [one, first] : inner.starts_with('~') ? star : decltype(star){}) {
            links[one].erase(inner);
            for (const auto& [other, further] : star) {
                links[one][other] += other != one ? first * further / sum : 0.0;
            }
        }
    }
    return links[board_net(part.pins[0])][board_net(part.pins[1])];
}

TEST(Board, ItsComponentsAddUpToThePartsOfTheCircuit) {
    int compared = 0;
    for (const Network* network : networks()) {
        const Evaluation evaluation = of_many_components(*network);
        const BoardSheet sheet = lay_out_board(evaluation).value();
        for (const spice::Component& each : wiring_of(evaluation)) {
            const Part* part = evaluation.find_part(each.tag.part);
            if (part != nullptr && (part->kind == PartKind::resistor || part->kind == PartKind::capacitor)) {
                EXPECT_NEAR(admittance_between(sheet, each) /
                                (part->kind == PartKind::capacitor ? each.value : 1.0 / each.value),
                            1.0, 0.01)
                    << network->id << ' ' << each.tag.name;
                ++compared;
            }
        }
    }
    EXPECT_GT(compared, 50);
}

TEST(Board, ATappedStringIsTappedWhereTheCalculationHasIt) {
    // The heat asks for more diodes than the voltage does.
    const Evaluation evaluation = evaluated(example(
        "zener-clamp-2000v", {"zener_clamp.Dz=880", "zener_clamp.Cz=1.5n", "stack.switching_frequency=12k"}));
    EXPECT_GT(evaluation.find_part("Dz")->build.in_series, 4);
    EXPECT_EQ(evaluation.find_part("Dz")->build.in_series % 4, 0);
}

TEST(Board, RefusesAStackThatNoSheetHolds) {
    const Evaluation evaluation = evaluated(
        example("rcd-2400v", {"stack.devices=1000", "stack.dc_voltage=600k", "stack.ground_capacitance=0"}));
    EXPECT_THAT(worded(lay_out_board(evaluation).error()), ::testing::HasSubstr("stack.devices"));
}

} // namespace

} // namespace sb::testing
