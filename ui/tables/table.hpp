#pragma once

#include "core/model/check.hpp"

#include <QStringList>

#include <optional>
#include <vector>

namespace sb::ui {

struct Cell {
    /// Always plain text.
    QString text;
    /// What a spreadsheet stores in place of the text.
    std::optional<Measure> number;
    std::optional<Status> status;

    Cell() = default;
    Cell(QString plain_text) : text(std::move(plain_text)) {}
    Cell(QString plain_text, Status state) : text(std::move(plain_text)), status(state) {}
    /// Shown with an SI prefix and `digits` digits.
    Cell(Measure value, int digits = 4);
};

using Row = std::vector<Cell>;

/// Worded results, ready for the terminal, the window, the report or a spreadsheet.
struct Table {
    QStringList header;
    std::vector<Row> rows;
};

/// Columns padded with spaces, for a terminal.
[[nodiscard]] QString as_plain_text(const Table& table);

} // namespace sb::ui
