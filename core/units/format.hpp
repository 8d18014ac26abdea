#pragma once

#include "core/units/measure.hpp"

#include <string>

namespace sb {

/// For reading: SI prefix, unit and at most `digits` significant digits, as in `4.7 kΩ`.
[[nodiscard]] std::string format_rounded(Measure measure, int digits = 4, char decimal_point = '.');

/// For files: the shortest spelling that the parser reads back as exactly this value.
[[nodiscard]] std::string format_exact(Measure measure);

/// For other programs: the shortest plain number that reads back exactly, under every locale.
[[nodiscard]] std::string format_number(double value);

/// The double nearest to `value` written with `digits` significant digits.
[[nodiscard]] double round_to_digits(double value, int digits);

} // namespace sb
