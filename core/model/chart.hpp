#pragma once

#include "core/model/check.hpp"

#include <optional>
#include <vector>

namespace sb {

struct Axis {
    Message label;
    Unit unit = Unit::plain;
    double min = 0.0;
    double max = 1.0;
    bool logarithmic = false;
    /// The input that dragging the design point along this axis changes.
    const FieldSpec* field = nullptr;
    /// If given, position i + 1 on the axis is named `categories[i]`.
    std::vector<Message> categories;
    int most_ticks = 7;
};

struct Point {
    double x = 0.0;
    double y = 0.0;
};

struct Curve {
    enum class Style {
        line,
        /// A line that carries its label, such as one that must not be crossed.
        limit,
        /// A histogram with a point in the middle of each bin.
        steps,
        dots,
        /// Horizontal bars from zero.
        bars,
        /// Horizontal bars, each between two points.
        spans,
    };
    enum class Weight {
        usual,
        /// The one that matters most.
        strong,
        /// One of many, which share a colour and the first one's name.
        faint,
        /// From another run or from the bench, for comparison.
        overlaid,
    };
    Message label;
    Style style = Style::line;
    /// A y that is not a number leaves a gap.
    std::vector<Point> points;
    bool on_right_axis = false;
    Weight weight = Weight::usual;
    /// Of a limit: the verdict beyond it. A line that is only for reference has none.
    Status severity = Status::pass;
};

struct Region {
    Status status = Status::pass;
    /// Each is convex, and runs anticlockwise.
    std::vector<std::vector<Point>> polygons;
};

/// A plot as plain data in SI units. Views draw it and compute nothing.
struct Chart {
    std::string id;
    Message title;
    Axis x;
    Axis y;
    std::optional<Axis> right;
    std::vector<Curve> curves;
    /// Where every check passes, and then where none fails. Empty in a chart that has no verdicts.
    std::vector<Region> regions;
    /// The verdict of a check that is the same all over the chart. No region is better than this.
    Status standing = Status::pass;
    Message standing_cause;
    std::vector<Point> standard_values;
    std::optional<Point> design;

    /// What the shading says of a point; empty if the chart has none.
    [[nodiscard]] std::optional<Status> verdict_at(Point point) const;

    /// Adds a line across the whole chart at this height.
    void add_level(Message label, Measure level, Status severity = Status::pass, bool on_right_axis = false);
    /// Adds a line up the whole chart at this x.
    void add_wall(Message label, Measure position, Status severity = Status::pass);
};

/// A logarithmic axis that shows every positive one of `values`, with room around them.
[[nodiscard]] Axis log_axis(Message label, const std::vector<Measure>& values, double room = 3.0);
/// A logarithmic axis for an input that can be dragged; it shows `values`.
[[nodiscard]] Axis field_axis(const FieldSpec& field, const std::vector<Measure>& values, double room = 3.0);
/// A linear axis that shows all of `values`, with room around them.
[[nodiscard]] Axis linear_axis(Message label, const std::vector<Measure>& values);
/// Evenly spaced positions from one end of an axis to the other.
[[nodiscard]] std::vector<double> positions(const Axis& axis, int points = 61);

/// The curve of a function from the quantity `X` to a `Measure`.
template <class X, class Function>
Curve sampled(const Axis& axis, Message label, Curve::Style style, Function function) {
    Curve curve{std::move(label), style};
    for (const double x : positions(axis)) {
        curve.points.push_back({x, Measure(function(X::from_value(x))).value});
    }
    return curve;
}

} // namespace sb
