#include "core/files/csv_reader.hpp"

#include "core/units/strings.hpp"

#include <algorithm>

namespace sb {

void CsvReader::read_quoted(std::string& cell, TableRow& row) {
    for (auto quote = text_.find('"'); quote != std::string_view::npos; quote = text_.find('"')) {
        const bool doubled = text_.substr(quote + 1).starts_with('"');
        const std::string_view piece = text_.substr(0, quote + (doubled ? 1 : 0));
        line_ += static_cast<int>(std::ranges::count(piece, '\n'));
        cell += piece;
        text_.remove_prefix(piece.size() + 1);
        if (!doubled) {
            return;
        }
    }
    row.unterminated = true;
}

bool CsvReader::next(TableRow& row) {
    if (text_.empty()) {
        return false;
    }
    row.line = line_;
    row.cells.clear();
    row.unterminated = false;
    std::string cell;
    bool blank_so_far = true;
    for (bool row_ended = false; !row_ended;) {
        const char c = text_.empty() ? '\n' : text_.front();
        text_.remove_prefix(text_.empty() ? 0 : 1);
        row_ended = c == '\n';
        if (row_ended || c == separator_) {
            if (row.cells.size() < TableRow::most_cells) {
                row.cells.emplace_back(trimmed(cell));
            }
            cell.clear();
            blank_so_far = true;
        } else if (c == '"' && blank_so_far) {
            read_quoted(cell, row);
            blank_so_far = false;
        } else {
            cell += c;
            blank_so_far = blank_so_far && (c == ' ' || c == '\t');
        }
    }
    ++line_;
    return true;
}

} // namespace sb
