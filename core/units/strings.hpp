#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace sb {

[[nodiscard]] constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// Lower case for ASCII letters only, whatever the locale.
[[nodiscard]] std::string lowered(std::string_view text);
[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(const std::vector<std::string>& items, std::string_view separator);
[[nodiscard]] std::string replaced(std::string_view text, std::string_view from, std::string_view to);
/// The start of a user's text, short enough and free of control characters, to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text);
/// Levenshtein distance.
[[nodiscard]] std::size_t edit_distance(std::string_view a, std::string_view b);

} // namespace sb
