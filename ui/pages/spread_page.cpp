#include "ui/pages/page.hpp"
#include "ui/plots/chart_tabs.hpp"
#include "ui/tables/study_tables.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

class SpreadPage : public Page {
public:
    explicit SpreadPage(Session& session) : Page(session, "spread", Ui::tr("Monte Carlo")) {
        auto* results = new QWidget;
        auto* layout = new QVBoxLayout(results);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(summary_);
        layout->addWidget(charts_, 1);
        set_results(results);
    }

private:
    void refresh(const Evaluation& evaluation) override {
        calculate(
            Ui::tr("Monte Carlo analysis"),
            [shared = session_.evaluation(), resources = session_.resources()](Progress& progress) {
                return study_yield(*shared, resources, progress);
            },
            [this, spreads = evaluation.spreads](const Yield& yield) {
                std::vector<Chart> charts = yield.charts;
                charts.insert(charts.end(), spreads.begin(), spreads.end());
                summary_->setText(yield_summary(yield));
                charts_->show_charts(charts);
            });
    }

    QLabel* summary_ = wrapping_label({}, "yield_summary");
    ChartTabs* charts_ = new ChartTabs("spread_chart");
};

} // namespace

Page* make_spread_page(Session& session) {
    return new SpreadPage(session);
}

} // namespace sb::ui
