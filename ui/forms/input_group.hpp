#pragma once

#include "core/networks/network.hpp"

#include <QBoxLayout>
#include <QGridLayout>
#include <QToolButton>

namespace sb::ui {

/// A heading of the form, and the inputs that fold away under it. The settings remember which are open.
class InputGroup : public QWidget {
public:
    explicit InputGroup(const Section& section);

    /// Beside the heading, and below it whether or not the group is open.
    void add_beside(QWidget* widget) { head_->addWidget(widget); }
    void add_notice(QWidget* widget) { static_cast<QBoxLayout*>(layout())->insertWidget(1, widget); }
    [[nodiscard]] QGridLayout& grid() { return *grid_; }
    void unfold() { heading_->setChecked(true); }
    /// What the heading says of the inputs under it. The group opens when they come to have a problem.
    void summarise(const QString& summary, bool troubled);

private:
    QString title_;
    QToolButton* heading_ = new QToolButton;
    QHBoxLayout* head_ = new QHBoxLayout;
    QGridLayout* grid_ = new QGridLayout;
    bool troubled_ = false;
};

} // namespace sb::ui
