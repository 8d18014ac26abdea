#include "core/spice/settling.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sb::spice {
namespace {

using Vector = std::vector<double>;

/// Settled means that no watched voltage has further to go than this much of the equal share.
constexpr double tolerance = 0.003;
/// Diodes make the map only piecewise smooth, so no jump goes further than this much of the share.
constexpr double longest_jump = 0.15;

Vector minus(const Vector& a, const Vector& b) {
    Vector result(a.size());
    std::transform(a.begin(), a.end(), b.begin(), result.begin(), std::minus{});
    return result;
}

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double largest(const Vector& values) {
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double most, double each) { return std::max(most, std::abs(each)); });
}

/// Adds `factor` times the difference of two states to the voltages of `state`.
void shift(State& state, double factor, const State& plus, const State& less) {
    for (auto& [name, value] : state) {
        value += name.starts_with("v(") ? factor * (plus.at(name) - less.at(name)) : 0.0;
    }
}

} // namespace

Settling::Settling(std::vector<std::pair<Node, Node>> watched, Voltage share, double cycles)
    : watched_(std::move(watched)), share_(share.value()), cycles_(std::max(1.0, cycles)) {}

Vector Settling::watched_in(const State& state) const {
    const auto level = [&](const Node& node) { return node == "0" ? 0.0 : state.at("v(" + node + ")"); };
    Vector values;
    for (const auto& [plus, less] : watched_) {
        values.push_back(level(plus) - level(less));
    }
    return values;
}

State Settling::extrapolated(const State& start) const {
    const Cycle& now = history_.front();
    State guess = now.end;
    // Least squares over the last two changes of the drift, by Gram-Schmidt.
    if (history_.size() >= 2) {
        const Vector first = minus(now.drift, history_[1].drift);
        const double first_norm = std::max(dot(first, first), 1e-30);
        double first_weight = dot(now.drift, first) / first_norm;
        if (history_.size() >= 3) {
            const Vector other = minus(now.drift, history_[2].drift);
            const double overlap = dot(other, first) / first_norm;
            const double new_norm = dot(other, other) - squared(overlap) * first_norm;
            if (new_norm > 1e-3 * dot(other, other)) {
                const double weight = (dot(now.drift, other) - overlap * dot(now.drift, first)) / new_norm;
                first_weight -= weight * overlap;
                shift(guess, -weight, now.end, history_[2].end);
            }
        }
        shift(guess, -first_weight, now.end, history_[1].end);
        // A stable circuit drifts towards its goal, and no further off than its slowest time constant allows.
        const Vector jump = minus(watched_in(guess), now.level);
        if (dot(jump, now.drift) >= 0.0 && largest(jump) <= 2.0 * cycles_ * largest(now.drift)) {
            return guess;
        }
    }
    guess = now.end;
    shift(guess, (cycles_ - 1.0) / 2.0, now.end, start);
    return guess;
}

bool Settling::observe(const State& start, const State& end) {
    const Vector level = watched_in(end);
    history_.push_front({end, level, minus(level, watched_in(start))});
    history_.resize(std::min<std::size_t>(history_.size(), 3));
    const double drift = largest(history_.front().drift);

    const State guess = extrapolated(start);
    const double jump = largest(minus(watched_in(guess), level));
    next_ = end;
    shift(next_, std::min(1.0, longest_jump * share_ / std::max(jump, 1e-30)), guess, end);
    const double allowed = tolerance * share_;
    return drift * cycles_ <= allowed || (history_.size() >= 2 && jump <= allowed && drift <= allowed / 2.0);
}

} // namespace sb::spice
