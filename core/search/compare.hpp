#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

struct Contender {
    const Network* network = nullptr;
    /// A network that lacks inputs has a problem for each of them.
    Result<Evaluation> evaluation;
    /// From 1: by verdict, then by total loss. Networks that could not be sized come last.
    int rank = 0;
};

/// Every network on the stack of `design`. Parts that the design pins stay pinned.
[[nodiscard]] Result<std::vector<Contender>> compare(Design design, const Resources& resources, Progress& progress);

} // namespace sb
