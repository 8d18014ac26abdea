#pragma once

#include "core/model/chart.hpp"
#include "ui/widgets/colours.hpp"

#include <memory>

class QCustomPlot;

namespace sb::ui {

/// Draws a chart's regions behind its curves, and its limits with their labels in front of them.
class VerdictLayers {
public:
    explicit VerdictLayers(QCustomPlot& plot);

    /// The regions of a chart that is `outdated` are drawn pale.
    void show(const Chart& chart, const Colours& colours, bool outdated);

    struct Content;

private:
    std::shared_ptr<Content> content_;
};

/// How a region of this verdict is filled. One that fails is hatched, to tell it from the rest of the plot.
[[nodiscard]] QBrush region_brush(Status status, const Colours& colours);

} // namespace sb::ui
