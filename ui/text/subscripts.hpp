#pragma once

#include <QList>
#include <QString>

namespace sb::ui {

struct Subscript {
    qsizetype start = 0;
    qsizetype length = 0;
};

/// Datasheet symbols are written plainly, as in VCES, so that they stay searchable and suit a terminal. This finds
/// the part of each that a datasheet lowers.
[[nodiscard]] QList<Subscript> subscripts_in(const QString& text);
/// Escaped, with `<sub>` tags.
[[nodiscard]] QString with_subscripts(const QString& plain_text);

} // namespace sb::ui
