#pragma once

#include "core/bench/edge.hpp"
#include "core/model/chart.hpp"

namespace sb::bench {

/// The ringing after an edge, with the time in samples.
struct Ringing {
    /// Its id is empty if the figures can be trusted.
    Doubt doubt;
    /// Cycles for each sample.
    Estimate frequency;
    Estimate damping;
    /// The fit, if one was made.
    std::vector<Point> fit;
};

/// `step` is the time between samples, for the messages.
[[nodiscard]] Ringing find_ringing(Samples samples, const Rise& rise, Time step);

} // namespace sb::bench
