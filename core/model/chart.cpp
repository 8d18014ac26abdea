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

bool Chart::holds_design() const {
    for (std::size_t i = 1; design && i < allowed.size(); ++i) {
        const Span& left = allowed[i - 1];
        const Span& next = allowed[i];
        if (design->x >= left.x && design->x <= next.x) {
            return design->y >= std::min(left.low, next.low) && design->y <= std::max(left.high, next.high);
        }
    }
    return false;
}

void Chart::add_level(Message label, Measure level, bool on_right_axis) {
    curves.push_back(
        {std::move(label), Curve::Style::limit, {{x.min, level.value}, {x.max, level.value}}, on_right_axis});
}

void Chart::add_wall(Message label, Measure position) {
    if (position.value > 0.0 || !x.logarithmic) {
        curves.push_back(
            {std::move(label), Curve::Style::limit, {{position.value, y.min}, {position.value, y.max}}});
    }
}

void Chart::allow_between(Measure from, Measure to) {
    const double left = std::max(from.value, x.min);
    const double end = std::min(to.value, x.max);
    if (left <= end) {
        allowed = {{left, y.min, y.max}, {end, y.min, y.max}};
    }
}

void Chart::allow_between_curves(Measure from, Measure to) {
    const std::vector<Point>& lower = curves.at(0).points;
    const std::vector<Point>& upper = curves.at(1).points;
    for (std::size_t i = 1; i < lower.size(); ++i) {
        const double left = std::max(lower[i - 1].x, from.value);
        const double end = std::min(lower[i].x, to.value);
        const auto span_at = [&](double at) {
            const double along = (at - lower[i - 1].x) / (lower[i].x - lower[i - 1].x);
            return Span{at, std::lerp(lower[i - 1].y, lower[i].y, along),
                        std::lerp(upper[i - 1].y, upper[i].y, along)};
        };
        if (left < end) {
            if (allowed.empty()) {
                allowed.push_back(span_at(left));
            }
            const Span before = span_at(left);
            const Span after = span_at(end);
            if (const double room = before.high - before.low, next = after.high - after.low; room * next < 0.0) {
                allowed.push_back(span_at(std::lerp(left, end, room / (room - next)))); // the curves cross
            }
            allowed.push_back(after);
        }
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
