#include "core/model/chart.hpp"

#include <algorithm>
#include <cmath>

namespace sb {
namespace {

Axis spanning(Message label, const std::vector<Measure>& values, bool positive_only) {
    Axis axis{.label = std::move(label), .unit = values.empty() ? Unit::plain : values.front().unit};
    bool first = true;
    for (const Measure each : values) {
        if (std::isfinite(each.value) && (!positive_only || each.value > 0.0)) {
            axis.min = first ? each.value : std::min(axis.min, each.value);
            axis.max = first ? each.value : std::max(axis.max, each.value);
            first = false;
        }
    }
    if (first && positive_only) {
        axis.min = 1.0;
    }
    return axis;
}

} // namespace

std::optional<Status> Chart::verdict_at(Point point) const {
    const auto scaled = [&](Point each) {
        return Point{x.logarithmic ? std::log(each.x) : each.x, y.logarithmic ? std::log(each.y) : each.y};
    };
    const auto surrounds = [&, at = scaled(point)](const std::vector<Point>& polygon) {
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Point from = scaled(polygon[i]);
            const Point to = scaled(polygon[(i + 1) % polygon.size()]);
            if ((to.x - from.x) * (at.y - from.y) < (to.y - from.y) * (at.x - from.x) - 1e-12) {
                return false;
            }
        }
        return true;
    };
    if (regions.empty() || point.x < x.min || point.x > x.max || point.y < y.min || point.y > y.max) {
        return std::nullopt;
    }
    for (const Region& region : regions) {
        if (std::ranges::any_of(region.polygons, surrounds)) {
            return std::max(region.status, standing);
        }
    }
    return Status::fail;
}

void Chart::add_level(Message label, Measure level, Status severity, bool on_right_axis) {
    curves.push_back({.label = std::move(label),
                      .style = Curve::Style::limit,
                      .points = {{x.min, level.value}, {x.max, level.value}},
                      .on_right_axis = on_right_axis,
                      .severity = severity});
}

void Chart::add_wall(Message label, Measure position, Status severity) {
    if (position.value > 0.0 || !x.logarithmic) {
        curves.push_back({.label = std::move(label),
                          .style = Curve::Style::limit,
                          .points = {{position.value, y.min}, {position.value, y.max}},
                          .severity = severity});
    }
}

Axis log_axis(Message label, const std::vector<Measure>& values, double room) {
    Axis axis = spanning(std::move(label), values, true);
    axis.min /= room;
    axis.max *= room;
    axis.logarithmic = true;
    return axis;
}

Axis field_axis(const FieldSpec& field, const std::vector<Measure>& values, double room) {
    Axis axis = log_axis(Message(Text{"{0}, {1}"}, {field.label, std::string(field.symbol)}), values, room);
    axis.field = &field;
    return axis;
}

Axis linear_axis(Message label, const std::vector<Measure>& values) {
    Axis axis = spanning(std::move(label), values, false);
    const double width = axis.max - axis.min;
    const double room = 0.08 * (width > 1e-9 * std::abs(axis.max) ? width
                                : axis.max == 0.0                 ? 1.0
                                                                  : std::abs(axis.max));
    axis.min -= axis.min == 0.0 ? 0.0 : room;
    axis.max += room;
    return axis;
}

std::vector<double> positions(const Axis& axis, int points) {
    std::vector<double> result;
    for (int i = 0; i < points; ++i) {
        const double along = i / (points - 1.0);
        result.push_back(axis.logarithmic ? axis.min * std::pow(axis.max / axis.min, along)
                                          : std::lerp(axis.min, axis.max, along));
    }
    return result;
}

} // namespace sb
