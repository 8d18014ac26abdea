#pragma once

#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// Shows itself while the design holds figures of another device, and offers to keep or clear them.
[[nodiscard]] QWidget* make_left_overs_notice(Session& session);

} // namespace sb::ui
