#include "core/files/device_curves.hpp"

#include "core/units/format.hpp"
#include "core/units/parse.hpp"

#include <algorithm>
#include <cmath>

namespace sb::tdb {

const Json& member(const Json& object, std::string_view key) {
    static const Json absent;
    const auto found = object.is_object() ? object.find(key) : object.end();
    return found == object.end() ? absent : *found;
}

std::optional<double> number_in(const Json& value) {
    if (value.is_string()) {
        const auto parsed = parse_measure(value.get_ref<const std::string&>(), Unit::plain, {-1e300, 1e300});
        return parsed ? std::optional(parsed->value) : std::nullopt;
    }
    return value.is_number() ? std::optional(value.get<double>()) : std::nullopt;
}

std::vector<double> numbers_in(const Json& list) {
    std::vector<double> numbers;
    for (const Json& each : list.is_array() ? list : member(list, "")) {
        const auto number = number_in(each);
        if (!number) {
            return {};
        }
        numbers.push_back(*number);
    }
    return numbers;
}

std::vector<Point> points_of(const Json& graph, std::size_t x_row) {
    std::vector<Point> points;
    if (!graph.is_array() || graph.size() != 2 || !graph[0].is_array() || !graph[1].is_array() ||
        graph[0].size() != graph[1].size()) {
        return points;
    }
    for (std::size_t i = 0; i < graph[0].size(); ++i) {
        const auto x = number_in(graph[x_row][i]);
        if (const auto y = number_in(graph[1 - x_row][i]); x && y) {
            points.push_back({*x, *y});
        }
    }
    std::ranges::stable_sort(points, {}, &Point::x);
    return points;
}

std::optional<double> read_off(const std::vector<Point>& points, double x) {
    const auto above = std::ranges::lower_bound(points, x, {}, &Point::x);
    if (above == points.end() || (above == points.begin() && above->x > x)) {
        return std::nullopt;
    }
    const double y = above->x == x
                         ? above->y
                         : std::lerp((above - 1)->y, above->y, (x - (above - 1)->x) / (above->x - (above - 1)->x));
    return std::isfinite(y) ? std::optional(round_to_digits(y, 3)) : std::nullopt;
}

std::vector<AtTemperature> by_temperature(const Json& curves) {
    std::vector<AtTemperature> sorted;
    for (const Json& curve : curves.is_array() ? curves : member(curves, "")) {
        if (const auto temperature = number_in(member(curve, "t_j"))) {
            sorted.push_back({*temperature, &curve});
        }
    }
    std::ranges::stable_sort(sorted, std::greater{}, &AtTemperature::temperature);
    return sorted;
}

} // namespace sb::tdb
