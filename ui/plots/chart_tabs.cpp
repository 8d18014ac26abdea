#include "ui/plots/chart_tabs.hpp"

#include "ui/text/wording.hpp"

#include <QBoxLayout>

namespace sb::ui {

ChartTabs::ChartTabs(const QString& object_name)
    : bar_(new TabRow(object_name + ".tabs")), view_(new ChartView(object_name)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(bar_);
    layout->addWidget(view_, 1);
    connect(bar_, &TabRow::chosen, this,
            [this](int index) { view_->show_chart(charts_.at(static_cast<std::size_t>(index))); });
}

void ChartTabs::show_charts(std::vector<Chart> charts) {
    const bool same = std::equal(charts.begin(), charts.end(), charts_.begin(), charts_.end(),
                                 [](const Chart& a, const Chart& b) { return a.id == b.id; });
    charts_ = std::move(charts);
    if (!same) {
        const QSignalBlocker quiet(bar_);
        bar_->clear();
        for (const Chart& chart : charts_) {
            bar_->add_tab(say(chart.title));
        }
    }
    view_->show_chart(charts_.empty() ? Chart{} : charts_.at(static_cast<std::size_t>(bar_->current())));
}

} // namespace sb::ui
