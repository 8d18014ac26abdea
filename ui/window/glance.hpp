#pragma once

#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// Peak voltage, junction temperature, loss and part count, which stay in view above every tab.
[[nodiscard]] QWidget* make_glance(Session& session);

} // namespace sb::ui
