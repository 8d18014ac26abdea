#include "core/parts/combination.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

namespace sb {
namespace {

/// One component, or two wired together.
struct Group {
    double impedance = 0.0;
    std::size_t first = 0;
    std::size_t second = 0;
    bool pair = false;
    bool series = true;
};

double join(double a, double b, bool series) {
    return series ? a + b : a * b / (a + b);
}

double error_of(double impedance, double goal) {
    return std::abs(impedance / goal - 1.0);
}

Combination joined_together(Combination a, Combination b, bool series) {
    const double total = join(a.impedance, b.impedance, series);
    for (Combination* side : {&a, &b}) {
        for (Combination::Member& member : side->members) {
            (series ? member.voltage_share : member.current_share) *=
                series ? side->impedance / total : total / side->impedance;
        }
        if (side->members.size() > 1) {
            side->wiring = "(" + side->wiring + ")";
        }
    }
    a.members.insert(a.members.end(), b.members.begin(), b.members.end());
    return {a.members, a.wiring + (series ? " + " : " ∥ ") + b.wiring, total};
}

Combination expand(const Group& group, std::span<const double> values) {
    const auto single = [&](std::size_t index) { return Combination{{{index}}, "#", values[index]}; };
    return group.pair ? joined_together(single(group.first), single(group.second), group.series)
                      : single(group.first);
}

/// The best join of one of `left` with one of `right`, both ascending.
Combination best_join(const std::vector<Group>& left, const std::vector<Group>& right,
                      std::span<const double> values, const CombinationGoal& goal) {
    // Among equally exact joins, equal halves share the heat best.
    auto best_rank = std::tuple(std::numeric_limits<double>::infinity(), 0.0, false);
    auto best = std::tuple(left.front(), right.front(), true);
    for (const Group& a : left) {
        const bool series = a.impedance < goal.impedance;
        const double gap = std::abs(a.impedance - goal.impedance);
        const double wanted = series ? gap : a.impedance * goal.impedance / std::max(gap, 1e-15 * a.impedance);
        const auto above = std::lower_bound(right.begin(), right.end() - 1, wanted,
                                            [](const Group& b, double value) { return b.impedance < value; });
        for (const auto& b : {above, above == right.begin() ? above : above - 1}) {
            const double error = error_of(join(a.impedance, b->impedance, series), goal.impedance);
            const double unequal = std::max(a.impedance / b->impedance, b->impedance / a.impedance);
            const auto rank = std::tuple(std::round(error * 1e9), unequal, series != goal.prefer_series);
            if (rank < best_rank) {
                best_rank = rank;
                best = {a, *b, series};
            }
        }
    }
    return joined_together(expand(std::get<0>(best), values), expand(std::get<1>(best), values), std::get<2>(best));
}

/// All pairs of an even selection of the values near the goal, ascending.
std::vector<Group> pairs_near(std::span<const double> values, double goal) {
    constexpr std::size_t most_values = 48;
    auto first =
        static_cast<std::size_t>(std::lower_bound(values.begin(), values.end(), goal / 10.0) - values.begin());
    auto last =
        static_cast<std::size_t>(std::upper_bound(values.begin(), values.end(), goal * 10.0) - values.begin());
    while (last - first < std::min(most_values, values.size())) {
        first -= first > 0 ? 1 : 0;
        last += last < values.size() ? 1 : 0;
    }
    const std::size_t stride = std::max<std::size_t>(1, (last - first) / most_values);
    std::vector<Group> pairs;
    for (std::size_t i = first; i < last; i += stride) {
        for (std::size_t j = i; j < last; j += stride) {
            for (const bool series : {true, false}) {
                pairs.push_back({join(values[i], values[j], series), i, j, true, series});
            }
        }
    }
    std::sort(pairs.begin(), pairs.end(), [](const Group& a, const Group& b) { return a.impedance < b.impedance; });
    return pairs;
}

} // namespace

Combination best_combination(std::span<const double> values, const CombinationGoal& goal) {
    std::vector<Group> singles;
    for (std::size_t i = 0; i < values.size(); ++i) {
        singles.push_back({values[i], i});
    }
    const auto nearest = std::min_element(singles.begin(), singles.end(), [&](const Group& a, const Group& b) {
        return error_of(a.impedance, goal.impedance) < error_of(b.impedance, goal.impedance);
    });
    Combination best = goal.at_least_two ? best_join(singles, singles, values, goal) : expand(*nearest, values);
    std::vector<Group> pairs;
    for (int members = 2; members <= goal.max_members && error_of(best.impedance, goal.impedance) > goal.accuracy;
         ++members) {
        if (members == 3) {
            pairs = pairs_near(values, goal.impedance);
        }
        const Combination next =
            best_join(members == 4 ? pairs : singles, members == 2 ? singles : pairs, values, goal);
        if (error_of(next.impedance, goal.impedance) < error_of(best.impedance, goal.impedance) - 1e-9) {
            best = next;
        }
    }
    return best;
}

} // namespace sb
