#include "ui/pages/page.hpp"
#include "ui/plots/chart_view.hpp"
#include "ui/plots/waveforms.hpp"
#include "ui/schematic/painting.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/two_views.hpp"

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
        both_ = new TwoViews(Qt::Vertical, {view_, Ui::tr("Back to the schematic")},
                             {waveform_, Ui::tr("Waveform of the part")});
        both_->setSizes({1000, 1000});
        set_results(both_);
        layout_->addWidget(both_->view_switch(), 0, Qt::AlignLeft);
        both_->offer_second(false);
        hint_->setForegroundRole(QPalette::PlaceholderText);
        layout_->addWidget(hint_);
        connect(&session, &Session::selection_changed, this, [this] {
            both_->prefer_second();
            invalidate();
        });
    }

private:
    void refresh(const Evaluation& evaluation) override {
        view_->update();
        const auto run =
            std::ranges::find_if(evaluation.simulations, [](const auto& each) { return !each->request.bare; });
        const bool simulated = run != evaluation.simulations.end();
        Chart chart = simulated ? part_chart(evaluation.design, **run, session_.selected_part()) : Chart{};
        const bool shown = !chart.curves.empty();
        both_->offer_second(shown);
        hint_->setVisible(!shown);
        hint_->show_text(simulated ? Ui::tr("Click a part to see its waveform.")
                                   : Ui::tr("Once the design is simulated, a click on a part shows its waveform."));
        if (shown) {
            waveform_->show_chart(std::move(chart));
        }
    }

    ShortLabel* hint_ = new ShortLabel;
    ChartView* waveform_ = new ChartView("part_waveform");
    SchematicView* view_;
    TwoViews* both_ = nullptr;
};

} // namespace

Page* make_schematic_page(Session& session) {
    return new SchematicPage(session);
}

} // namespace sb::ui
