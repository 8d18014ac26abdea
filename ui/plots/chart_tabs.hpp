#pragma once

#include "ui/plots/chart_view.hpp"
#include "ui/widgets/tab_row.hpp"

namespace sb::ui {

/// Several charts of which one is drawn at a time.
class ChartTabs : public QWidget {
public:
    explicit ChartTabs(const QString& object_name);

    /// The chart that was in front stays in front.
    void show_charts(std::vector<Chart> charts);
    [[nodiscard]] ChartView& view() { return *view_; }

private:
    TabRow* bar_;
    ChartView* view_;
    std::vector<Chart> charts_;
};

} // namespace sb::ui
