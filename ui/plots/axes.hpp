#pragma once

#include "core/model/chart.hpp"
#include "ui/widgets/colours.hpp"

class QCPAxis;

namespace sb::ui {

/// Breaks the title, and shrinks a long word, where it would reach beyond the plot. True if that has changed it.
bool wrap_title(QCPAxis& axis);
/// With `keep_view` its range and scale stay.
void style_axis(QCPAxis* shown, const Axis& axis, const Colours& colours, bool keep_view);

} // namespace sb::ui
