#pragma once

#include "ui/document/tasks.hpp"

#include <QWidget>

namespace sb::ui {

/// The name and progress of the work in the background, with a button to cancel it. Hidden while idle.
[[nodiscard]] QWidget* make_activity_bar(Tasks& tasks);

} // namespace sb::ui
