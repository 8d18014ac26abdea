#pragma once

#include <QWidget>

namespace sb::ui {

/// Opens the manual, which is built into the program, in a window of its own.
void show_manual(QWidget& parent);
void show_about(QWidget& parent);

} // namespace sb::ui
