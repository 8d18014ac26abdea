#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sb::maker {

/// A word or number, a comparison such as `<=`, or any other single character. It points into its line.
struct Token {
    std::string_view text;
    /// Blanks precede it.
    bool spaced = false;

    [[nodiscard]] bool is_name() const;
    [[nodiscard]] bool operator==(std::string_view other) const { return text == other; }
};

using Tokens = std::span<const Token>;

/// The line must be in lower case.
[[nodiscard]] std::vector<Token> tokenize(std::string_view line);
[[nodiscard]] std::string spelled(Tokens tokens);

/// Takes the name of a node, element or definition off the front; these may hold signs, as `in+` does.
/// Commas and parentheses only separate such names. Empty if something else comes next.
[[nodiscard]] std::string take_name(Tokens& tokens);

struct Assignment {
    std::string_view name;
    Tokens value;
};

/// Empty unless the tokens are nothing but `name=value` pairs.
[[nodiscard]] std::vector<Assignment> assignments(Tokens tokens);

/// What follows `.subckt` or the name of an X element: names, then parameters.
struct Signature {
    std::vector<std::string> names;
    Tokens parameters;
};

[[nodiscard]] Signature signature(Tokens tokens);

} // namespace sb::maker
