#include "core/units/number.hpp"

#include "core/units/strings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace sb {
namespace {

std::string_view take_digits(std::string_view& text) {
    const auto length =
        static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
    const std::string_view digits = text.substr(0, length);
    text.remove_prefix(length);
    return digits;
}

/// Whether `text` starts with the separator and exactly three digits.
bool starts_group(std::string_view text, char separator) {
    if (!text.starts_with(separator)) {
        return false;
    }
    text.remove_prefix(1);
    return take_digits(text).size() == 3;
}

void take_exponent(std::string_view& text, TypedNumber& number) {
    if (!text.starts_with('e') && !text.starts_with('E')) {
        return;
    }
    std::string_view after = text.substr(1);
    const bool negative = after.starts_with('-');
    if (negative || after.starts_with('+')) {
        after.remove_prefix(1);
    }
    const std::string_view digits = take_digits(after);
    if (digits.empty()) {
        return;
    }
    for (const char digit : digits) {
        number.exponent = std::min(9999, number.exponent * 10 + (digit - '0'));
    }
    number.exponent *= negative ? -1 : 1;
    number.integer = false;
    text = after;
}

} // namespace

std::optional<double> TypedNumber::value(int shift) const {
    const std::string text = "0" + whole + "." + fraction + "0e" + std::to_string(exponent + shift);
    double result = 0.0;
    if (std::from_chars(text.data(), text.data() + text.size(), result).ec != std::errc{}) {
        return std::nullopt;
    }
    return negative && result != 0.0 ? -result : result;
}

std::string ascii_spelling(std::string_view text) {
    constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"\t", " "},        {"\u00A0", " "}, {"\u2002", " "},   {"\u2003", " "},   {"\u2004", " "},
        {"\u2005", " "},    {"\u2006", " "}, {"\u2007", " "},   {"\u2008", " "},   {"\u2009", " "},
        {"\u200A", " "},    {"\u202F", " "}, {"\u205F", " "},   {"\u3000", " "},   {"\u200B", ""},
        {"\uFEFF", ""},     {"\u2212", "-"}, {"\u2013", "-"},   {"\u2010", "-"},   {"\u2011", "-"},
        {"\u00B5", "u"},    {"\u03BC", "u"}, {"\u03A9", "ohm"}, {"\u2126", "ohm"}, {"\u00B0", "deg"},
        {"\u2103", "degC"}, {"\u2019", "'"}, {"\uFF05", "%"},   {"\u00B7", ""},
    });
    std::string result;
    while (!text.empty()) {
        if (text.front() >= ' ' && text.front() <= '~') {
            result += text.front();
            text.remove_prefix(1);
            continue;
        }
        const auto* match = std::find_if(spellings.begin(), spellings.end(),
                                         [&](const auto& entry) { return text.starts_with(entry.first); });
        const bool found = match != spellings.end();
        result += found ? match->second : text.substr(0, 1);
        text.remove_prefix(found ? match->first.size() : 1);
    }
    return std::string(trimmed(result));
}

tl::expected<TypedNumber, Message> scan_number(std::string_view text, Comma comma) {
    TypedNumber number;
    if (text.starts_with('-') || text.starts_with('+')) {
        number.negative = text.front() == '-';
        text = trimmed(text.substr(1));
    }
    number.whole = take_digits(text);

    const bool may_be_grouped = !number.whole.empty() && number.whole.size() <= 3 && number.whole.front() != '0';
    char separator = may_be_grouped && !text.empty() ? text.front() : '\0';
    if (separator == ',' && starts_group(text, ',')) {
        const std::string_view after = text.substr(4);
        const bool certainly_thousands = after.starts_with('.') || starts_group(after, ',');
        if (!certainly_thousands && comma == Comma::unknown) {
            const std::string group(text.substr(1, 3));
            return tl::unexpected(Message(Text::tr("The comma is ambiguous: {0} or {1}. Write one of these."),
                                          {number.whole + "." + group, number.whole + group}));
        }
        separator = certainly_thousands || comma == Comma::thousands ? ',' : '\0';
    }
    while ((separator == ',' || separator == ' ' || separator == '\'') && starts_group(text, separator)) {
        text.remove_prefix(1);
        number.whole += take_digits(text);
    }

    if (text.starts_with('.') || text.starts_with(',')) {
        text.remove_prefix(1);
        number.fraction = take_digits(text);
        number.integer = false;
    }
    if (!number.whole.empty() || !number.fraction.empty()) {
        take_exponent(text, number);
    }
    number.rest = text;
    return number;
}

} // namespace sb
