#pragma once

#include "core/model/evaluation.hpp"
#include "ui/widgets/colours.hpp"

#include <QPainter>

namespace sb::ui {

/// Where a part was drawn, with its label.
struct PartArea {
    std::string name;
    QRectF area;
};

/// Draws the network's schematic in vectors, as large as fits `box`, with live values.
std::vector<PartArea> paint_schematic(QPainter& painter, const QRectF& box, const Evaluation& evaluation,
                                      const Colours& colours, std::string_view selected_part = {});

} // namespace sb::ui
