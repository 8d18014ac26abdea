#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace sb {

/// Up to four components wired in series and parallel. All numbers are impedances: ohms, or the
/// reciprocal of farads, so that series always adds.
struct Combination {
    struct Member {
        /// Into the list of values searched.
        std::size_t index = 0;
        /// Of the voltage across, and the current through, the whole combination.
        double voltage_share = 1.0;
        double current_share = 1.0;
    };
    std::vector<Member> members;
    /// With `#` for each member in turn, as in `# + (# ∥ #)`.
    std::string wiring;
    double impedance = 0.0;
};

struct CombinationGoal {
    double impedance = 0.0;
    /// The relative error that is good enough.
    double accuracy = 0.0;
    int max_members = 4;
    /// Settles ties between equally good pairs.
    bool prefer_series = true;
    /// Take a pair even where one component would do, to share the stress.
    bool at_least_two = false;
};

/// The fewest of `values` (ascending, not empty) that meet the goal, or else the closest combination.
/// Four members are searched as two pairs.
[[nodiscard]] Combination best_combination(std::span<const double> values, const CombinationGoal& goal);

} // namespace sb
