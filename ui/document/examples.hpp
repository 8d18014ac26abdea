#pragma once

#include "core/verify/published.hpp"

namespace sb::ui {

/// The paper whose example this design is; null once an input that matters has been changed.
[[nodiscard]] const PublishedCase* published_case(const Design& design);

/// The scenarios that verify a design, and for a paper's example the one that the paper tested.
[[nodiscard]] std::vector<Scenario> scenarios_to_run(const Evaluation& evaluation);

} // namespace sb::ui
