#include "core/engine/design_window.hpp"
#include "ui/pages/page.hpp"
#include "ui/plots/chart_view.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/tab_row.hpp"

#include <map>

namespace sb::ui {
namespace {

/// A window is shaded in the background. Until then its last shading stays, pale, under the new design point.
class WindowsPage : public Page {
public:
    explicit WindowsPage(Session& session)
        : Page(session, "windows", Ui::tr("Design windows")), shading_(session.tasks) {
        auto* both = new QWidget;
        auto* column = new QVBoxLayout(both);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(0);
        column->addWidget(tabs_);
        column->addWidget(view_, 1);
        set_results(both);
        view_->canvas().put_legend_below();
        connect(tabs_, &TabRow::chosen, this, [this] { invalidate(); });
        connect(&session, &Session::ranges_found, this, [this] { invalidate(); });
        connect(&session, &Session::updated, this, [this] {
            if (!session_.is_current(shading_for_)) {
                shading_.abandon();
            }
        });
        connect(&session.document, &Document::replaced, this, [this] { shaded_.clear(); });
        connect(view_, &ChartView::dragged, this, [this](Point to, bool continuing) { drag(to, continuing); });
        connect(view_, &ChartView::stepped, this,
                [this](const FieldSpec* field, bool up) { session_.step_part(*field, up); });
    }

private:
    struct Shaded {
        Snapshot of;
        Chart chart;
    };

    void refresh(const Evaluation& evaluation) override {
        name_tabs(evaluation);
        const auto index = static_cast<std::size_t>(tabs_->current());
        const Chart& plain = evaluation.windows.at(index);
        const auto last = shaded_.find(plain.id);
        if (last != shaded_.end() && session_.is_current(last->second.of)) {
            view_->show_chart(last->second.chart);
            return;
        }
        Chart shown = last != shaded_.end() ? last->second.chart : plain;
        shown.design = plain.design;
        shown.standard_values = plain.standard_values;
        view_->show_chart(std::move(shown), plain.x.field != nullptr);
        if (plain.x.field != nullptr && session_.ranged()) {
            start_shading(index);
        }
    }

    void name_tabs(const Evaluation& evaluation) {
        if (network_ == evaluation.network && std::cmp_equal(tabs_->count(), evaluation.windows.size())) {
            return;
        }
        network_ = evaluation.network;
        shading_.abandon();
        shaded_.clear();
        const QSignalBlocker quiet(tabs_);
        tabs_->clear();
        for (const Chart& chart : evaluation.windows) {
            tabs_->add_tab(say(chart.title));
        }
    }

    void start_shading(std::size_t index) {
        if (shading_.running() && shading_index_ == index) {
            return;
        }
        shading_for_ = session_.snapshot();
        shading_index_ = index;
        shading_.start(
            Ui::tr("Shading the design window"),
            [evaluation = session_.evaluation(), resources = session_.resources(), index](Progress& progress) {
                return design_window(*evaluation, index, resources, progress);
            },
            [this](const Result<Chart>& chart) {
                if (chart) {
                    shaded_[chart->id] = {shading_for_, *chart};
                    invalidate();
                }
            });
    }

    /// Pins the parts on the chart's axes at the standard values nearest to the pointer.
    void drag(Point to, bool continuing) {
        const Chart& chart = view_->chart();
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

    TabRow* tabs_ = new TabRow("design_chart.tabs");
    ChartView* view_ = new ChartView("design_chart");
    const Network* network_ = nullptr;
    std::map<std::string, Shaded> shaded_;
    Task shading_;
    Snapshot shading_for_;
    std::size_t shading_index_ = 0;
    bool joins_undo_ = false;
};

} // namespace

Page* make_windows_page(Session& session) {
    return new WindowsPage(session);
}

} // namespace sb::ui
