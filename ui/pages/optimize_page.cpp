#include "ui/pages/page.hpp"
#include "ui/plots/chart_view.hpp"
#include "ui/tables/study_tables.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/flow_layout.hpp"
#include "ui/widgets/table_view.hpp"
#include "ui/widgets/two_views.hpp"

#include <QCheckBox>
#include <QPushButton>

namespace sb::ui {
namespace {

class OptimizePage : public Page {
public:
    explicit OptimizePage(Session& session) : Page(session, "optimize", Ui::tr("Optimize")) {
        auto* search = new QPushButton(Ui::tr("Search"));
        verify_->setObjectName("optimize_verify");
        verify_->setChecked(true);
        auto* controls = new FlowLayout;
        controls->addWidget(search);
        controls->addWidget(verify_);

        layout_->addLayout(controls);

        auto* splitter = new TwoViews(Qt::Horizontal, {table_, Ui::tr("Table")}, {view_, Ui::tr("Chart")});
        controls->addWidget(splitter->view_switch());
        connect(splitter, &TwoViews::cramped_changed, this,
                [this](bool cramped) { view_->canvas().put_legend_below(!cramped); });
        splitter->setSizes({1550, 1000});
        view_->canvas().put_legend_below();
        auto* results = new QWidget;
        auto* layout = new QVBoxLayout(results);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(summary_);
        layout->addWidget(splitter, 1);
        controls->addWidget(new QLabel(Ui::tr("Click a row to apply it; Ctrl+Z undoes the change.")));
        set_results(results);
        connect(search, &QPushButton::clicked, this, [this] { run(); });
        connect(table_, &QTableWidget::cellClicked, this, [this](int row) { apply(row); });
        connect(table_, &QTableWidget::cellActivated, this, [this](int row) { apply(row); });
    }

    void run() override {
        if (!session_.current()) {
            return;
        }
        // With an alternative applied all parts are pinned, so the search starts from what it came from.
        const Snapshot asked = found_ && holds_now() ? searched_ : session_.snapshot();
        trouble_.clear();
        search_.start(
            Ui::tr("Optimizing"),
            [design = asked.design, resources = session_.resources(), verify = verify_->isChecked()](
                Progress& progress) { return optimize(design, resources, verify, progress); },
            [this, asked](const Result<Optimization>& result) {
                if (result) {
                    found_ = *result;
                    searched_ = asked;
                    summary_->setText(optimization_summary(*result));
                    table_->show_table(alternatives_table(*result));
                } else {
                    trouble_ = result.error().kind == Failure::Kind::interrupted
                                   ? Ui::tr("The search was cancelled.")
                                   : describe(result.error());
                }
                invalidate();
            });
        invalidate();
    }

private:
    /// Whether the design is the one that was searched, or that one with an alternative applied.
    [[nodiscard]] bool holds_now() const {
        return found_ && (session_.is_current(searched_) ||
                          std::any_of(found_->ranked.begin(), found_->ranked.end(), [&](const Alternative& each) {
                              return session_.is_current({each.applied_to(searched_.design), searched_.stock});
                          }));
    }

    void refresh(const Evaluation& evaluation) override {
        if (search_.running() || !trouble_.isEmpty()) {
            veil(search_.running() ? Ui::tr("Optimizing") + "…" : trouble_);
        } else if (!found_) {
            veil(Ui::tr("Search finds the standard values of the unpinned parts with the best trade-off between "
                        "peak voltage and loss."));
        } else if (!holds_now()) {
            veil(Ui::tr("Out of date: the inputs have changed. Search again."));
        } else {
            Chart chart = found_->trade_off;
            chart.design = Point{evaluation.total_loss().value(), evaluation.peak_voltage.value()};
            view_->show_chart(chart);
        }
    }

    void apply(int row) {
        if (!found_ || !veil_text().isEmpty()) {
            return;
        }
        std::vector<Edit> edits;
        for (const auto& [field, value] : found_->ranked.at(static_cast<std::size_t>(row)).parts) {
            edits.push_back({field, spell_field(value)});
        }
        session_.document.edit(edits, Ui::tr("Alternative %1").arg(row + 1));
    }

    Task search_{session_.tasks};
    QCheckBox* verify_ = new QCheckBox(Ui::tr("Verify in ngspice"));
    QLabel* summary_ = wrapping_label({}, "optimize_summary");
    TableView* table_ = new TableView("alternatives");
    ChartView* view_ = new ChartView("trade_off");
    std::optional<Optimization> found_;
    Snapshot searched_;
    QString trouble_;
};

} // namespace

Page* make_optimize_page(Session& session) {
    return new OptimizePage(session);
}

} // namespace sb::ui
