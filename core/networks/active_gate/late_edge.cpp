#include "core/networks/active_gate/late_edge.hpp"

namespace sb::active_gate {
namespace {

constexpr double nodes_per_decade = 4.0;
/// Below a tenth of the gate resistor the rise is small and hardly changes; above 1000 times there is no feedback.
constexpr double lowest_node = -nodes_per_decade;
constexpr double highest_node = 3.0 * nodes_per_decade;

} // namespace

stepping::Feedback feedback_from_rest(const Stack& s, const Parts& parts, Resistance resistor, Voltage blocking) {
    const Ratio sensed = ratio(parts.c11.nominal, parts.c11.nominal + parts.c12.nominal);
    return {feedback_conductance(s, resistor), sensed * blocking - s.off_voltage, sensed};
}

LateEdge::LateEdge(const Stack& s, const Parts& parts, stepping::End end) : s_(&s), parts_(parts), end_(end) {}

Voltage LateEdge::rise(Resistance feedback) {
    const double place =
        std::clamp(nodes_per_decade * std::log10(ratio(feedback, s_->gate_resistance)), lowest_node, highest_node);
    const auto below = static_cast<int>(std::floor(place));
    return rise_at_node(below) + (place - below) * (rise_at_node(below + 1) - rise_at_node(below));
}

void LateEdge::share_with(const LateEdge& other) {
    if (s_->dc_voltage == other.s_->dc_voltage && s_->load_current == other.s_->load_current) {
        nodes_ = other.nodes_;
    }
}

Voltage LateEdge::rise_at_node(int node) {
    const auto [place, added] = nodes_->try_emplace(node);
    if (added) {
        const Stack& s = *s_;
        const Resistance resistor = s.gate_resistance * std::pow(10.0, node / nodes_per_decade);
        const stepping::Setup setup{
            {parts_.across().low(), Coupling::direct, {}, feedback_from_rest(s, parts_, resistor, s.share())},
            {parts_.across().high(), Coupling::direct},
            end_};
        place->second = margins::stepped_rise * (stepping::late_peak(s, setup) - s.share());
    }
    return place->second;
}

} // namespace sb::active_gate
