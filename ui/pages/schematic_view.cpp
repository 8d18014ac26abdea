#include "ui/pages/schematic_view.hpp"

#include "ui/forms/part_details.hpp"
#include "ui/schematic/compact_painting.hpp"
#include "ui/text/wording.hpp"

#include <QMouseEvent>

namespace sb::ui {

SchematicView::SchematicView(Session& session, Extent extent) : session_(session), extent_(extent) {
    setObjectName(extent == Extent::cell ? "cell_view" : "schematic_view");
    setAccessibleName(Ui::tr("Schematic"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    for (const auto signal : {&Session::updated, &Session::selection_changed}) {
        connect(&session, signal, this, qOverload<>(&QWidget::update));
    }
}

std::string SchematicView::part_at(QPointF position) const {
    const auto hit =
        std::ranges::find_if(areas_, [&](const PartArea& each) { return each.area.contains(position); });
    return hit == areas_.end() ? "" : hit->name;
}

bool SchematicView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const std::string name = part_at(static_cast<QHelpEvent*>(event)->pos());
        const Part* part = session_.current() ? session_.evaluation()->find_part(name) : nullptr;
        setToolTip(part != nullptr ? as_rich_text(part_tooltip(*part)) : QString());
    }
    return QWidget::event(event);
}

void SchematicView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours(palette());
    painter.fillRect(rect(), colours.ground);
    areas_.clear();
    const auto& evaluation = session_.evaluation();
    if (!evaluation) {
        return;
    }
    if (extent_ == Extent::whole) {
        areas_ = paint_schematic(painter, QRectF(rect()).adjusted(8, 8, -8, -8), *evaluation, colours,
                                 session_.selected_part());
        return;
    }
    painter.setOpacity(session_.current() ? 1.0 : 0.25);
    areas_ = paint_compact_schematic(painter, QRectF(rect()).adjusted(2, 4, -2, -4), *evaluation, colours,
                                     session_.selected_part());
}

void SchematicView::mousePressEvent(QMouseEvent* event) {
    session_.select_part(part_at(event->position()));
}

} // namespace sb::ui
