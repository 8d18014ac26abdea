#include "ui/pages/page.hpp"
#include "ui/pages/schematic_view.hpp"
#include "ui/plots/chart_view.hpp"
#include "ui/plots/waveforms.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/two_views.hpp"

namespace sb::ui {
namespace {

class SchematicPage : public Page {
public:
    explicit SchematicPage(Session& session)
        : Page(session, "schematic", Ui::tr("Schematic")),
          view_(new SchematicView(session, SchematicView::Extent::whole)) {
        both_ = new TwoViews(Qt::Vertical, {view_, Ui::tr("Back to the schematic")},
                             {waveform_, Ui::tr("Waveform of the part")});
        both_->setSizes({1350, 1000});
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
