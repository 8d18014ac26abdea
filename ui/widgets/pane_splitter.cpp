#include "ui/widgets/pane_splitter.hpp"

#include <QSettings>

namespace sb::ui {

PaneSplitter::PaneSplitter(const QString& object_name, Qt::Orientation orientation, QWidget* first, QWidget* other,
                           Division division)
    : QSplitter(orientation), division_(std::move(division)) {
    setObjectName(object_name);
    setChildrenCollapsible(false);
    addWidget(first);
    addWidget(other);
    share_ = QSettings().value(settings_key()).toDouble();
    connect(this, &QSplitter::splitterMoved, this, [this] {
        share_ = static_cast<double>(sizes().front()) / total();
        QSettings().setValue(settings_key(), share_);
    });
}

int PaneSplitter::total() const {
    return std::max(1, (orientation() == Qt::Horizontal ? width() : height()) - handleWidth());
}

void PaneSplitter::arrange() {
    const int first = share_ > 0.0 && share_ < 1.0 ? qRound(share_ * total()) : division_(total());
    setSizes({first, std::max(1, total() - first)});
}

void PaneSplitter::reset() {
    share_ = 0.0;
    QSettings().remove(settings_key());
    arrange();
}

void PaneSplitter::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    arrange();
}

} // namespace sb::ui
