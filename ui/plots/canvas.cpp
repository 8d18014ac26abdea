#include "ui/plots/canvas.hpp"

#include "ui/plots/axes.hpp"
#include "ui/plots/legend.hpp"
#include "ui/plots/qcustomplot_library.hpp"
#include "ui/plots/verdict_layers.hpp"
#include "ui/text/wording.hpp"

#include <cmath>

namespace sb::ui {

struct Canvas::Plot {
    QPointer<QCustomPlot> plot;
    VerdictLayers verdicts{*plot};
    QCPLayoutGrid* legend_holder = nullptr;
    bool legend_below = false;
    Colours colours;
    std::function<std::vector<std::vector<Point>>(double, double)> source;

    void fetch() const {
        const QCPRange range = plot->xAxis->range();
        for (int index = 0; const std::vector<Point>& points : source(range.lower, range.upper)) {
            if (index < plot->graphCount()) {
                QVector<QCPGraphData> data;
                std::ranges::transform(points, std::back_inserter(data),
                                       [](Point point) { return QCPGraphData(point.x, point.y); });
                plot->graph(index)->setAntialiased(points.size() < 700);
                plot->graph(index++)->data()->set(data, true);
            }
        }
    }

    void style_frame(bool focused) const {
        for (QCPAxis* axis : {plot->xAxis, plot->yAxis}) {
            axis->setBasePen(focused ? QPen(colours.accent(), 2.0) : QPen(colours.faint()));
        }
    }

    QCPGraph* add_graph(const std::vector<Point>& points, QCPAxis* y_axis, const QString& name) const {
        QVector<QCPGraphData> data;
        data.reserve(static_cast<qsizetype>(points.size()));
        for (const Point point : points) {
            const bool undrawable = y_axis->scaleType() == QCPAxis::stLogarithmic && point.y <= 0.0;
            data << QCPGraphData(point.x, undrawable ? qQNaN() : point.y);
        }
        QCPGraph* graph = plot->addGraph(plot->xAxis, y_axis);
        graph->data()->set(data, std::is_sorted(data.begin(), data.end(), qcpLessThanSortKey<QCPGraphData>));
        graph->setAdaptiveSampling(points.size() > 2000);
        graph->setName(name);
        if (!name.isEmpty()) {
            graph->addToLegend();
        }
        return graph;
    }

    void add_dots(const std::vector<Point>& points, const QString& name, const QCPScatterStyle& style) const {
        QCPGraph* graph = add_graph(points, plot->yAxis, name);
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(style);
    }

    /// Entries of the legend for the shading, which `VerdictLayers` draws.
    void add_key(const Chart& chart) const {
        const auto add = [&](const QBrush& brush, const QString& name) {
            QCPGraph* graph = add_graph({}, plot->yAxis, name);
            graph->setPen(Qt::NoPen);
            graph->setScatterStyle({QCPScatterStyle::ssSquare, QPen(colours.faint(), 0.5), brush, 11.0});
        };
        if (chart.standing == Status::pass) {
            add(region_brush(Status::pass, colours), Ui::tr("Pass"));
            add(region_brush(Status::warn, colours), Ui::tr("Warning"));
            add(colours.ground, Ui::tr("Fail"));
        } else {
            add(region_brush(chart.standing, colours),
                (chart.standing == Status::warn ? Ui::tr("Warns throughout: %1") : Ui::tr("Fails throughout: %1"))
                    .arg(say(chart.standing_cause)));
        }
    }

    void add_bars(const Curve& curve) const {
        auto* bars = new QCPBars(plot->yAxis, plot->xAxis);
        for (const Point point : curve.points) {
            bars->addData(point.y, point.x);
        }
        bars->setWidth(0.6);
        bars->setPen(Qt::NoPen);
        bars->setBrush(colours.accent());
    }

    void add_spans(const Curve& curve, const QColor& colour) const {
        for (std::size_t i = 1; i < curve.points.size(); i += 2) {
            const Point from = curve.points[i - 1];
            const Point to = curve.points[i];
            QCPGraph* lower = add_graph({{from.x, from.y - 0.35}, {to.x, to.y - 0.35}}, plot->yAxis, {});
            QCPGraph* upper = add_graph({{from.x, from.y + 0.35}, {to.x, to.y + 0.35}}, plot->yAxis, {});
            lower->setPen(colour);
            upper->setPen(colour);
            upper->setBrush(colour);
            upper->setChannelFillGraph(lower);
        }
    }

    /// `lines` counts the colours that are used up.
    void add_line(const Curve& curve, QCPAxis* y_axis, const QString& name, std::size_t& lines) const {
        using Weight = Curve::Weight;
        QCPGraph* graph = add_graph(curve.points, y_axis, name);
        QColor colour = curve.weight == Weight::faint      ? colours.faint()
                        : curve.weight == Weight::overlaid ? colours.ink
                                                           : colours.line(lines++);
        colour.setAlpha(curve.weight == Weight::faint ? 120 : 255);
        const bool thick =
            curve.weight == Weight::strong || (curve.weight == Weight::usual && curve.points.size() <= 100);
        graph->setPen(
            {colour, thick ? 2.2 : 1.0,
             curve.weight == Weight::overlaid && curve.points.size() < 5000 ? Qt::DashLine : Qt::SolidLine});
        if (curve.weight == Weight::strong) {
            graph->setLayer("axes");
        }
        if (curve.style == Curve::Style::steps) {
            graph->setLineStyle(QCPGraph::lsStepCenter);
            colour.setAlpha(60);
            graph->setBrush(colour);
        }
    }

    void add_curves(const Chart& chart) const {
        bool faint_named = false;
        std::size_t lines = 0;

        for (const Curve& curve : chart.curves) {
            const QString name =
                curve.on_right_axis ? Ui::tr("%1 (right axis)").arg(say(curve.label)) : say(curve.label);
            QCPAxis* y_axis = curve.on_right_axis ? plot->yAxis2 : plot->yAxis;
            if (curve.style == Curve::Style::bars) {
                add_bars(curve);
            } else if (curve.style == Curve::Style::spans) {
                add_spans(curve, colours.line(lines++));
            } else if (curve.style == Curve::Style::dots) {
                const QColor colour = colours.line(lines++);
                add_dots(curve.points, name, {QCPScatterStyle::ssSquare, colour, colour, 6.0});
            } else if (curve.style != Curve::Style::limit) {
                const auto faint = std::ranges::count(chart.curves, Curve::Weight::faint, &Curve::weight);
                add_line(curve, y_axis,
                         curve.weight == Curve::Weight::strong  ? Ui::tr("%1, highest").arg(name)
                         : curve.weight != Curve::Weight::faint ? name
                         : std::exchange(faint_named, true)
                             ? QString()
                             : Ui::tr("The other %n", nullptr, static_cast<int>(faint)),
                         lines);
            }
        }
    }
};

Canvas::Canvas(QWidget* parent) : plot_(new Plot{new QCustomPlot(parent)}) {
    QCustomPlot* plot = plot_->plot;
    plot->setAutoAddPlottableToLegend(false);
    plot->layer("overlay")->setMode(QCPLayer::lmLogical); // spares a second buffer to clear and blend

    plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot->axisRect()->setRangeDragAxes({plot->xAxis}, {plot->yAxis, plot->yAxis2});
    plot->axisRect()->setRangeZoomAxes({plot->xAxis}, {plot->yAxis, plot->yAxis2});
    plot->axisRect()->setMinimumMargins({10, 10, 28, 10});
    // The legend stands beside the plot, where it hides nothing.
    plot_->legend_holder = new QCPLayoutGrid;
    plot->plotLayout()->addElement(0, 1, plot_->legend_holder);
    plot_->legend_holder->addElement(0, 0, plot->legend);
    plot_->legend_holder->addElement(1, 0, new QCPLayoutElement(plot));
    plot_->legend_holder->setRowStretchFactor(0, 0.001);
    put_legend_below(false);
    plot->plotLayout()->setColumnSpacing(0);
    plot->legend->setBorderPen(Qt::NoPen);
    plot->legend->setBrush(Qt::NoBrush);
    plot->legend->setMargins({0, 0, 0, 0});
    plot->legend->setMaximumSize(100000, 100000); // or an empty legend would limit the plot to its own size
    QObject::connect(plot, &QCustomPlot::afterLayout, plot, [plot, holder = plot_->legend_holder] {
        const auto lay_out_if = [plot](bool changed) {
            if (changed) {
                plot->plotLayout()->update(QCPLayoutElement::upMargins);
                plot->plotLayout()->update(QCPLayoutElement::upLayout);
            }
        };
        lay_out_if(
            fit_legend(*plot->legend, plot->viewport().height() - holder->margins().top() - holder->rowSpacing()));
        for (QCPAxis* axis : {plot->xAxis, plot->yAxis, plot->yAxis2}) {
            lay_out_if(wrap_title(*axis));
        }
    });
}

Canvas::~Canvas() {
    delete plot_->plot.data();
}

void Canvas::put_legend_below(bool below) {
    QCPLayoutGrid* grid = plot_->plot->plotLayout();
    grid->take(plot_->legend_holder);
    grid->simplify();
    grid->addElement(below ? 1 : 0, below ? 0 : 1, plot_->legend_holder);
    below ? grid->setRowStretchFactor(1, 0.001) : grid->setColumnStretchFactor(1, 0.001);
    plot_->legend_holder->setMargins(below ? QMargins(10, 0, 0, 0) : QMargins(0, 6, 2, 0));
    plot_->legend_below = below;
    plot_->plot->legend->setWrap(below ? 2 : 0);
    plot_->plot->legend->setFillOrder(below ? QCPLayoutGrid::foColumnsFirst : QCPLayoutGrid::foRowsFirst);
}

QWidget* Canvas::widget() const {
    return plot_->plot;
}

void Canvas::draw(const Chart& chart, const Colours& colours, bool keep_view, bool outdated) {
    QCustomPlot* plot = plot_->plot;
    plot_->colours = colours;
    plot->clearPlottables();
    plot->setBackground(colours.ground);
    style_axis(plot->xAxis, chart.x, colours, keep_view);
    style_axis(plot->yAxis, chart.y, colours, keep_view);
    plot->xAxis->setVisible(!chart.id.empty()); // nothing has been plotted yet
    plot->yAxis->setVisible(!chart.id.empty());
    plot->yAxis2->setVisible(false);
    if (chart.right) {
        style_axis(plot->yAxis2, *chart.right, colours, keep_view);
    }
    plot_->style_frame(plot->hasFocus());
    plot->legend->setTextColor(colours.ink);

    plot_->verdicts.show(chart, colours, outdated);
    if (!chart.regions.empty()) {
        plot_->add_key(chart);
    }
    plot_->add_curves(chart);
    if (!chart.standard_values.empty()) {
        plot_->add_dots(chart.standard_values, {}, {QCPScatterStyle::ssDisc, colours.faint(), 2.0});
    }
    if (chart.design) {
        plot_->add_dots({*chart.design},
                        chart.regions.empty() && chart.y.field == nullptr ? Ui::tr("This design") : QString(),
                        {QCPScatterStyle::ssCircle, QPen(colours.ink, 1.5), colours.accent(), 12.0});
    }
    for (int i = 0; i < plot->plottableCount(); ++i) {
        QCPAbstractPlottable* named = plot->plottable(i);
        QString name = named->name();
        const qsizetype longest_line = plot_->legend_below ? 44 : 26;
        if (const qsizetype gap = name.lastIndexOf(' ', longest_line); name.size() > longest_line && gap > 0) {
            named->setName(name.replace(gap, 1, '\n'));
        }
    }
    if (plot_->legend_below) {
        plot->legend->setWrap(chart.regions.empty() ? 2 : 3);
        plot->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    }
    plot->legend->setVisible(plot->legend->itemCount() > 0);
    plot->replot(QCustomPlot::rpQueuedRefresh);
}

void Canvas::set_cursors(const std::vector<double>& positions) {
    QCustomPlot* plot = plot_->plot;
    plot->clearItems();
    for (std::size_t i = 0; i < positions.size(); ++i) {
        auto* line = new QCPItemStraightLine(plot);
        line->point1->setCoords(positions[i], 0.0);
        line->point2->setCoords(positions[i], 1.0);
        line->setPen(plot_->colours.ink);
        auto* letter = new QCPItemText(plot);
        letter->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        letter->position->setCoords(positions[i], 0.0);
        letter->setPositionAlignment(Qt::AlignLeft | Qt::AlignTop);
        letter->setPadding({3, 0, 0, 0});
        letter->setText(i == 0 ? "A" : "B");
        letter->setColor(plot_->colours.ink);
    }
    plot->replot();
}

void Canvas::show_focus(bool on) {
    plot_->style_frame(on);
    plot_->plot->replot(QCustomPlot::rpQueuedReplot);
}

void Canvas::copy_view_to(Chart& chart) const {
    const auto copy = [](const QCPAxis* shown, Axis& axis) {
        axis.min = shown->range().lower;
        axis.max = shown->range().upper;
    };
    copy(plot_->plot->xAxis, chart.x);
    copy(plot_->plot->yAxis, chart.y);
    if (chart.right) {
        copy(plot_->plot->yAxis2, *chart.right);
    }
}

void Canvas::set_source(std::function<std::vector<std::vector<Point>>(double from, double to)> source) {
    if (!std::exchange(plot_->source, std::move(source))) {
        plot_->plot->setPlottingHint(QCP::phFastPolylines);
        QObject::connect(plot_->plot, &QCustomPlot::beforeReplot, plot_->plot, [this] { plot_->fetch(); });
    }
}

void Canvas::zoom_x(double from, double to) {
    plot_->plot->xAxis->setRange(from, to);
    plot_->plot->replot();
}

void Canvas::zoom_by(double factor) {
    for (QCPAxis* axis : {plot_->plot->xAxis, plot_->plot->yAxis, plot_->plot->yAxis2}) {
        const QCPRange range = axis->range();
        axis->scaleRange(factor, axis->scaleType() == QCPAxis::stLogarithmic ? std::sqrt(range.lower * range.upper)
                                                                             : range.center());
    }
    plot_->plot->replot();
}

std::pair<double, double> Canvas::x_range() const {
    return {plot_->plot->xAxis->range().lower, plot_->plot->xAxis->range().upper};
}

Point Canvas::value_at(QPointF pixel, bool on_right_axis) const {
    const QCustomPlot* plot = plot_->plot;
    return {plot->xAxis->pixelToCoord(pixel.x()),
            (on_right_axis ? plot->yAxis2 : plot->yAxis)->pixelToCoord(pixel.y())};
}

QPointF Canvas::pixel_of(Point point) const {
    return {plot_->plot->xAxis->coordToPixel(point.x), plot_->plot->yAxis->coordToPixel(point.y)};
}

bool Canvas::in_plot_area(QPointF pixel) const {
    return plot_->plot->axisRect()->rect().contains(pixel.toPoint());
}

bool Canvas::legend_is_whole() const {
    return has_room(*plot_->plot->legend);
}

void Canvas::paint(QPainter& painter, const QRect& box) {
    auto& vectors = static_cast<QCPPainter&>(painter);
    vectors.save();
    vectors.translate(box.topLeft());
    plot_->plot->toPainter(&vectors, box.width(), box.height());
    vectors.restore();
}

std::shared_ptr<QPainter> chart_painter(QPaintDevice& device) {
    auto painter = std::make_shared<QCPPainter>(&device);
    painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    return painter;
}

void paint_chart(QPainter& painter, const QRect& box, const Chart& chart) {
    Canvas canvas;
    canvas.draw(chart, Colours(), false);
    canvas.paint(painter, box);
}

} // namespace sb::ui
