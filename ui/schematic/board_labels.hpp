#pragma once

#include "core/board/layout.hpp"

#include <QStringList>

#include <array>

namespace sb::ui {

/// What is written at a component of the whole stack, in the words of the bill of materials.
struct BoardLabel {
    QString value;
    QString ratings;
    /// By name; KiCad keeps them out of sight.
    QList<std::pair<QString, QString>> fields;
    QString tolerance;
};

[[nodiscard]] BoardLabel board_label(const Evaluation& evaluation, const Placed& component);

/// Where the reference, the value and the ratings stand: each point is the middle of its line, or its left end.
struct LabelPlaces {
    std::array<Point, 3> lines;
    bool centred = false;
};
[[nodiscard]] LabelPlaces label_places(const Schematic::Symbol& symbol);

/// The design's own title, or else the name of its network.
[[nodiscard]] QString board_title(const Evaluation& evaluation);
/// The lines beside the title block. The overview has the verdict.
[[nodiscard]] QStringList sheet_remarks(const Evaluation& evaluation, const Board& board, std::size_t sheet);
/// Where the origin of a drawing lies that is centred on its sheet, on the grid.
[[nodiscard]] Point sheet_origin(const BoardSheet& sheet);

} // namespace sb::ui
