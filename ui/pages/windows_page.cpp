#include "ui/pages/page.hpp"
#include "ui/plots/chart_tabs.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

class WindowsPage : public Page {
public:
    explicit WindowsPage(Session& session) : Page(session, "windows", Ui::tr("Design windows")) {
        set_results(charts_);
        connect(&charts_->view(), &ChartView::dragged, this,
                [this](Point to, bool continuing) { drag(to, continuing); });
        connect(&charts_->view(), &ChartView::stepped, this,
                [this](const FieldSpec* field, bool up) { session_.step_part(*field, up); });
    }

private:
    void refresh(const Evaluation& evaluation) override { charts_->show_charts(evaluation.windows); }

    /// Pins the parts on the chart's axes at the standard values nearest to the pointer.
    void drag(Point to, bool continuing) {
        const Chart& chart = charts_->view().chart();
        Document& document = session_.document;
        const Catalogue catalogue(document.design(), session_.resources().stock.get());
        std::vector<Edit> edits;
        QStringList names;
        for (const auto& [field, position] : {std::pair(chart.x.field, to.x), std::pair(chart.y.field, to.y)}) {
            if (field != nullptr) {
                const double inside = std::clamp(position, field->range.min, field->range.max);
                const double value = catalogue.offered(field->unit, inside, inside, field->range).front().nominal;
                edits.push_back({field, spell_field(Measure(value, field->unit))});
                names << qt(field->name());
            }
        }
        joins_undo_ = joins_undo_ && continuing;
        joins_undo_ = document.edit(edits, names.join(", "), joins_undo_) || joins_undo_;
    }

    ChartTabs* charts_ = new ChartTabs("design_chart");
    bool joins_undo_ = false;
};

} // namespace

Page* make_windows_page(Session& session) {
    return new WindowsPage(session);
}

} // namespace sb::ui
