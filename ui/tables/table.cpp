#include "ui/tables/table.hpp"

#include "ui/text/wording.hpp"

#include <algorithm>

namespace sb::ui {

Cell::Cell(Measure value, int digits) : text(spell(value, digits)), number(value) {}

QString as_plain_text(const Table& table) {
    std::vector<QStringList> lines{table.header};
    for (const Row& row : table.rows) {
        lines.emplace_back();
        for (const Cell& cell : row) {
            lines.back() << without_controls(cell.text);
        }
    }
    std::vector<qsizetype> widths(static_cast<std::size_t>(table.header.size()));
    for (const QStringList& line : lines) {
        for (qsizetype i = 0; i < line.size(); ++i) {
            widths[i] = std::max(widths[i], line[i].size());
        }
    }
    QString text;
    for (const QStringList& line : lines) {
        QString padded;
        for (qsizetype i = 0; i < line.size(); ++i) {
            padded += line[i].leftJustified(widths[i] + 2);
        }
        while (padded.endsWith(' ')) {
            padded.chop(1);
        }
        text += padded + '\n';
    }
    return text;
}

} // namespace sb::ui
