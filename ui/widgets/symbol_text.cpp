#include "ui/widgets/symbol_text.hpp"

#include "ui/text/subscripts.hpp"

#include <QTextLayout>

namespace sb::ui {

void draw_symbol_line(QPainter& painter, QPointF baseline, const QString& line) {
    const QFont usual = painter.font();
    const auto put = [&](const QString& piece, const QFont& font, double drop) {
        painter.setFont(font);
        painter.drawText(baseline + QPointF(0.0, drop), piece);
        baseline.rx() += QFontMetricsF(font).horizontalAdvance(piece);
    };
    qsizetype done = 0;
    for (const auto& [start, length] : subscripts_in(line)) {
        const int pixels = QFontInfo(usual).pixelSize();
        QFont small = usual;
        small.setPixelSize(qRound(0.78 * pixels));
        put(line.mid(done, start - done), usual, 0.0);
        put(line.mid(start, length), small, 0.17 * pixels);
        done = start + length;
    }
    if (done > 0) {
        painter.setFont(usual);
    }
    painter.drawText(baseline, line.mid(done));
}

void draw_symbol_text(QPainter& painter, const QRect& box, const QString& text) {
    if (subscripts_in(text).isEmpty()) {
        painter.drawText(box, static_cast<int>(Qt::AlignTop) | Qt::TextWordWrap, text);
        return;
    }
    const QFontMetrics metrics = painter.fontMetrics();
    QPointF baseline(box.left(), box.top() + metrics.ascent());
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(paragraph, painter.font());
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(box.width());
            draw_symbol_line(painter, baseline, paragraph.mid(line.textStart(), line.textLength()));
            baseline.ry() += metrics.lineSpacing();
        }
        layout.endLayout();
    }
}

void SymbolLabel::paintEvent(QPaintEvent* event) {
    if (!alignment().testFlag(Qt::AlignLeft) || subscripts_in(text()).isEmpty()) {
        QLabel::paintEvent(event);
        return;
    }
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    QRect box = contentsRect();
    box.setWidth(wordWrap() ? box.width() : QWIDGETSIZE_MAX / 2);
    if (alignment().testFlag(Qt::AlignVCenter)) {
        box.translate(
            0, std::max(0, box.height() - fontMetrics().boundingRect(box, Qt::TextWordWrap, text()).height()) / 2);
    }
    draw_symbol_text(painter, box, text());
}

} // namespace sb::ui
