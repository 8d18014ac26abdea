#pragma once

#include "core/search/optimize.hpp"

namespace sb {

/// Fills `front`, `examined` and `exhaustive`. It keeps to the best voltage target that any design meets,
/// and to the loss budget or else four times the loss of the sized design.
[[nodiscard]] Result<Optimization> find_front(const Evaluation& sized, const Resources& resources,
                                              Progress& progress);

} // namespace sb
