#pragma once

#include <QLabel>
#include <QPainter>

/// Text in which datasheet symbols have their subscripts. It takes no more room than the plain text would.
namespace sb::ui {

void draw_symbol_line(QPainter& painter, QPointF baseline, const QString& line);
/// Wrapped at words, from the top left.
void draw_symbol_text(QPainter& painter, const QRect& box, const QString& text);

/// A label of plain text, aligned to the left, that draws them.
class SymbolLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace sb::ui
