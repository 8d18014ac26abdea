#pragma once

#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// The schematic of one cell, with the note of a paper's example below it, beside the design windows.
[[nodiscard]] QWidget* make_first_view(Session& session, QWidget* design_windows);

} // namespace sb::ui
