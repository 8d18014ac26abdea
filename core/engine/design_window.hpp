#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

/// One of `Evaluation::windows`, finished: framed on the region that passes, shaded by the verdict of the
/// calculation, and with the limits that bound it. The evaluation must have its ranges.
[[nodiscard]] Result<Chart> design_window(const Evaluation& evaluation, std::size_t index,
                                          const Resources& resources, Progress& progress);
/// With all of them finished.
[[nodiscard]] Result<Evaluation> with_design_windows(Evaluation evaluation, const Resources& resources,
                                                     Progress& progress);

} // namespace sb
