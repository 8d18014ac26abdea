#include "ui/window/first_view.hpp"

#include "ui/pages/schematic_view.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/two_views.hpp"
#include "ui/window/glance.hpp"

#include <QBoxLayout>

namespace sb::ui {

QWidget* make_first_view(Session& session, QWidget* design_windows) {
    auto* sheet = new QWidget;
    sheet->setBackgroundRole(QPalette::Base);
    sheet->setAutoFillBackground(true);
    sheet->setMinimumWidth(240);
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(6, 0, 4, 2);
    column->setSpacing(0);
    column->addWidget(new SchematicView(session, SchematicView::Extent::cell), 1);
    column->addWidget(make_paper_note(session));

    auto* both =
        new TwoViews(Qt::Horizontal, {sheet, Ui::tr("Schematic")}, {design_windows, design_windows->windowTitle()});
    both->setChildrenCollapsible(false);
    both->setSizes({4700, 5300});
    both->prefer_second();

    auto* view = new QWidget;
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(both, 1);
    layout->addWidget(both->view_switch(), 0, Qt::AlignLeft);
    return view;
}

} // namespace sb::ui
