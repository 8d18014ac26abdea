#pragma once

#include "core/networks/network.hpp"

/// The checks and parts that several networks report in the same way.
namespace sb {

/// One end of the range that a part's nominal value may take.
struct Bound {
    Measure limit;
    /// What sets it, as a noun phrase.
    Text cause;
    /// Set for an upper bound that only a conservative calculation gives; see `Check::cleared_by`.
    std::string_view cleared_by;
};

struct Window {
    std::optional<Bound> lower;
    std::optional<Bound> upper;
};

/// The lowest and the highest value of a part that hold at one operating point.
template <class Q>
using Interval = std::pair<Q, Q>;

/// What is left of `interval_at` over the whole operating range.
template <class Function>
[[nodiscard]] auto common_interval(const OperatingRange& range, Function interval_at) {
    auto common = interval_at(range.nominal());
    for (std::size_t i = 1; i < range.points.size(); ++i) {
        const auto [least, most] = interval_at(range.points[i]);
        common = {std::max(common.first, least), std::min(common.second, most)};
    }
    return common;
}

/// Checks a part against its window. An empty window names both bounds; `rule.advice` says what opens it.
[[nodiscard]] Check check_window(const Context& context, const Rule& rule, Measure value, const Window& window);

/// Records the network's loss, and checks its worst corner if there is a budget. `advice` says how to lower it.
void add_loss(const Stack& s, std::string_view formula, Power loss, Power worst, Text advice, Evaluation& out);

/// In a leg, adds the dead time that the load current needs to charge `across` at each device.
void add_dead_time(const Stack& s, Capacitance across, Evaluation& out);

/// The kind of component that a part needs.
struct Purpose {
    Text description;
    Job job = Job::any;
};

/// A part whose value can be pinned, one for each device.
[[nodiscard]] Part valued_part(const Context& context, const PartValues& values, const FieldSpec& field,
                               const Purpose& purpose, const Stress& stress);
/// It must recover within a twentieth of the shortest state, and within the 500 ns that are sold as fast.
[[nodiscard]] Part fast_diode(const Stack& s, std::string_view name, int quantity, const Stress& stress);
/// Of pulses that carry this charge in each cycle and never exceed `peak`: an upper bound, whatever their shape.
[[nodiscard]] inline Current rms_of_pulses(const Stack& s, Current peak, Charge charge) {
    return std::min(peak, Current(sqrt(peak * charge * s.frequency)));
}

/// The pulse current must exceed the load current, or no snubber may discharge at all.
[[nodiscard]] std::vector<Problem> validate_pulse_current(const Design& design, const Stack& s);

namespace descriptions {
inline constexpr Purpose pulse_capacitor{Text::tr("Pulse film capacitor (polypropylene)"), Job::pulse_capacitor};
inline constexpr Purpose pulse_resistor{Text::tr("Non-inductive resistor, pulse rated"), Job::pulse_resistor};
/// A capacitor lies across it, so its inductance does no harm.
inline constexpr Purpose divider_resistor{Text::tr("Power resistor, pulse rated"), Job::steady_resistor};
inline constexpr Purpose balancing_resistor{Text::tr("High-voltage resistor"), Job::steady_resistor};
inline constexpr Purpose zener{Text::tr("Zener or TVS diode"), Job::zener};
} // namespace descriptions

} // namespace sb
