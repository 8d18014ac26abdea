#include "ui/pages/page.hpp"
#include "ui/plots/budget.hpp"
#include "ui/plots/chart_view.hpp"
#include "ui/text/wording.hpp"

#include <QScrollArea>

namespace sb::ui {
namespace {

class BudgetPage : public Page {
public:
    explicit BudgetPage(Session& session) : Page(session, "budget", Ui::tr("Voltage budget")) {
        explanation_->setObjectName("budget_explanation");
        auto* results = new QWidget;
        auto* layout = new QVBoxLayout(results);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(2);
        layout->addWidget(explanation_);
        layout->addWidget(view_, 1);
        view_->canvas().put_legend_below();
        auto* scroll = new QScrollArea;
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setFocusPolicy(Qt::NoFocus);
        scroll->setWidgetResizable(true);
        scroll->setWidget(results);
        set_results(scroll);
    }

private:
    void refresh(const Evaluation& evaluation) override {
        explanation_->show_text(budget_explanation(evaluation));
        const Chart chart = budget_chart(evaluation);
        // A line for each row, and six for the axis, the legend and the buttons.
        view_->setMinimumHeight(static_cast<int>(chart.y.categories.size() + 6) * fontMetrics().lineSpacing());
        view_->show_chart(chart);
    }

    ShortLabel* explanation_ = new ShortLabel;
    ChartView* view_ = new ChartView("budget_chart");
};

} // namespace

Page* make_budget_page(Session& session) {
    return new BudgetPage(session);
}

} // namespace sb::ui
