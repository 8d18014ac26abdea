#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sb {

struct CsvRow {
    /// Where the row starts, from 1.
    int line = 0;
    /// Without their quotes and the blanks around them.
    std::vector<std::string> cells;
    /// A quote was opened and never closed, so the row runs to the end of the text.
    bool unterminated = false;
};

/// Reads RFC 4180 rows one at a time, so that memory does not grow with the file.
class CsvReader {
public:
    /// Cells beyond this many in a row are dropped.
    static constexpr std::size_t most_cells = 256;

    CsvReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

    /// False at the end of the text.
    bool next(CsvRow& row);

private:
    void read_quoted(std::string& cell, CsvRow& row);

    std::string_view text_;
    char separator_;
    int line_ = 1;
};

} // namespace sb
