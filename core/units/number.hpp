#pragma once

#include "core/units/text.hpp"

#include <tl/expected.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace sb {

/// What the comma in `2,400` means. Commas that can have only one meaning never ask.
enum class Comma { unknown, decimal, thousands };

/// A number as it was typed, kept in decimal so that a prefix can be applied without rounding.
struct TypedNumber {
    bool negative = false;
    std::string whole;
    std::string fraction;
    int exponent = 0;
    /// Written with neither a point nor an exponent, so that `4k7` may go on.
    bool integer = true;
    /// What follows the number.
    std::string_view rest;

    /// The number times 10^shift; nothing if a double cannot hold it.
    [[nodiscard]] std::optional<double> value(int shift) const;
};

/// Rewrites the Unicode spellings of spaces, signs, micro, ohm and degree in ASCII.
[[nodiscard]] std::string ascii_spelling(std::string_view text);

/// Reads the number at the start of ASCII text. The result has no digits if there is none.
[[nodiscard]] tl::expected<TypedNumber, Message> scan_number(std::string_view text, Comma comma);

} // namespace sb
