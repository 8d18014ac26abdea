#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace sb {

/// The preferred numbers of IEC 60063, by their count in each decade.
enum class Series { e6 = 6, e12 = 12, e24 = 24, e48 = 48, e96 = 96, e192 = 192 };

[[nodiscard]] std::optional<Series> series_named(std::string_view name);

/// All values from `low` to `high`, ascending. Both must be positive.
[[nodiscard]] std::vector<double> series_between(Series series, double low, double high);
/// The value with the smallest ratio to `value`.
[[nodiscard]] double series_nearest(Series series, double value);

/// Whether two positive numbers differ by rounding alone.
[[nodiscard]] bool same_value(double a, double b);

} // namespace sb
