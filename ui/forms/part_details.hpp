#pragma once

#include "core/model/part.hpp"

#include <QString>

/// What the parts table and the schematic say about one part.
namespace sb::ui {

/// "Feedback resistor". For a part without a value to choose, its type or description.
[[nodiscard]] QString part_role(const Part& part);
/// "213 V, 12.6 W → 350 V, 25 W", or that it is not fitted.
[[nodiscard]] QString stress_and_rating(const Part& part);
/// For a part of several components, their number in place of their ratings; else nothing. Cut short, the
/// ratings of a string would read as those of the whole part.
[[nodiscard]] QString stress_and_count(const Part& part);
/// Name, role, wiring, stress and rating, on several lines.
[[nodiscard]] QString part_tooltip(const Part& part);

} // namespace sb::ui
