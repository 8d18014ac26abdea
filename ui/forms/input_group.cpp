#include "ui/forms/input_group.hpp"

#include "ui/text/wording.hpp"

#include <QSettings>

namespace sb::ui {

InputGroup::InputGroup(const Section& section) : title_(say(section.title)) {
    auto* body = new QWidget;
    body->setLayout(grid_);
    grid_->setContentsMargins(6, 0, 0, 6);
    grid_->setVerticalSpacing(2);
    grid_->setHorizontalSpacing(4);
    grid_->setColumnStretch(2, 1);
    QFont bold = heading_->font();
    bold.setBold(true);
    heading_->setFont(bold);
    heading_->setObjectName("group." + qt(section.table));
    heading_->setText(title_);
    heading_->setCheckable(true);
    heading_->setStyleSheet("QToolButton { border: none; } QToolButton:focus { text-decoration: underline; }");
    heading_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading_->setIconSize({9, 9});
    heading_->setMinimumHeight(fontMetrics().height() + 6);
    head_->addWidget(heading_);
    head_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(head_);
    layout->addWidget(body);

    const QString key = "open/" + qt(section.table) + '_';
    const auto show_body = [this, body](bool open) {
        heading_->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        body->setHidden(!open);
    };
    heading_->setChecked(QSettings().value(key, section.table == "stack" || section.table == "driver").toBool());
    show_body(heading_->isChecked());
    connect(heading_, &QToolButton::toggled, this, show_body);
    connect(heading_, &QToolButton::clicked, this, [key](bool open) { QSettings().setValue(key, open); });
}

void InputGroup::summarise(const QString& summary, bool troubled) {
    heading_->setText(title_ + QString(summary).replace('&', "&&") +
                      (troubled ? ' ' + status_sign(Status::fail) : QString()));
    if (!std::exchange(troubled_, troubled) && troubled) {
        unfold();
    }
}

} // namespace sb::ui
