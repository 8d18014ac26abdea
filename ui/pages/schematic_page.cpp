#include "ui/pages/page.hpp"
#include "ui/schematic/painting.hpp"
#include "ui/text/wording.hpp"

#include <QMouseEvent>

namespace sb::ui {
namespace {

class SchematicView : public QWidget {
public:
    explicit SchematicView(Session& session) : session_(session) {
        setObjectName("schematic_view");
        setAccessibleName(Ui::tr("Schematic"));
        connect(&session, &Session::selection_changed, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Colours colours(palette());
        painter.fillRect(rect(), colours.ground);
        if (const auto& evaluation = session_.evaluation()) {
            areas_ = paint_schematic(painter, QRectF(rect()).adjusted(8, 8, -8, -8), *evaluation, colours,
                                     session_.selected_part());
        }
    }
    void mousePressEvent(QMouseEvent* event) override {
        const auto hit = std::find_if(areas_.begin(), areas_.end(),
                                      [&](const PartArea& each) { return each.area.contains(event->position()); });
        session_.select_part(hit == areas_.end() ? "" : hit->name);
    }

private:
    Session& session_;
    std::vector<PartArea> areas_;
};

class SchematicPage : public Page {
public:
    explicit SchematicPage(Session& session)
        : Page(session, "schematic", Ui::tr("Schematic")), view_(new SchematicView(session)) {
        set_results(view_);
    }

private:
    void refresh(const Evaluation& /*evaluation*/) override { view_->update(); }

    SchematicView* view_;
};

} // namespace

Page* make_schematic_page(Session& session) {
    return new SchematicPage(session);
}

} // namespace sb::ui
