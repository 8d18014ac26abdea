#pragma once

#include <algorithm>
#include <array>
#include <string_view>

/// All that a maker's model may hold. Whatever is not listed here is refused.
namespace sb::maker {

/// Whether `word` is in a list of words with one space between them.
[[nodiscard]] constexpr bool listed(std::string_view list, std::string_view word) {
    while (!list.empty()) {
        const std::size_t end = std::min(list.find(' '), list.size());
        if (list.substr(0, end) == word) {
            return true;
        }
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return false;
}

/// No quotes, and none of the characters that ngspice gives a meaning outside circuits: ` $ # @ \ ; % [ ]
inline constexpr std::string_view allowed_characters = "abcdefghijklmnopqrstuvwxyz0123456789_. +-*/^(){},=<>!&|?:";
inline constexpr std::string_view node_characters = "abcdefghijklmnopqrstuvwxyz0123456789_.+-";

struct ElementRule {
    char letter = 0;
    /// How many nodes, and names of other elements, always come first.
    int nodes = 2;
    /// Its model follows, after at most this many further nodes; -1 if it needs none.
    int nodes_before_model = -1;
    /// The words that may follow, alone or before `=`.
    std::string_view keywords;
    /// How many names control a linear source, or each dimension of a polynomial one.
    int controls = 0;
};

inline constexpr std::string_view source_keywords = "dc ac pulse pwl sin exp m";

/// X, the use of a subcircuit, is allowed too. A (code models), N (OSDI) and U (digital) must never be.
inline constexpr auto element_rules = std::to_array<ElementRule>({
    {'r', 2, -1, "r m l w tc tc1 tc2 temp dtemp scale noisy"},
    {'c', 2, -1, "c q m l w ic tc tc1 tc2 temp dtemp scale"},
    {'l', 2, -1, "l m ic tc tc1 tc2 temp dtemp scale"},
    {'k', 2, -1, ""},
    {'v', 2, -1, source_keywords},
    {'i', 2, -1, source_keywords},
    {'b', 2, -1, "v i m tc1 tc2 temp dtemp"},
    {'e', 2, -1, "value vol table", 2},
    {'g', 2, -1, "value cur table m", 2},
    {'f', 2, -1, "m", 1},
    {'h', 2, -1, "", 1},
    {'d', 2, 1, "area pj m off ic temp dtemp thermal"},
    {'q', 3, 2, "area m off ic temp dtemp"},
    {'j', 3, 0, "area m off ic temp dtemp"},
    {'m', 3, 2, "l w ad as pd ps nrd nrs m off ic temp dtemp thermal"},
    {'s', 4, 0, "on off"},
    {'w', 3, 0, "on off"},
});

inline constexpr std::string_view model_types = "r c l d npn pnp njf pjf nmos pmos vdmos sw csw";
inline constexpr std::string_view pspice_model_types = "res cap ind lpnp vswitch iswitch";
/// The higher levels, BSIM among them, write log files.
inline constexpr std::string_view model_levels = "1 2 3 1.0 2.0 3.0";

inline constexpr std::string_view built_in_values = "time temper hertz pi e";
inline constexpr std::string_view pspice_values = "temp vt gmin";
inline constexpr std::string_view built_in_functions =
    "abs acos acosh arctan asin asinh atan atanh ceil cos cosh ddt exp floor ln log log10 max min nint pow pwl "
    "sgn sin sinh sqr sqrt tan tanh ternary_fcn u u2 uramp";
inline constexpr std::string_view pspice_functions = "if int limit pwr pwrs stp table";
/// Of elements and models.
inline constexpr std::string_view pspice_keywords = "value table tc t_abs t_measured t_rel_global dev lot";

} // namespace sb::maker
