#include "ui/widgets/flow_layout.hpp"

namespace sb::ui {

FlowLayout::FlowLayout(int gap) {
    setContentsMargins(0, 0, 0, 0);
    QLayout::setSpacing(gap);
}

QSize FlowLayout::minimumSize() const {
    QSize size(0, 0);
    for (const QLayoutItem* item : items_) {
        size = size.expandedTo(item->sizeHint());
    }
    return size;
}

void FlowLayout::setGeometry(const QRect& room) {
    QLayout::setGeometry(room);
    arrange(room, true);
}

int FlowLayout::arrange(const QRect& room, bool move) const {
    const int line = minimumSize().height();
    QPoint next = room.topLeft();
    for (QLayoutItem* item : items_) {
        if (item->isEmpty()) {
            continue;
        }
        const int width = item->sizeHint().width();
        if (next.x() > room.left() && next.x() + width > room.left() + room.width()) {
            next = {room.left(), next.y() + line + spacing() / 2};
        }
        if (move) {
            item->setGeometry({next, QSize(width, line)});
        }
        next.rx() += width + spacing();
    }
    return next.y() + line - room.top();
}

} // namespace sb::ui
