#pragma once

#include "ui/document/session.hpp"

#include <QWidget>

namespace sb::ui {

/// Asks for voltage, current, frequency and duty, ranks complete designs for them, and puts the chosen one in the
/// place of the session's design, with its simulation. False if the user chose none.
bool recommend_new_design(QWidget* parent, Session& session);

} // namespace sb::ui
