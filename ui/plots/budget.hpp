#pragma once

#include "core/model/simulation.hpp"

#include <QString>

namespace sb::ui {

/// A bar for each cause, from the equal share up to the worst voltage, and the simulated peak beside that.
[[nodiscard]] Chart budget_chart(const Evaluation& evaluation);
/// Why those two differ.
[[nodiscard]] QString budget_explanation(const Evaluation& evaluation);

} // namespace sb::ui
