#pragma once

#include <QStringList>

namespace sb::ui {

/// The codes of the catalogues that are built in, such as `en`.
[[nodiscard]] QStringList languages();
/// What its speakers call it.
[[nodiscard]] QString language_name(const QString& code);
/// Sets the wording and the number format: one of `languages`, or `system` for those of the user's locale.
/// Call it once the application object exists; it also undoes that object's change to C's numeric locale.
void set_language(const QString& language);

} // namespace sb::ui
