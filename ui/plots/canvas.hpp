#pragma once

#include "core/model/chart.hpp"
#include "ui/widgets/colours.hpp"

#include <QPainter>
#include <QWidget>

#include <memory>

namespace sb::ui {

/// Draws a `Chart` with QCustomPlot, whose header is slow to compile and is included only by its own parts.
class Canvas {
public:
    /// The widget belongs to `parent`, if there is one.
    explicit Canvas(QWidget* parent = nullptr);
    ~Canvas();
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    [[nodiscard]] QWidget* widget() const;

    /// For narrow plots.
    void put_legend_below(bool below = true);

    /// With `keep_view` the axes stay where the user has zoomed or is dragging. A chart that is `outdated` is drawn
    /// pale.
    void draw(const Chart& chart, const Colours& colours, bool keep_view, bool outdated = false);
    /// Vertical lines, lettered A and B.
    void set_cursors(const std::vector<double>& positions);
    /// Shows that the keys go to this plot.
    void show_focus(bool on);
    /// Gives the axes of `chart` the ranges that are in view.
    void copy_view_to(Chart& chart) const;
    /// Has the first curves fetched anew for the stretch that is in view, whenever that changes.
    void set_source(std::function<std::vector<std::vector<Point>>(double from, double to)> source);
    void zoom_x(double from, double to);
    void zoom_by(double factor);
    [[nodiscard]] std::pair<double, double> x_range() const;

    [[nodiscard]] Point value_at(QPointF pixel, bool on_right_axis = false) const;
    [[nodiscard]] QPointF pixel_of(Point point) const;
    [[nodiscard]] bool in_plot_area(QPointF pixel) const;
    [[nodiscard]] bool legend_is_whole() const;

    /// Paints in vectors, with a painter from `chart_painter`.
    void paint(QPainter& painter, const QRect& box);

private:
    struct Plot;
    std::unique_ptr<Plot> plot_;
};

/// A painter for any device that `Canvas::paint` can use too.
[[nodiscard]] std::shared_ptr<QPainter> chart_painter(QPaintDevice& device);

/// Paints a chart in the colours of paper, whatever the screen looks like.
void paint_chart(QPainter& painter, const QRect& box, const Chart& chart);

} // namespace sb::ui
