#pragma once

#include "core/model/part.hpp"

#include <QString>

namespace sb::ui {

/// Its value or type, or that it is not fitted.
[[nodiscard]] QString part_value(const Part& part);
/// "36 nF … 660 nF", "≤ 47 kΩ", or nothing.

/// "200 Ω + 200 Ω" or "3 in series"; nothing for a single component.
[[nodiscard]] QString wiring(const Part& part);
/// "213 V, 12.6 W".
[[nodiscard]] QString stress_summary(const Part& part);
/// "350 V, 25 W", or "2 × (350 V, 15 W)" for a part of several components.
[[nodiscard]] QString rating_summary(const Part& part);

} // namespace sb::ui
