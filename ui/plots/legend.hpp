#pragma once

class QCPLegend;

namespace sb::ui {

/// Sets the entries closer, and then smaller, until they fit into `height`. True if that has changed them.
bool fit_legend(QCPLegend& legend, int height);
/// Whether the entries have the height that they need.
[[nodiscard]] bool has_room(const QCPLegend& legend);

} // namespace sb::ui
