#include "core/files/stock_file.hpp"

#include "core/files/csv_reader.hpp"
#include "core/files/linked_files.hpp"
#include "core/files/text_file.hpp"
#include "core/model/fields.hpp"
#include "core/units/strings.hpp"

#include <algorithm>
#include <array>

namespace sb {
namespace {

constexpr std::size_t most_items = 20000;
constexpr int most_title_rows = 50;

enum StockColumn : std::size_t {
    kind_column,
    value_column,
    tolerance_column,
    voltage_column,
    power_column,
    maker_column,
    number_column,
    price_column,
    column_count
};

/// In lower case, without spaces and punctuation.
constexpr std::array<std::string_view, column_count> column_names{
    "kind|type|category|component|art|typ|bauteil",
    "value|wert",
    "tolerance|tol|toleranz",
    "voltage|voltagerating|ratedvoltage|maxvoltage|spannung|nennspannung",
    "power|powerrating|ratedpower|wattage|leistung|nennleistung|belastbarkeit",
    "manufacturer|maker|mfr|hersteller",
    "partnumber|partno|part|mpn|pn|sku|manufacturerpartnumber|artikelnummer|teilenummer|bestellnummer",
    "price|unitprice|cost|unitcost|preis|einzelpreis"};

struct Heading {
    std::size_t position = 0;
    std::string title;
    /// From a title such as `Voltage (kV)`, for cells that are bare numbers.
    std::string unit;
};

struct Header {
    std::array<std::optional<Heading>, column_count> columns;
    std::size_t width = 0;
    std::optional<std::string> repeated;
};

Header read_header(const CsvRow& row) {
    Header header{.width = row.cells.size()};
    for (std::size_t position = 0; position < row.cells.size(); ++position) {
        const std::string title = excerpt(row.cells[position]);
        const auto bracket = title.find_first_of("([");
        std::string name = lowered(title.substr(0, bracket));
        std::erase_if(name, [](char c) { return c < 'a' || c > 'z'; });
        std::string unit =
            bracket == std::string::npos ? (title.ends_with('%') ? "%" : "") : title.substr(bracket + 1);
        std::erase_if(unit, [](char c) { return c == ')' || c == ']'; });
        for (std::size_t column = 0; column < column_count; ++column) {
            const auto names = split(column_names.at(column), '|');
            if (std::find(names.begin(), names.end(), name) == names.end()) {
                continue;
            }
            auto& known = header.columns.at(column);
            if (!known) {
                known = {position, title, unit};
            } else if (column >= value_column && column <= power_column) {
                header.repeated = title;
            }
        }
    }
    return header;
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

Range range_of(Unit unit) {
    return unit == Unit::ohms ? Range{1e-4, 1e10} : Range{1e-13, 1.0};
}

/// Reads the cells of one row, and keeps the first thing wrong with them.
class RowReader {
public:
    RowReader(const Header& header, const CsvRow& row) : header_(header), row_(row) {}

    /// Nothing for a row that is no resistor or capacitor.
    std::optional<StockItem> item() {
        const std::optional<Unit> unit = kind();
        if (!unit) {
            return std::nullopt;
        }
        StockItem result{.manufacturer = cell(maker_column), .part_number = cell(number_column)};
        for (const StockColumn column : {maker_column, number_column}) {
            if (constexpr std::size_t longest = 200; cell(column).size() > longest) {
                refuse(column, {Text::tr("The text is longer than {0} bytes."), {count(longest)}});
            }
        }
        if (cell(value_column).empty()) {
            refuse(value_column, Text::tr("The value is empty."));
        }
        result.value = number(value_column, *unit, range_of(*unit)).value_or(Measure{});
        if (const auto tolerance = number(tolerance_column, Unit::percent, {0.0, 0.5})) {
            result.tolerance = tolerance->value;
        }
        if (const auto voltage = number(voltage_column, Unit::volts, {1.0, 1e6})) {
            result.voltage_rating = voltage->value * volt;
        }
        if (const auto power =
                *unit == Unit::ohms ? number(power_column, Unit::watts, {1e-3, 1e6}) : std::nullopt) {
            result.power_rating = power->value * watt;
        }
        if (const auto price = number(price_column, Unit::plain, {0.0, 1e9})) {
            result.price = price->value;
        }
        return result;
    }

    std::optional<Problem> problem;

private:
    [[nodiscard]] std::string cell(StockColumn column) const {
        const auto& heading = header_.columns.at(column);
        std::string text = heading && heading->position < row_.cells.size() ? row_.cells[heading->position] : "";
        if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"')) { // how spreadsheets protect text
            text = text.substr(2, text.size() - 3);
        }
        const std::string blank = lowered(ascii_spelling(excerpt(text)));
        return blank.empty() || blank == "-" || blank == "n/a" || blank == "na" || blank == "nan" ||
                       blank == "#n/a" || blank == "null"
                   ? ""
                   : text;
    }

    void refuse(StockColumn column, const Message& cause) {
        if (!problem) {
            problem = {cause, header_.columns.at(column).value_or(Heading{}).title, row_.line};
        }
    }

    std::optional<Unit> kind() {
        const std::string word = lowered(ascii_spelling(excerpt(cell(kind_column))));
        if (word == "r" || word == "res" || mentions(word, {"resistor", "widerst"})) {
            return Unit::ohms;
        }
        if (word == "c" || word == "cap" || mentions(word, {"capacitor", "kondensator"})) {
            return Unit::farads;
        }
        const std::string value = with_unit(value_column);
        const std::string spelled = lowered(ascii_spelling(excerpt(value)));
        if (mentions(spelled, {"ohm", "r"}) && parse_measure(value, Unit::ohms, {0.0, 1e30}, {Comma::decimal})) {
            return Unit::ohms;
        }
        if (mentions(spelled, {"f"}) && parse_measure(value, Unit::farads, {0.0, 1e30}, {Comma::decimal})) {
            return Unit::farads;
        }
        if (word.empty() && parse_measure(value, Unit::ohms, {0.0, 1e30}, {Comma::decimal})) {
            refuse(value_column,
                   {Text::tr("“{0}” could be a resistor or a capacitor. Add its unit, or a Kind column."),
                    {excerpt(value)}});
        }
        return std::nullopt;
    }

    [[nodiscard]] std::string with_unit(StockColumn column) const {
        const std::string text = cell(column);
        const bool bare = !text.empty() && is_digit(text.back()) &&
                          text.find_first_not_of("0123456789.,+-eE ") == std::string::npos;
        return bare && column != price_column ? text + " " + header_.columns.at(column).value_or(Heading{}).unit
                                              : text;
    }

    std::optional<Measure> number(StockColumn column, Unit unit, Range range) {
        std::string text = with_unit(column);
        if (text.empty()) {
            return std::nullopt;
        }
        double divisor = 1.0;
        if (column == tolerance_column) {
            text = replaced(replaced(text, "±", ""), "+/-", "");
        } else if (column == power_column && text.size() >= 3 && text[1] == '/' &&
                   is_digit(text[2])) { // as in 1/4 W
            const auto end =
                std::min(text.find_first_not_of("0123456789", 2), std::min<std::size_t>(text.size(), 5));
            divisor = std::max(1, std::stoi(text.substr(2, end - 2)));
            text.erase(1, end - 1);
        } else if (column == price_column) {
            for (const std::string_view currency : {"€", "$", "£", "¥", "EUR", "USD", "GBP", "CHF"}) {
                text = replaced(text, currency, "");
            }
            if (text.find(',') != std::string::npos && text.find('.') < text.find(',')) { // as in 1.234,50
                std::erase(text, '.');
            }
        }
        const auto parsed = parse_measure(text, unit, range);
        if (!parsed) {
            refuse(column, parsed.error());
            return std::nullopt;
        }
        return Measure(parsed->value / divisor, unit);
    }

    const Header& header_;
    const CsvRow& row_;
};

Result<Stock> read_rows(CsvReader& reader, const Header& header) {
    constexpr std::size_t most_reported = 10;
    Stock stock;
    std::vector<Problem> problems;
    const auto filled = [](const std::string& cell) { return !cell.empty(); };
    for (CsvRow row; problems.size() < most_reported && reader.next(row);) {
        if (row.unterminated) {
            problems.push_back({Text::tr("A quote is opened here and never closed."), "", row.line});
        } else if (row.cells.size() > header.width &&
                   std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(header.width), row.cells.end(),
                               filled)) {
            problems.push_back({Text::tr("The row has more cells than the header. Put quotes around any cell that "
                                         "contains the separator."),
                                "", row.line});
        } else if (std::any_of(row.cells.begin(), row.cells.end(), filled)) {
            RowReader cells(header, row);
            const auto item = cells.item();
            if (cells.problem) {
                problems.push_back(*cells.problem);
            } else if (item) {
                stock.items.push_back(*item);
            } else {
                ++stock.skipped_rows;
            }
        }
        if (stock.items.size() > most_items) {
            return bad_input({Text::tr("The list has more than {0} items."), {count(most_items)}}, {}, row.line);
        }
    }
    if (problems.empty() && stock.items.empty()) {
        return bad_input(Text::tr("The list has no resistor and no capacitor."));
    }
    if (!problems.empty()) {
        return bad_input(std::move(problems));
    }
    return stock;
}

} // namespace

Result<Stock> parse_stock(std::string_view text) {
    // The header is the row, and the separator the one, that gives the most known columns.
    std::optional<std::pair<CsvReader, Header>> best;
    std::ptrdiff_t most_known = 0;
    int header_line = 0;
    for (const char separator : {',', ';', '\t', '|'}) {
        CsvReader reader(text, separator);
        for (CsvRow row; reader.next(row) && row.line <= most_title_rows;) {
            const Header header = read_header(row);
            const auto known = std::count_if(header.columns.begin(), header.columns.end(),
                                             [](const auto& each) { return each.has_value(); });
            if (header.columns[value_column] && known > most_known) {
                best = {reader, header};
                most_known = known;
                header_line = row.line;
            }
        }
    }
    if (!best) {
        return bad_input(
            Text::tr("No header row with a Value column was found. The columns are Kind, Value, Tolerance, "
                     "Voltage rating, Power rating, Manufacturer, Part number and Price."));
    }
    if (const auto& repeated = best->second.repeated) {
        return bad_input(Text::tr("Two columns have this meaning. Remove or rename one."), *repeated, header_line);
    }
    return read_rows(best->first, best->second);
}

Result<std::shared_ptr<const Stock>> load_stock(const Design& design, const std::filesystem::path& folder) {
    const std::filesystem::path path = linked_path(design, fields::stock_list, folder);
    if (path.empty()) {
        return nullptr;
    }
    auto stock = read_text_file(path, 8 * mebibyte).and_then(parse_stock);
    if (!stock) {
        const std::u8string name = path.u8string();
        for (Problem& problem : stock.error().problems) {
            problem.file.assign(name.begin(), name.end());
        }
        return tl::unexpected(stock.error());
    }
    return std::make_shared<const Stock>(std::move(*stock));
}

} // namespace sb
