#include "ui/plots/chart_tabs.hpp"

#include "ui/text/wording.hpp"

#include <QBoxLayout>

namespace sb::ui {

ChartTabs::ChartTabs(const QString& object_name) : view_(new ChartView(object_name)) {
    bar_->setObjectName(object_name + ".tabs");
    bar_->setExpanding(false);
    bar_->setDrawBase(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(bar_);
    layout->addWidget(view_, 1);
    connect(bar_, &QTabBar::currentChanged, this,
            [this](int index) { view_->show_chart(charts_.at(static_cast<std::size_t>(index))); });
}

void ChartTabs::show_charts(std::vector<Chart> charts) {
    const bool same = std::equal(charts.begin(), charts.end(), charts_.begin(), charts_.end(),
                                 [](const Chart& a, const Chart& b) { return a.id == b.id; });
    charts_ = std::move(charts);
    if (!same) {
        const QSignalBlocker quiet(bar_);
        while (bar_->count() > 0) {
            bar_->removeTab(0);
        }
        for (const Chart& chart : charts_) {
            bar_->addTab(say(chart.title));
        }
    }
    view_->show_chart(charts_.empty() ? Chart{} : charts_.at(static_cast<std::size_t>(bar_->currentIndex())));
}

} // namespace sb::ui
