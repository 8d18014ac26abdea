#pragma once

#include "core/board/layout.hpp"

#include <QStringList>

namespace sb::ui {

/// In the format of KiCad 6, which all later versions open, with its symbols embedded.
[[nodiscard]] QByteArray kicad_schematic(const Evaluation& evaluation, const BoardSheet& sheet);
/// The numbers of a component's pins, in the order of its nets.
[[nodiscard]] QStringList kicad_pins(const Placed& component);

} // namespace sb::ui
