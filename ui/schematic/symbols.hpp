#pragma once

#include "core/model/schematic.hpp"

#include <QPainterPath>

namespace sb::ui {

/// The lines of an IEC 60617 symbol, in the schematic's own units.
[[nodiscard]] QPainterPath symbol_outline(const Schematic::Symbol& symbol);
/// The same, with a core beside a winding, for one that is drawn apart from its other winding.
[[nodiscard]] QPainterPath detached_outline(const Schematic::Symbol& symbol);

} // namespace sb::ui
