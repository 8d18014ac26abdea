#include "core/files/stock/row.hpp"

#include "core/files/stock/words.hpp"
#include "core/units/strings.hpp"

#include <algorithm>

namespace sb::stock {
namespace {

constexpr Range any_value{0.0, 1e30};

Range range_of(Unit unit) {
    return unit == Unit::ohms     ? Range{1e-6, 1e12, true}
           : unit == Unit::farads ? Range{1e-14, 1.0}
                                  : Range{1.0, 1e4};
}

bool ends_with_any(std::string_view text, std::initializer_list<std::string_view> endings) {
    return std::ranges::any_of(endings, [&](std::string_view ending) { return text.ends_with(ending); });
}

/// Lowers a rating to `other`, or sets it if it was not known.
template <class Q>
void keep_lowest(Q& rating, Q other) {
    rating = rating > Q{} && (rating < other || other == Q{}) ? rating : other;
}

class RowReader {
public:
    RowReader(const Header& header, const TableRow& row, Notation notation)
        : header_(header), row_(row), notation_(notation) {}

    /// Throws a `SkippedRow`.
    StockItem read(std::string_view sheet) {
        sort_ = find_sort(sheet);
        if (sort_ == Sort::other || sort_ == Sort::unknown) {
            throw SkippedRow{.reason = Text::tr("Not a resistor, capacitor, diode or TVS diode.")};
        }
        const Words words(all_of({Role::technology, Role::kind, Role::description, Role::value, Role::package}));
        item_.kind = sort_ == Sort::resistor    ? PartKind::resistor
                     : sort_ == Sort::capacitor ? PartKind::capacitor
                     : sort_ == Sort::diode     ? PartKind::diode
                                                : PartKind::zener;
        item_.technology = technology_named(words, sort_);
        figures_ = figures_in(all_of({Role::value, Role::description, Role::kind}));
        read_value();
        read_voltage_rating();
        read_other_ratings();
        assume_missing(words);
        read_supply();
        return std::move(item_);
    }

private:
    [[nodiscard]] std::string_view cell(const Column& column) const {
        std::string_view text =
            column.position < row_.cells.size() ? row_.cells[column.position] : std::string_view{};
        if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"')) { // how spreadsheets protect text
            text = text.substr(2, text.size() - 3);
        }
        constexpr std::size_t longest_blank = 7;
        const std::string blank = text.size() <= longest_blank ? lowered(ascii_spelling(text)) : "x";
        // A spreadsheet's errors, some of which hold a digit.
        const bool error =
            (text.starts_with('#') && (text.ends_with('!') || text.ends_with('?'))) || blank.starts_with("err:");
        return blank.empty() || error || listed("-|--|~|?|*|n/a|na|nan|#n/a|null|none|tbd|unknown|k.a.|—", blank)
                   ? std::string_view{}
                   : text;
    }

    [[nodiscard]] std::string all_of(std::initializer_list<Role> wanted) const {
        std::string text;
        for (const Role role : wanted) {
            for (const Column& column : header_[role]) {
                // KiCad puts the name of the library before that of the part.
                const std::string_view each = cell(column);
                const auto colon = each.find(':');
                text.append(colon < each.find(' ') ? each.substr(colon + 1) : each).append(" ; ");
            }
        }
        return text;
    }

    [[noreturn]] static void skip(const Column* column, Message reason) {
        throw SkippedRow{
            .column = column != nullptr ? column->title : "", .reason = std::move(reason), .unreadable = true};
    }

    /// Calls `use` with what `parse` makes of each filled cell of a role, given its text and notation.
    template <class Parse, class Use>
    void each_cell(Role role, Parse parse, Use use) const {
        for (const Column& column : header_[role]) {
            std::string text(cell(column));
            if (text.empty()) {
                continue;
            }
            if (is_digit(text.back()) && text.find_first_not_of("0123456789.,+-eE ±") == std::string::npos) {
                text += ' ' + unit_for(role, column);
            }
            const auto parsed =
                parse(text, row_.numbers[column.position] ? Notation{.decimal_points = true} : notation_);
            if (!parsed) {
                skip(&column, parsed.error());
            }
            use(*parsed, column);
        }
    }

    [[nodiscard]] std::string unit_for(Role role, const Column& column) const {
        if (role == Role::value || role == Role::resistance || role == Role::capacitance) {
            for (const Column& each : header_[Role::unit]) {
                if (const std::string_view unit = cell(each);
                    !unit.empty() && !Words(unit).has("pcs|pc|piece|pieces|each|ea|stk|st|reel")) {
                    return std::string(unit);
                }
            }
        }
        return role == Role::price || role == Role::quantity || role == Role::price_unit ? "" : column.unit;
    }

    [[nodiscard]] Sort sort_of_value() const {
        for (const auto& [role, sort] :
             {std::pair(Role::resistance, Sort::resistor), std::pair(Role::capacitance, Sort::capacitor),
              std::pair(Role::breakdown, Sort::zener)}) {
            if (std::ranges::any_of(header_[role], [&](const Column& column) { return !cell(column).empty(); })) {
                return sort;
            }
        }
        Sort found = Sort::unknown;
        each_cell(
            Role::value, [](const std::string& text, Notation) { return tl::expected<std::string, Message>(text); },
            [&](const std::string& text, const Column& column) {
                const std::vector<std::string> figures = figures_in(text);
                const std::string first = figures.empty() ? text : figures.front();
                const std::string name = lowered(first);
                const bool ohms = parse_measure(first, Unit::ohms, any_value, {Comma::decimal}).has_value();
                if (lowered(ascii_spelling(text)).find("ohm") != std::string::npos ||
                    (ohms && name.find('r') != std::string::npos)) {
                    found = Sort::resistor;
                } else if (name.find('f') != std::string::npos &&
                           parse_measure(first, Unit::farads, any_value, {Comma::decimal})) {
                    found = Sort::capacitor;
                } else if (ohms && Words(all_of({Role::kind, Role::description})).all().empty()) {
                    skip(&column,
                         {Text::tr("“{0}” could be a resistor or a capacitor. Add its unit, or a Type column."),
                          {excerpt(text)}});
                }
            });
        return found;
    }

    /// Any column that calls it something else has the last word, since a thermistor has ohms too.
    [[nodiscard]] Sort find_sort(std::string_view sheet) const {
        std::vector<Sort> votes;
        for (const Role role : {Role::kind, Role::reference, Role::description, Role::technology, Role::value}) {
            for (const Column& column : header_[role]) {
                const Sort sort = role == Role::reference ? sort_referenced(cell(column))
                                                          : sort_named(Words(cell(column)), role == Role::kind);
                votes.push_back(
                    role >= Role::technology && sort != Sort::other && sort < Sort::zener ? Sort::unknown : sort);
            }
        }
        Sort found = Sort::unknown;
        for (const Sort vote : votes) {
            found = found == Sort::unknown || vote == Sort::other || (found >= Sort::diode && vote > found) ? vote
                                                                                                            : found;
        }
        found = found == Sort::unknown ? sort_named(Words(sheet), false) : found;
        return found == Sort::unknown ? sort_of_value() : found;
    }

    /// The first figure of the descriptions that reads as `unit`, among those that `plausible` lets through.
    template <class Plausible>
    [[nodiscard]] std::optional<Measure> figure(Unit unit, Range range, Plausible plausible) const {
        for (const std::string& each : figures_) {
            const bool unit_follows = plausible(lowered(each));
            if (const Parsed parsed =
                    unit_follows ? read_rating(each, unit, range, described()) : Parsed(Measure{});
                unit_follows && parsed) {
                return *parsed;
            }
        }
        return std::nullopt;
    }
    [[nodiscard]] std::optional<Measure> figure_ending(Unit unit, Range range,
                                                       std::initializer_list<std::string_view> endings) const {
        return figure(unit, range, [&](const std::string& name) { return ends_with_any(name, endings); });
    }
    /// Descriptions come from distributors, who write points whatever the rest of the list has.
    [[nodiscard]] Notation described() const { return {notation_.decimal_commas, true}; }

    [[nodiscard]] std::optional<Measure> described_value(Unit unit) const {
        const auto spelled_out = unit == Unit::ohms     ? figure_ending(unit, range_of(unit), {"ohm", "ohms"})
                                 : unit == Unit::farads ? figure_ending(unit, range_of(unit), {"f"})
                                 : sort_ == Sort::zener ? figure_ending(unit, range_of(unit), {"v"})
                                                        : std::nullopt;
        // A lone "m" could be milli or mega in a text that is all in one case.
        const std::string_view letters = unit == Unit::ohms ? "rk" : unit == Unit::farads ? "pnu" : "";
        return spelled_out ? spelled_out : figure(unit, range_of(unit), [&](const std::string& name) {
            return name.find_first_of(letters) != std::string::npos;
        });
    }

    void read_value() {
        if (sort_ == Sort::diode) {
            return;
        }
        const Unit unit = sort_ == Sort::resistor    ? Unit::ohms
                          : sort_ == Sort::capacitor ? Unit::farads
                                                     : Unit::volts;
        std::optional<Measure> value;
        const auto parse = [&](const std::string& text, Notation notation) {
            // A rating may follow, as in 10nF/630V.
            const Parsed whole = read_number(text, unit, range_of(unit), notation);
            const std::vector<std::string> figures = whole ? std::vector<std::string>{} : figures_in(text);
            const bool followed =
                figures.size() > 1 ? std::ranges::any_of(figures[1], [](char c) { return c > '9' || c == '%'; }) ||
                                         figures[0].back() > '9'
                                   : figures.size() == 1 && figures[0].back() > '9';
            const Parsed first = followed && is_digit(text.front())
                                     ? read_number(figures.front(), unit, range_of(unit), notation)
                                     : whole;
            return first ? first : whole;
        };
        const auto take = [&](Measure read, const Column& column) {
            // The tables of suppressors give the least breakdown voltage, 5 % below the nominal one.
            read.value /= unit == Unit::volts && Words(column.title).has("min") ? 0.95 : 1.0;
            if (value && value->value > 0.0 && std::abs(read.value / value->value - 1.0) > 0.01) {
                skip(&column, {Text::tr("This column gives {0}, but another column gives {1}."), {read, *value}});
            }
            value = value.value_or(read);
        };
        each_cell(unit == Unit::ohms     ? Role::resistance
                  : unit == Unit::farads ? Role::capacitance
                                         : Role::breakdown,
                  parse, take);
        // The value of a zener diode is often its type, as in BZX84C15.
        if (const std::string text = all_of({Role::value});
            unit != Unit::volts || (!value && !text.empty() && is_digit(text.front()) && !figures_.empty() &&
                                    lowered(figures_[0]).find('v') != std::string::npos)) {
            each_cell(Role::value, parse, take);
        }
        value = value ? value : described_value(unit);
        if (!value) {
            skip(nullptr, unit == Unit::volts ? Text::tr("The breakdown voltage is missing.")
                                              : Text::tr("The value is missing."));
        }
        if (value->value == 0.0) {
            throw SkippedRow{.reason = Text::tr("This is a 0 Ω jumper.")};
        }
        item_.value = *value;
    }

    void read_voltage_rating() {
        if (item_.kind == PartKind::zener) {
            return;
        }
        VoltageRating rating;
        const auto take = [&](const VoltageRating& read) {
            keep_lowest(rating.dc, read.dc);
            keep_lowest(rating.ac, read.ac);
        };
        for (const Role role : {Role::voltage, Role::ac_voltage}) {
            each_cell(
                role,
                [&](const std::string& text, Notation notation) {
                    return read_voltage(text, role == Role::ac_voltage, notation);
                },
                [&](const VoltageRating& read, const Column&) { take(read); });
        }
        const bool in_column = rating.dc > Voltage{};
        for (const std::string& each : in_column ? std::span<const std::string>{} : figures_) {
            const auto read = ends_with_any(lowered(each), {"v", "dc", "ac", "~", "volt", "volts"})
                                  ? read_voltage(each, false, described())
                                  : VoltageRating{};
            // A diode's description may also give its forward drop, and a capacitor's repeat its AC rating.
            if (read && (sort_ != Sort::diode || read->dc >= 10.0 * volt) &&
                (read->dc == Voltage{} || read->dc != rating.ac)) {
                take(*read);
            }
        }
        item_.rated_for_ac = rating.dc == Voltage{} && rating.ac > Voltage{};
        item_.ratings.voltage = item_.rated_for_ac ? rating.ac : rating.dc;
        if (sort_ == Sort::diode && item_.ratings.voltage == Voltage{}) {
            skip(nullptr, Text::tr("The reverse voltage is missing."));
        }
    }

    /// From its columns, or else from a figure of the description with one of these endings.
    template <Quantity Q>
    [[nodiscard]] Q rating(Role role, Range range, std::initializer_list<std::string_view> endings = {}) const {
        const Unit unit = Measure(Q{}).unit;
        Q found{};
        each_cell(
            role,
            [&](const std::string& text, Notation notation) { return read_rating(text, unit, range, notation); },
            [&](Measure read, const Column&) {
                found = unit == Unit::seconds || found == Q{} ? std::max(found, Q::from_value(read.value))
                                                              : std::min(found, Q::from_value(read.value));
            });
        // Distributors write all in capitals, and mean milli by the M of 500MW.
        for (const std::string& each : found > Q{} ? std::span<const std::string>{} : figures_) {
            const std::string name = lowered(each);
            if (const Parsed read =
                    ends_with_any(name, endings) ? read_rating(name, unit, range, described()) : Parsed(Measure{});
                read && read->value > 0.0) {
                return Q::from_value(read->value);
            }
        }
        return found;
    }

    void read_other_ratings() {
        constexpr Range currents{1e-6, 1e5};
        constexpr Range powers{1e-3, 1e6};
        Ratings& ratings = item_.ratings;
        if (sort_ == Sort::diode) {
            ratings.average_current = rating<Current>(Role::current, currents, {"a"});
            ratings.peak_current = rating<Current>(Role::peak_current, currents);
            ratings.recovery_time = rating<Time>(Role::recovery_time, {1e-13, 1e-3, true}, {"ns", "us"});
            return;
        }
        each_cell(
            Role::tolerance,
            [&](const std::string& text, Notation notation) { return read_tolerance(text, item_.value, notation); },
            [&](Measure read, const Column&) { ratings.tolerance = std::max(ratings.tolerance, read.value); });
        for (const std::string& each : ratings.tolerance > 0.0 ? std::span<const std::string>{} : figures_) {
            const Parsed read =
                each.ends_with('%') ? read_tolerance(each, item_.value, described()) : Parsed(Measure{});
            ratings.tolerance = std::max(ratings.tolerance, read.value_or(Measure{}).value);
        }
        if (constexpr Ratio widest = 0.5; ratings.tolerance > widest) {
            throw SkippedRow{.reason = {Text::tr("A tolerance of {0} is too wide for voltage balancing."),
                                        {percent(ratings.tolerance)}}};
        }
        if (sort_ == Sort::capacitor) {
            ratings.rms_current = rating<Current>(Role::rms_current, currents);
            ratings.peak_current = rating<Current>(Role::peak_current, currents);
            ratings.slew = rating<SlewRate>(Role::slew, {1e5, 1e13});
            return;
        }
        ratings.power = rating<Power>(Role::power, powers, {"w", "watt", "watts"});
        ratings.pulse_energy = rating<Energy>(Role::pulse_energy, {1e-9, 1e7});
        if (item_.kind == PartKind::zener) {
            // A suppressor is sold by the power of one pulse, which is a hundred times what it stands for good.
            constexpr Power beyond_steady = 20.0 * watt;
            const bool of_pulse = sort_ == Sort::suppressor && ratings.power >= beyond_steady;
            const Power in_column = rating<Power>(Role::pulse_power, powers);
            const Power sold_as = of_pulse ? std::exchange(ratings.power, Power{}) : Power{};
            item_.pulse_power = in_column > Power{} ? in_column : sold_as;
        }
    }

    void assume_missing(const Words& words) {
        const Ratings& ratings = item_.ratings;
        Ratings& assumed = item_.assumed;
        if (sort_ == Sort::resistor && ratings.voltage == Voltage{}) {
            assumed.voltage = chip_voltage(words);
        }
        if (sort_ == Sort::resistor && ratings.power == Power{} && chip_voltage(words) > Voltage{}) {
            assumed.power = 0.1 * watt;
        }
        if (sort_ == Sort::diode && ratings.peak_current == Current{}) {
            assumed.peak_current = 10.0 * ratings.average_current;
        }
        if (item_.kind == PartKind::zener && ratings.power == Power{}) {
            assumed.power = watt;
        }
    }

    [[nodiscard]] std::string first_text(std::initializer_list<Role> wanted) const {
        constexpr std::size_t longest = 200;
        for (const Role role : wanted) {
            for (const Column& column : header_[role]) {
                const std::string_view text = cell(column);
                if (text.size() > longest) {
                    skip(&column, {Text::tr("The text is longer than {0} bytes."), {count(longest)}});
                }
                if (!text.empty()) {
                    return std::string(text);
                }
            }
        }
        return {};
    }

    /// A price or quantity such as "on request" is unknown, which is no reason to lose the component.
    void read_supply() {
        item_.manufacturer = first_text({Role::manufacturer});
        item_.part_number = first_text({Role::part_number, Role::order_number});
        const auto amount = [](bool whole) {
            return [whole](const std::string& text, Notation notation) {
                const bool settled = whole && notation.decimal_points && text.find('.') != std::string::npos &&
                                     !notation.decimal_commas;
                const Parsed read = read_amount(text, whole && !settled, notation);
                return tl::expected<std::optional<double>, Message>(
                    read ? std::optional(read->value / pieces_per_price(text)) : std::nullopt);
            };
        };
        each_cell(Role::price, amount(false), [&](std::optional<double> read, const Column& column) {
            item_.price = !item_.price && read ? *read / column.per : item_.price;
        });
        each_cell(Role::price_unit, amount(true), [&](std::optional<double> read, const Column&) {
            item_.price = item_.price && read > 0.0 ? *item_.price / read.value_or(1.0) : item_.price;
        });
        each_cell(Role::quantity, amount(true), [&](std::optional<double> read, const Column& column) {
            const bool sold_out = Words(cell(column)).has("out|no|nein|ausverkauft");
            const std::optional<double> here = !read && sold_out ? 0.0 : read;
            item_.on_hand = item_.on_hand ? item_.on_hand : here;
        });
    }

    const Header& header_;
    const TableRow& row_;
    Notation notation_;
    Sort sort_ = Sort::unknown;
    std::vector<std::string> figures_;
    StockItem item_{.line = row_.line};
};

} // namespace

tl::expected<StockItem, SkippedRow> read_row(const Header& header, const TableRow& row, std::string_view sheet,
                                             Notation notation) try {
    const std::size_t width = header.columns.size();
    if (row.unterminated) {
        throw SkippedRow{.reason = Text::tr("A quote is opened here and never closed."), .unreadable = true};
    }
    if (sheet.empty() &&
        std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(width, row.cells.size())),
                    row.cells.end(), [](const std::string& cell) { return !cell.empty(); })) {
        throw SkippedRow{
            .reason = Text::tr(
                "The row has more cells than the header. Put quotes around any cell that contains the separator."),
            .unreadable = true};
    }
    return RowReader(header, row, notation).read(sheet);
} catch (SkippedRow& skipped) {
    skipped.sheet = sheet;
    skipped.line = row.line;
    return tl::unexpected(std::move(skipped));
}

} // namespace sb::stock
