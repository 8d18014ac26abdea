#include "core/files/csv_reader.hpp"

#include "core/units/strings.hpp"

namespace sb {

void CsvReader::read_quoted(std::string& cell, CsvRow& row) {
    while (!text_.empty()) {
        const char c = text_.front();
        text_.remove_prefix(1);
        if (c == '"') {
            if (!text_.starts_with('"')) {
                return;
            }
            text_.remove_prefix(1);
        }
        line_ += c == '\n' ? 1 : 0;
        cell += c;
    }
    row.unterminated = true;
}

bool CsvReader::next(CsvRow& row) {
    if (text_.empty()) {
        return false;
    }
    row = {.line = line_};
    std::string cell;
    bool blank_so_far = true;
    for (bool row_ended = false; !row_ended;) {
        const char c = text_.empty() ? '\n' : text_.front();
        text_.remove_prefix(text_.empty() ? 0 : 1);
        row_ended = c == '\n';
        if (row_ended || c == separator_) {
            if (row.cells.size() < most_cells) {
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
