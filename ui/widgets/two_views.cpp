#include "ui/widgets/two_views.hpp"

#include "ui/widgets/widgets.hpp"

#include <utility>

namespace sb::ui {

TwoViews::TwoViews(Qt::Orientation orientation, const View& first, const View& second)
    : QSplitter(orientation), invitations_{first.invitation, second.invitation} {
    addWidget(first.widget);
    addWidget(second.widget);
    switch_->setObjectName("switch_view");
    switch_->hide();
    connect(switch_, &QPushButton::clicked, this, [this] {
        second_ = !second_;
        arrange();
    });
}

void TwoViews::offer_second(bool offered) {
    offered_ = offered;
    arrange();
}

void TwoViews::prefer_second() {
    second_ = true;
    arrange();
}

void TwoViews::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    // The switch takes height too, so it must not decide whether it is needed.
    const int room = height() + (switch_->isVisible() ? switch_->height() : 0);

    const bool cramped = orientation() == Qt::Horizontal ? is_narrow(*this) : room < 22 * fontMetrics().height();
    if (std::exchange(cramped_, cramped) != cramped) {
        arrange();
        Q_EMIT cramped_changed(cramped);
    }
}

void TwoViews::arrange() {
    const bool alone = cramped_ && offered_;
    widget(0)->setVisible(!alone || !second_);
    widget(1)->setVisible(offered_ && (!alone || second_));
    switch_->setText(invitations_.at(second_ ? 0 : 1));
    switch_->setVisible(alone);
}

} // namespace sb::ui
