#include "core/networks/active_gate/late_edge.hpp"

namespace sb::active_gate {
namespace {

constexpr double nodes_per_decade = 4.0;
/// Below a tenth of the gate resistor the rise is small and hardly changes; above 1000 times there is no feedback.
constexpr double lowest_node = -nodes_per_decade;
constexpr double highest_node = 3.0 * nodes_per_decade;

} // namespace

LateEdge::LateEdge(const Stack& s, const Parts& parts, stepping::End end)
    : s_(&s), setup_{{parts.across().low(), Coupling::direct}, {parts.across().high(), Coupling::direct}, end},
      sensed_(ratio(parts.c11.nominal, parts.c11.nominal + parts.c12.nominal)) {}

Voltage LateEdge::rise(Resistance feedback) {
    const double place =
        std::clamp(nodes_per_decade * std::log10(ratio(feedback, s_->gate_resistance)), lowest_node, highest_node);
    const auto below = static_cast<int>(std::floor(place));
    return rise_at_node(below) + (place - below) * (rise_at_node(below + 1) - rise_at_node(below));
}

Voltage LateEdge::rise_at_node(int node) {
    const auto [place, added] = nodes_.try_emplace(node);
    if (added) {
        // At the equal share the diode is at its knee, so the source stands at the driver's off level.
        const Resistance feedback = s_->gate_resistance * std::pow(10.0, node / nodes_per_decade);
        setup_.worst.feedback = {feedback_conductance(*s_, feedback), sensed_ * s_->share() - s_->off_voltage,
                                 sensed_};
        place->second = margins::stepped_rise * (stepping::late_peak(*s_, setup_) - s_->share());
    }
    return place->second;
}

} // namespace sb::active_gate
