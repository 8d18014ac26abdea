#pragma once

#include <bitset>
#include <string>
#include <string_view>
#include <vector>

namespace sb {

struct TableRow {
    /// Cells beyond this many are dropped.
    static constexpr std::size_t most_cells = 256;

    /// Where the row starts, from 1.
    int line = 0;
    /// Without their quotes and the blanks around them.
    std::vector<std::string> cells;
    /// A quote was opened and never closed, so the row was taken to end with its line.
    bool unterminated = false;
    /// The cells that a workbook holds as numbers, so that their point is a decimal point.
    std::bitset<most_cells> numbers;
};

/// Reads RFC 4180 rows one at a time, so that memory does not grow with the file.
class CsvReader {
public:
    CsvReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

    /// False at the end of the text.
    bool next(TableRow& row);

private:
    void read_quoted(std::string& cell, TableRow& row);

    std::string_view text_;
    char separator_;
    int line_ = 1;
};

} // namespace sb
