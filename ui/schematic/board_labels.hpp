#pragma once

#include "core/board/layout.hpp"

#include <QList>
#include <QString>

namespace sb::ui {

/// What is written at a component of the whole stack, in the words of the bill of materials.
struct BoardLabel {
    QString value;
    QString ratings;
    /// By name; KiCad keeps them out of sight.
    QList<std::pair<QString, QString>> fields;
};

[[nodiscard]] BoardLabel board_label(const Evaluation& evaluation, const Placed& component);
/// Where the load and the link connect, and what the sheet leaves out.
[[nodiscard]] QString board_remark(const Evaluation& evaluation);

} // namespace sb::ui
