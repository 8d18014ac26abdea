#include "ui/window/findings_panel.hpp"

#include "ui/text/wording.hpp"
#include "ui/widgets/widgets.hpp"

#include <QBoxLayout>

namespace sb::ui {

FindingsPanel::FindingsPanel(QSplitter* both) : both_(both) {
    tabs_->add_tab(Ui::tr("Checks"));
    tabs_->add_tab(Ui::tr("Parts"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(tabs_);
    layout->addWidget(both, 1);
    connect(tabs_, &TabRow::chosen, this, [this] { arrange(); });
}

void FindingsPanel::reveal(const QWidget& widget) {
    if (both_->isAncestorOf(&widget)) {
        tabs_->choose(both_->widget(0)->isAncestorOf(&widget) ? 1 : 0);
    }
}

void FindingsPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    arrange();
}

void FindingsPanel::arrange() {
    const bool narrow = is_narrow(*this);
    tabs_->setVisible(narrow);
    both_->widget(0)->setVisible(!narrow || tabs_->current() == 1);
    both_->widget(1)->setVisible(!narrow || tabs_->current() == 0);
}

} // namespace sb::ui
