#pragma once

#include <QString>

namespace sb::ui {

/// Sets the wording and the number format: `en`, `de`, or `system` for those of the user's locale.
/// Call it once the application object exists; it also undoes that object's change to C's numeric locale.
void set_language(const QString& language);

} // namespace sb::ui
