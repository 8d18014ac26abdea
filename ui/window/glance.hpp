#pragma once

#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// Peak voltage, junction temperature, loss and part count, which stay in view above every tab.
[[nodiscard]] QWidget* make_glance(Session& session);
/// While a paper's example is open and unchanged, its results beside ours.
[[nodiscard]] QWidget* make_paper_note(Session& session);

} // namespace sb::ui
