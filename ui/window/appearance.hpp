#pragma once

#include <QString>

namespace sb::ui {

/// `light`, `dark`, or `system` for the palette that the desktop gave the program.
void set_appearance(const QString& appearance);

} // namespace sb::ui
