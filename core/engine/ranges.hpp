#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

/// The allowed range of each part that has a value to choose. It takes some hundred calculations.
[[nodiscard]] Result<std::vector<PartRange>> find_ranges(const Evaluation& evaluation, const Resources& resources,
                                                         Progress& progress);
/// Records the ranges in the evaluation, and has the check on each part quote its range.
void apply_ranges(std::vector<PartRange> ranges, Evaluation& evaluation);
/// Both.
[[nodiscard]] Result<Evaluation> with_ranges(Evaluation evaluation, const Resources& resources, Progress& progress);

} // namespace sb
