#pragma once

#include "core/board/layout.hpp"

#include <QStringList>

namespace sb::ui {

struct KicadFile {
    /// Without a folder; empty for the root sheet.
    QString name;
    QByteArray content;
};

/// The root sheet and then its sub-sheets, whose names begin with `base_name`. Equal sheets share a file. The
/// format is that of KiCad 6, which all later versions open, with the symbols embedded.
[[nodiscard]] std::vector<KicadFile> kicad_schematic(const Evaluation& evaluation, const Board& board,
                                                     const QString& base_name);
/// The numbers of a component's pins, in the order of its nets.
[[nodiscard]] QStringList kicad_pins(const Placed& component);

} // namespace sb::ui
