#include "core/files/stock/workbook.hpp"

#include "core/files/text_file.hpp"
#include "core/units/strings.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace sb::workbook {
namespace {

/// What a number format writes after the digits, such as `%` or `kV`. A comma there scales it, and spoils that.
std::string shown_unit(std::string_view code) {
    code = code.substr(0, code.find(';'));
    std::string unit;
    bool quoted = false;
    for (std::size_t i = 0; i < code.size(); ++i) {
        if (code[i] == '"') {
            quoted = !quoted;
        } else if (quoted || code[i] == '%') {
            unit += code[i];
        } else if (code[i] == '\\' && i + 1 < code.size()) {
            unit += code[++i];
        } else if (code[i] == '0' || code[i] == '#') {
            unit.clear();
        } else if (code[i] == ',' && (i + 1 == code.size() || (code[i + 1] != '0' && code[i + 1] != '#'))) {
            return {};
        }
    }
    return excerpt(trimmed(unit));
}

} // namespace

Message damaged() {
    return Text::tr("The workbook is damaged. Open it in a spreadsheet program and save it again, as xlsx or CSV.");
}

void Cells::spend(std::size_t cells, std::size_t bytes) {
    cells_ += cells;
    bytes_ += bytes;
    if (cells_ > most_workbook_cells || bytes_ > most_unpacked_mebibytes * mebibyte) {
        throw Refusal{{Text::tr("The workbook has more than {0} cells, or more than {1} MiB of text."),
                       {count(most_workbook_cells), count(most_unpacked_mebibytes)}}};
    }
}

void Cells::add_format(int id, std::string_view code) {
    spend(1, 0);
    formats_[id] = shown_unit(code);
}

void Cells::add_style(int format) {
    spend(1, 0);
    const auto found = formats_.find(format);
    units_.push_back(found == formats_.end() ? "" : found->second);
}

void Cells::add_shared(std::string text) {
    spend(1, 0);
    shared_.push_back(std::move(text));
}

void Cells::put_text(TableRow& row, std::size_t column, std::string_view text) {
    spend(0, text.size());
    if (column < TableRow::most_cells && !trimmed(text).empty()) {
        const std::size_t width = std::max(row.cells.size(), column + 1);
        // A row takes about as much memory as four cells.
        spend(width - row.cells.size() + (row.cells.empty() ? 4 : 0), 0);
        row.cells.resize(width);
        row.cells[column] = trimmed(text);
    }
}

void Cells::put_shared(TableRow& row, std::size_t column, std::size_t index) {
    if (index >= shared_.size()) {
        throw Refusal{damaged()};
    }
    put_text(row, column, shared_[index]);
}

void Cells::put_number(TableRow& row, std::size_t column, double number, std::size_t style) {
    if (column >= TableRow::most_cells || !std::isfinite(number)) {
        return;
    }
    const std::string unit = style < units_.size() ? units_[style] : "";
    std::array<char, 40> digits{};
    char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number * (unit == "%" ? 100.0 : 1.0),
                              std::chars_format::general, 15)
                    .ptr;
    put_text(row, column, std::string(digits.data(), end) + ' ' + unit);
    row.numbers.set(column);
}

} // namespace sb::workbook
