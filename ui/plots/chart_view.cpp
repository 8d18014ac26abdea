#include "ui/plots/chart_view.hpp"

#include "ui/export/csv.hpp"
#include "ui/export/output_file.hpp"
#include "ui/text/wording.hpp"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPdfWriter>
#include <QToolButton>

namespace sb::ui {
namespace {

double value_on(const Curve& curve, double x) {
    const auto after = std::lower_bound(curve.points.begin() + 1, curve.points.end() - 1, x,
                                        [](Point point, double at) { return point.x < at; });
    const Point before = *(after - 1);
    return after->x > before.x
               ? std::lerp(before.y, after->y, std::clamp((x - before.x) / (after->x - before.x), 0.0, 1.0))
               : after->y;
}

QString cursor_readout(const Chart& chart, const std::vector<double>& cursors) {
    QStringList lines;
    for (std::size_t i = 0; i < cursors.size(); ++i) {
        QStringList values{(i == 0 ? "A: " : "B: ") + spell({cursors[i], chart.x.unit}, 6)};
        if (i == 1) {
            values.front() += " (B − A: " + spell({cursors[1] - cursors[0], chart.x.unit}) + ')';
        }
        std::vector<double> faint;
        for (const Curve& curve : chart.curves) {
            if (curve.style != Curve::Style::line || curve.points.size() < 2) {
                continue;
            }
            if (curve.weight == Curve::Weight::faint) {
                faint.push_back(value_on(curve, cursors[i]));
            } else {
                values << say(curve.label) + ' ' +
                              spell({value_on(curve, cursors[i]),
                                     curve.on_right_axis && chart.right ? chart.right->unit : chart.y.unit});
            }
        }
        if (!faint.empty()) {
            const auto [least, most] = std::ranges::minmax(faint);
            values << Ui::tr("others %1 to %2").arg(spell({least, chart.y.unit}), spell({most, chart.y.unit}));
        }
        lines << values.join("   ");
    }
    return lines.join('\n');
}

} // namespace

ChartView::ChartView(const QString& object_name) {
    setObjectName(object_name);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(canvas_.widget(), 1);
    auto* bar = new QHBoxLayout;
    layout->addLayout(bar);
    bar->setContentsMargins(6, 0, 0, 0);
    auto* readouts = new QVBoxLayout;
    bar->addLayout(readouts, 1);
    for (ShortLabel* label : readouts_) {
        readouts->addWidget(label);
    }
    readouts_[0]->setObjectName(object_name + ".readout");
    readouts_[1]->setObjectName(object_name + ".readout_b");
    readouts_[1]->hide();
    const auto add_button = [&](const QString& text, const char* name, void (ChartView::*action)()) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(object_name + name);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, action);
        bar->addWidget(button);
        return button;
    };
    add_button(Ui::tr("Reset zoom"), ".reset", &ChartView::reset_view);
    save_ = add_button(Ui::tr("Save plot…"), ".save", &ChartView::ask_and_save);
    canvas_.widget()->setFocusPolicy(Qt::StrongFocus);
    canvas_.widget()->setMinimumSize(300, 120);
    canvas_.widget()->installEventFilter(this);
}

void ChartView::show_chart(Chart chart, bool outdated) {
    outdated_ = outdated;
    save_->setEnabled(!outdated);
    zoomed_ = zoomed_ && chart.id == chart_.id && chart.x.field == chart_.x.field;
    chart_ = std::move(chart);
    canvas_.widget()->setAccessibleName(say(chart_.title));
    canvas_.draw(chart_, Colours(palette()), zoomed_ || dragging_, outdated_);
    show_readout(std::nullopt);
}

void ChartView::reset_view() {
    zoomed_ = false;
    show_chart(chart_, outdated_);
}

void ChartView::enable_cursors() {
    has_cursors_ = true;
    readouts_[1]->show();
}

void ChartView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        canvas_.draw(chart_, Colours(palette()), true, outdated_);
        canvas_.set_cursors(cursors_);
    }
    QWidget::changeEvent(event);
}

bool ChartView::draggable() const {
    return chart_.design && (chart_.x.field != nullptr || chart_.y.field != nullptr);
}

bool ChartView::on_design_point(QPointF pixel) const {
    return draggable() && QLineF(pixel, canvas_.pixel_of(chart_.design.value_or(Point{}))).length() < 12.0;
}

void ChartView::show_readout(std::optional<QPointF> pixel) {
    const auto pair = [&](Point point) {
        return spell({point.x, chart_.x.unit}) +
               (chart_.y.categories.empty() ? "   " + spell({point.y, chart_.y.unit}) : "");
    };
    QString text;
    if (!cursors_.empty()) {
        text = cursor_readout(chart_, cursors_);
    } else if (pixel && canvas_.in_plot_area(*pixel) && !dragging_) {
        text = pair(canvas_.value_at(*pixel)) +
               (chart_.right ? "   " + spell({canvas_.value_at(*pixel, true).y, chart_.right->unit}) : "");
        if (const auto verdict = outdated_ ? std::nullopt : chart_.verdict_at(canvas_.value_at(*pixel))) {
            text += "   " + status_sign(*verdict) + ' ' + say(*verdict);
        }
    } else if (chart_.design) {
        text = (draggable() ? Ui::tr("Drag the point: %1") : Ui::tr("This design: %1")).arg(pair(*chart_.design));
    }
    if (has_cursors_ && cursors_.size() < 2) {
        text += '\n' + Ui::tr("Click sets cursor A, Shift+click cursor B. The mouse wheel zooms.");
    }
    readouts_[0]->show_text(text.section('\n', 0, 0));
    readouts_[1]->show_text(text.section('\n', 1));
}

void ChartView::place_cursor(std::size_t index, double x) {
    cursors_.resize(std::max(cursors_.size(), index + 1), x);
    cursors_[index] = std::clamp(x, chart_.x.min, chart_.x.max);
    canvas_.set_cursors(cursors_);
    show_readout(std::nullopt);
}

bool ChartView::mouse_event(const QMouseEvent& event) {
    const QPointF pixel = event.position();
    if (event.type() == QEvent::MouseButtonDblClick) {
        reset_view();
        return true;
    }
    if (event.type() == QEvent::MouseButtonPress) {
        pressed_at_ = pixel;
        moved_ = false;
        dragging_ = event.button() == Qt::LeftButton && on_design_point(pixel);
        return dragging_;
    }
    if (event.type() == QEvent::MouseButtonRelease) {
        const bool clicked = QLineF(pixel, pressed_at_).length() < 4.0;
        if (std::exchange(dragging_, false)) {
            show_chart(chart_, outdated_);
            return true;
        }
        zoomed_ = zoomed_ || !clicked;
        if (clicked && has_cursors_ && canvas_.in_plot_area(pixel)) {
            place_cursor(event.button() == Qt::RightButton || event.modifiers().testFlag(Qt::ShiftModifier) ? 1 : 0,
                         canvas_.value_at(pixel).x);
        }
        return false;
    }
    if (dragging_) {
        if (moved_ || QLineF(pixel, pressed_at_).length() >= 3.0) {
            Q_EMIT dragged(canvas_.value_at(pixel), std::exchange(moved_, true));
        }
        return true;
    }
    canvas_.widget()->setCursor(on_design_point(pixel) ? Qt::SizeAllCursor : Qt::CrossCursor);
    show_readout(pixel);
    return false;
}

bool ChartView::key_event(const QKeyEvent& event) {
    const int key = event.key();
    const bool sideways = key == Qt::Key_Left || key == Qt::Key_Right;
    const bool up = key == Qt::Key_Right || key == Qt::Key_Up;
    if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        zoomed_ = true;
        canvas_.zoom_by(key == Qt::Key_Plus ? 0.8 : 1.25);
    } else if (key == Qt::Key_Home || key == Qt::Key_0) {
        reset_view();
    } else if (sideways && has_cursors_) {
        const std::size_t index = event.modifiers().testFlag(Qt::ShiftModifier) ? 1 : 0;
        const auto [from, to] = canvas_.x_range();
        const bool in_view = index < cursors_.size() && cursors_[index] >= from && cursors_[index] <= to;
        place_cursor(index, in_view ? cursors_[index] + (to - from) * (up ? 0.01 : -0.01) : (from + to) / 2.0);
    } else if ((sideways || key == Qt::Key_Up || key == Qt::Key_Down) && draggable()) {
        const FieldSpec* along = sideways ? chart_.x.field : chart_.y.field;
        const FieldSpec* across = sideways ? chart_.y.field : chart_.x.field;
        Q_EMIT stepped(along != nullptr ? along : across, up);
    } else {
        return false;
    }
    return true;
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
        return mouse_event(static_cast<const QMouseEvent&>(*event));
    case QEvent::KeyPress:
        return key_event(static_cast<const QKeyEvent&>(*event));
    case QEvent::Wheel:
        zoomed_ = true;
        return false;
    case QEvent::Leave:
        show_readout(std::nullopt);
        return false;
    case QEvent::FocusIn:
    case QEvent::FocusOut:
        canvas_.show_focus(event->type() == QEvent::FocusIn);
        return false;
    default:
        return false;
    }
}

Result<void> ChartView::save(const QString& path) const {
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        return write_file(path, chart_csv(chart_));
    }
    // The picture shows the range that is in view, in the colours of paper.
    Chart in_view = chart_;
    canvas_.copy_view_to(in_view);
    constexpr QSize size(1000, 500);
    return write_file(path, [&](QIODevice& file) -> Result<void> {
        if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
            QPdfWriter writer(&file);
            writer.setResolution(96);
            writer.setPageLayout({QPageSize(size * 72 / 96), QPageLayout::Portrait, {}});
            paint_chart(*chart_painter(writer), {{}, size}, in_view);
            return {};
        }
        if (!path.endsWith(".png", Qt::CaseInsensitive)) {
            return bad_input(Text::tr("The name of a plot must end in .png, .pdf or .csv."));
        }
        QImage image(size * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2.0);
        paint_chart(*chart_painter(image), {{}, size}, in_view);
        image.save(&file, "PNG");
        return {};
    });
}

void ChartView::ask_and_save() {
    const QString title = Ui::tr("Save the plot");
    const QString path =
        ask_for_output(this, title, qt(chart_.id),
                       {Ui::tr("PNG image (*.png)"), Ui::tr("PDF document (*.pdf)"), Ui::tr("CSV table (*.csv)")});
    if (const auto saved = path.isEmpty() ? Result<void>{} : save(path); !saved) {
        show_error(this, title, describe(saved.error()));
    }
}

} // namespace sb::ui
