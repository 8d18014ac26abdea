#pragma once

#include "ui/schematic/painting.hpp"

namespace sb::ui {

/// Draws only the panel of the schematic that holds the network, as large as fits `box`. The text keeps a legible
/// size, and gives the ratings only where there is room.
std::vector<PartArea> paint_compact_schematic(QPainter& painter, const QRectF& box, const Evaluation& evaluation,
                                              const Colours& colours, std::string_view selected_part);

} // namespace sb::ui
