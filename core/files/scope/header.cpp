#include "core/files/scope/header.hpp"

#include "core/units/strings.hpp"

#include <cmath>
#include <map>
#include <ranges>
#include <span>

namespace sb::scope {
namespace {

using Rows = std::vector<std::vector<std::string_view>>;

std::string_view cell_of(const Rows& rows, std::size_t row, std::size_t column) {
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : std::string_view{};
}

/// The lines, split by one separator, and the columns that hold numbers in most of the later ones.
struct Grid {
    Grid(const std::vector<std::string_view>& lines, char by) : separator(by), rows(lines.size()) {
        std::map<std::size_t, int> numbers;
        int filled = 0;
        for (std::size_t row = 0; row < lines.size(); ++row) {
            split_line(lines[row], by, rows[row]);
            const bool counts = 2 * row >= lines.size() &&
                                std::ranges::any_of(rows[row], [](std::string_view cell) { return !cell.empty(); });
            filled += counts ? 1 : 0;
            for (std::size_t column = 0; counts && column < rows[row].size(); ++column) {
                numbers[column] += number(row, column) ? 1 : 0;
                words += !rows[row][column].empty() && !number(row, column) ? 1 : 0;
            }
        }
        for (const auto& [column, found] : numbers) {
            if (3 * found > 2 * filled) {
                columns.push_back(column);
            }
        }
        words = filled > 0 ? words / filled : 0;
    }

    [[nodiscard]] std::optional<double> number(std::size_t row, std::size_t column) const {
        return number_in(cell_of(rows, row, column), separator);
    }

    [[nodiscard]] bool holds_data(std::size_t row) const {
        const bool alone = columns.size() > 1 || columns.front() == 0 || cell_of(rows, row, 0).empty();
        return alone && number(row, columns.front()) && std::ranges::all_of(columns, [&](std::size_t column) {
                   return cell_of(rows, row, column).empty() || number(row, column);
               });
    }

    char separator;
    Rows rows;
    std::vector<std::size_t> columns;
    /// In each of the later lines.
    int words = 0;
};

/// The settings above and beside the data, by their names in lower case. Each has the cells that follow its name.
class Settings {
public:
    Settings(const Grid& grid, std::size_t first) : separator_(grid.separator) {
        for (std::size_t row = 0; row < std::min(grid.rows.size(), first + 40); ++row) {
            for (std::size_t column = 0; column < grid.rows[row].size(); ++column) {
                const std::string_view cell = grid.rows[row][column];
                if (cell.empty() || grid.number(row, column)) {
                    continue;
                }
                all_ += lowered(cell) + '\n';
                const std::size_t sign = cell.find('=');
                std::string name(trimmed(lowered(cell.substr(0, sign))));
                std::erase(name, ':');
                // Rigol has two of them as titles, with the value below.
                const bool title = row + 1 < first && (name == "start" || name == "increment") && column > 0;
                const std::string_view value =
                    sign != std::string_view::npos
                        ? trimmed(cell.substr(sign + 1))
                        : cell_of(grid.rows, title ? row + 1 : row, title ? column : column + 1);
                // Siglent puts the channel in front.
                values_[name].emplace_back(value.substr(value.find(':') + 1));
            }
        }
    }

    [[nodiscard]] std::string text(std::string_view names, std::size_t index = 0) const {
        for (const std::string_view name : split(names, '|')) {
            if (const auto found = values_.find(std::string(name)); found != values_.end()) {
                return found->second[std::min(index, found->second.size() - 1)];
            }
        }
        return {};
    }

    [[nodiscard]] std::optional<double> number(std::string_view names) const {
        const auto value = number_in(trimmed(text(names)), separator_);
        return value && std::isfinite(*value) ? value : std::nullopt;
    }

    [[nodiscard]] bool mention(std::string_view word) const { return all_.find(word) != std::string::npos; }

private:
    char separator_;
    std::map<std::string, std::vector<std::string>> values_;
    std::string all_;
};

/// From the two rows above the data, as far as they are titles and not settings.
Column titled(const Grid& grid, std::size_t first, std::size_t index) {
    Column column{index};
    int seen = 0;
    for (std::size_t row = first; row-- > 0 && seen < 2 && column.name.empty();) {
        if (std::ranges::all_of(grid.rows[row], &std::string_view::empty)) {
            continue;
        }
        const auto [name, scale] = titled_unit(cell_of(grid.rows, row, index));
        column.scale = column.scale ? column.scale : scale;
        column.name = lowered(name) == "value" ? "" : excerpt(name);
        ++seen;
    }
    return column;
}

/// Whether a column rises through the first rows, as no signal does for long.
bool counts_up(const Grid& grid, std::size_t first, const Column& column) {
    if (column.scale) {
        return column.scale->unit == Unit::seconds || column.scale->unit == Unit::count;
    }
    std::vector<double> values;
    for (std::size_t row = first; row < grid.rows.size(); ++row) {
        if (const auto value = grid.number(row, column.index)) {
            values.push_back(*value);
        }
    }
    const std::string name = lowered(column.name);
    return name.starts_with("time") || name == "x" ||
           (values.size() > 1 && std::ranges::is_sorted(values) &&
            std::ranges::adjacent_find(values) == values.end());
}

void apply_settings(const Settings& settings, Header& header) {
    const auto rate = settings.number("sample rate|sampling rate");
    header.interval = settings.number("increment|sample interval|xinc|tinc|xincrement|resolution");
    header.interval = header.interval || !rate ? header.interval : 1.0 / *rate;
    header.interval = header.interval > 0.0 && header.interval < 1e6 ? header.interval : std::nullopt;
    header.origin = settings.number("start|xorg|t0|xorigin|xstart").value_or(0.0);
    // A unit among the settings may be that of the display, as Siglent's is, so it counts only without a prefix.
    const auto plain_unit = [&](std::string_view names, std::size_t index) {
        const auto scale = unit_named(settings.text(names, index));
        return scale && scale->factor == 1.0 ? scale : std::nullopt;
    };
    const bool lecroy = settings.mention("lecroy") || settings.mention("timesincesegment");
    if (header.time && !header.time->scale) {
        header.time->scale = lecroy ? Scale{Unit::seconds} : plain_unit("horizontal units|xunits|xunit", 0);
    }
    for (std::size_t i = 0; i < header.channels.size(); ++i) {
        Column& channel = header.channels[i];
        channel.scale = channel.scale ? channel.scale : plain_unit("vertical units|yunits|yunit", i);
        if (!channel.scale && lecroy) {
            channel.scale = Scale{Unit::volts};
            header.remarks = {Text::tr("LeCroy files give no unit. Volts are assumed.")};
        }
        channel.name = channel.name.empty() || settings.text("source", i).starts_with("CH")
                           ? excerpt(settings.text("source", i))
                           : channel.name;
        const bool unique =
            std::ranges::count(std::span(header.channels).first(i), channel.name, &Column::name) == 0;
        channel.name = channel.name.empty() || !unique ? "CH" + std::to_string(i + 1) : channel.name;
    }
}

} // namespace

Result<Header> read_header(std::string_view text) {
    constexpr std::size_t most_lines = 1000;
    std::vector<std::string_view> lines = split(text, '\n');
    lines.resize(std::min(lines.size(), most_lines));
    std::vector<Grid> grids;
    for (const char separator : {'\t', ';', ',', ' '}) {
        grids.emplace_back(lines, separator);
    }
    const Grid& grid = *std::ranges::min_element(grids, {}, [](const Grid& each) {
        return std::tuple(each.columns.empty(), each.words, each.columns.size() < 2);
    });
    Header header{grid.separator};
    while (!grid.columns.empty() && header.first_line < lines.size() && !grid.holds_data(header.first_line)) {
        ++header.first_line;
    }
    if (grid.columns.empty() || header.first_line == lines.size()) {
        return bad_input(
            Text::tr("No columns of numbers were found. Export the waveform from the scope as CSV or text."));
    }
    // A row with a time and a spoilt cell is no row of titles.
    while (header.first_line > 0 && grid.columns.size() > 1 &&
           grid.number(header.first_line - 1, grid.columns.front())) {
        --header.first_line;
    }
    for (const std::size_t index : grid.columns) {
        const Column column = titled(grid, header.first_line, index);
        const bool first = index == grid.columns.front() && grid.columns.size() > 1;
        // Tektronix repeats the time beside each channel.
        const bool repeated =
            header.time &&
            std::ranges::all_of(std::views::iota(header.first_line, lines.size()), [&](std::size_t row) {
                return grid.number(row, index) == grid.number(row, header.time->index);
            });
        if ((first && counts_up(grid, header.first_line, column)) ||
            (column.scale && column.scale->unit == Unit::seconds &&
             (!header.time || !header.time->scale || header.time->scale->unit == Unit::count))) {
            header.time = column;
        } else if (!repeated &&
                   (!column.scale || column.scale->unit == Unit::volts || column.scale->unit == Unit::amperes)) {
            header.channels.push_back(column);
        }
    }
    if (header.channels.empty()) {
        return bad_input(Text::tr("The file has a time column but no channel."));
    }
    const Settings settings(grid, header.first_line);
    if (settings.number("segments") > 1.0) {
        return bad_input(Text::tr("The file contains several segments. Export a single segment."));
    }
    apply_settings(settings, header);
    return header;
}

} // namespace sb::scope
