#include "ui/plots/legend.hpp"

#include "ui/plots/qcustomplot_library.hpp"
#include "ui/widgets/colours.hpp"

namespace sb::ui {

bool fit_legend(QCPLegend& legend, int height) {
    const std::pair before(legend.rowSpacing(), legend.font());
    for (const auto& [spacing, pixels] : {std::pair(3, 11), {0, 11}, {0, 10}, {0, 9}, {0, 8}}) {
        legend.setRowSpacing(spacing);
        legend.setFont(drawing_font(pixels));
        legend.setIconSize(30, pixels + 3);
        if (legend.minimumOuterSizeHint().height() <= height) {
            break;
        }
    }
    return std::pair(legend.rowSpacing(), legend.font()) != before;
}

bool has_room(const QCPLegend& legend) {
    return legend.minimumOuterSizeHint().height() <= legend.outerRect().height();
}

} // namespace sb::ui
