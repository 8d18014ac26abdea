#pragma once

#include "core/search/optimize.hpp"

namespace sb {

/// Fills `front`, `examined` and `exhaustive`. It keeps to the best voltage target that any design meets,
/// and to the loss budget or else four times the loss of the sized design.
/// With `will_simulate`, and where nothing else is left, the front may fail checks that a simulation can clear.
[[nodiscard]] Result<Optimization> find_front(const Evaluation& sized, const Resources& resources,
                                              Progress& progress, bool will_simulate = false);
/// Runs the studies that the search needs. They hold those of the sized design too, so call it before sizing.
void prepare_search(const Design& design, const Resources& resources, Progress& progress);

} // namespace sb
