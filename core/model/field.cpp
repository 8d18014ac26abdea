#include "core/model/field.hpp"

#include "core/units/format.hpp"
#include "core/units/strings.hpp"

namespace sb {
namespace {

using Parsed = tl::expected<FieldValue, Message>;

constexpr std::size_t longest_text = 1000;
constexpr std::size_t longest_list = 1000;

Parsed parse_share_or_voltage(const FieldSpec& field, std::string_view text, Dialect dialect) {
    constexpr Range voltages{1e-2, 1e6};
    const std::string ascii = lowered(ascii_spelling(text));
    const bool in_volts = ascii.find('v') != std::string::npos;
    return (in_volts ? parse_measure(text, Unit::volts, voltages, dialect)
                     : parse_measure(text, Unit::percent, field.range, dialect))
        .map_error([](const Message& cause) { return cause.then(Text::tr("This field takes percent or volts.")); });
}

Parsed parse_list(const FieldSpec& field, std::string_view text, Dialect dialect) {
    std::vector<Measure> values;
    for (const std::string_view item : split(text, ';')) {
        const auto value = parse_measure(trimmed(item), field.unit, field.range, dialect);
        if (!value) {
            return tl::unexpected(Message(Text::tr("Item {0}:"), {count(values.size() + 1)})
                                      .then(value.error())
                                      .then(Text::tr("Separate the items with semicolons.")));
        }
        if (values.size() == longest_list) {
            return tl::unexpected(Message(Text::tr("The list has more than {0} items."), {count(longest_list)}));
        }
        values.push_back(*value);
    }
    return values;
}

Parsed parse_choice(const FieldSpec& field, std::string_view text) {
    const auto letters = [](std::string_view name) {
        std::string result = lowered(ascii_spelling(name));
        std::erase_if(result, [](char c) { return c == ' ' || c == '_' || c == '-'; });
        return result;
    };
    for (const std::string_view choice : split(field.choices, '|')) {
        if (letters(choice) == letters(text)) {
            return std::string(choice);
        }
    }
    return tl::unexpected(
        Message(Text::tr("“{0}” is not one of: {1}."), {excerpt(text), replaced(field.choices, "|", ", ")})
            .in_window({Text::tr("“{0}” is not a valid choice. Select one from the list."), {excerpt(text)}}));
}

} // namespace

Parsed parse_field(const FieldSpec& field, std::string_view text, Dialect dialect) {
    switch (field.kind) {
    case FieldKind::number:
        return parse_measure(text, field.unit, field.range, dialect);
    case FieldKind::share_or_voltage:
        return parse_share_or_voltage(field, text, dialect);
    case FieldKind::list:
        return parse_list(field, text, dialect);
    case FieldKind::choice:
        return parse_choice(field, text);
    case FieldKind::text:
    case FieldKind::path:
        break;
    }
    if (text.size() > longest_text) {
        return tl::unexpected(Message(Text::tr("The text is longer than {0} bytes."), {count(longest_text)}));
    }
    return std::string(text);
}

std::string spell_field(const FieldValue& value) {
    if (const auto* measure = std::get_if<Measure>(&value)) {
        return format_exact(*measure);
    }
    if (const auto* text = std::get_if<std::string>(&value)) {
        return *text;
    }
    std::vector<std::string> items;
    for (const Measure item : std::get<std::vector<Measure>>(value)) {
        items.push_back(format_exact(item));
    }
    return joined(items, "; ");
}

} // namespace sb
