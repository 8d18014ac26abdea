#include "ui/widgets/line_label.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/symbol_text.hpp"

#include <QPainter>

#include <utility>

namespace sb::ui {

LineLabel::LineLabel(const QString& object_name) {
    setObjectName(object_name);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() + 2);
}

void LineLabel::show_text(const QString& text, const QString& tip, const QString& brief) {
    brief_ = brief;
    if (const QString& whole = tip.isEmpty() ? text : tip; std::exchange(tip_, whole) != whole) {
        setToolTip(whole.isEmpty() ? QString() : as_rich_text(whole));
    }
    if (std::exchange(text_, text) != text) {
        setAccessibleName(text);
        update();
    }
}

void LineLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    constexpr double narrowest = 0.8;
    const QString line = without_controls(text_);
    const double fit = width() / (fontMetrics().horizontalAdvance(line) + 1.0);
    if (fit >= narrowest && fit < 1.0) {
        painter.scale(fit, 1.0);
    }
    draw_symbol_line(painter, QPointF(0, 1 + fontMetrics().ascent()),
                     fit >= narrowest
                         ? line
                         : fontMetrics().elidedText(brief_.isEmpty() ? line : brief_, Qt::ElideRight, width()));
}

} // namespace sb::ui
