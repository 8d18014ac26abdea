#pragma once

#include "core/model/evaluation.hpp"

namespace sb::testing {

[[nodiscard]] Design with_pinned_parts(const Evaluation& sized);

/// A realistic design with its sized parts pinned. Odd seeds then get up to ten times the skew, the threshold
/// spread and the capacitance to ground, which takes them far beyond what the parts were sized for.
[[nodiscard]] Design pinned_design(unsigned seed, std::string_view network);

struct Sensitivity {
    std::string_view key;
    /// Of the calculated device voltage.
    Ratio change = 0.0;
};
/// The numeric input or part that moves the calculated voltage most when it is 2 % higher or lower.
[[nodiscard]] Sensitivity most_sensitive_input(const Design& design);

} // namespace sb::testing
