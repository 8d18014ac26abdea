#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

/// A share of all stacks, with its 95 % Wilson interval.
struct Share {
    Ratio estimate = 0.0;
    Ratio low = 0.0;
    Ratio high = 0.0;
};

[[nodiscard]] Share share_of(std::int64_t successes, std::int64_t samples);

struct Influence {
    Message input;
    /// The total Sobol index: the share of the variance of the tightest margin that this input has a part in.
    Ratio share = 0.0;
};

struct Yield {
    std::int64_t samples = 0;
    /// Cross no limit whose check would fail.
    Share passing;
    /// Also keep the allowed overvoltage and the derating.
    Share without_warning;
    /// Most important first.
    std::vector<Influence> influences;
    std::vector<Chart> charts;
};

/// Builds stacks at random: each part uniform in its tolerance band, each leakage, delay and spread uniform from
/// zero to its stated value. Seeded, and the same for any number of threads (0: one for each core).
[[nodiscard]] Result<Yield> study_yield(const Evaluation& evaluation, const Resources& resources,
                                        Progress& progress, unsigned threads = 0);

} // namespace sb
