#pragma once

#include "core/networks/network.hpp"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace sb::ui {

/// The headings of the form, in the order of work. They are the tables of the design file, except that the gate
/// skew stands under the driver and the parasitics under a heading of their own.
[[nodiscard]] std::vector<Section> form_sections();
[[nodiscard]] std::string_view form_section_of(const FieldSpec& field);

/// A heading of the form, and the inputs that fold away under it. The settings remember which are open.
class InputGroup : public QWidget {
public:
    explicit InputGroup(const Section& section);

    void add_beside(QWidget* widget) { head_->addWidget(widget); }
    [[nodiscard]] QGridLayout& grid() { return *grid_; }
    void unfold() { heading_->setChecked(true); }
    /// What the heading says of the inputs under it. With `may_open`, the group opens when they come to have an
    /// error.
    void summarise(const QString& summary, int assumed, Status status, bool may_open);

private:
    QString title_;
    QToolButton* heading_ = new QToolButton;
    QLabel* assumed_ = new QLabel;
    QHBoxLayout* head_ = new QHBoxLayout;
    QGridLayout* grid_ = new QGridLayout;
    bool troubled_ = false;
};

} // namespace sb::ui
