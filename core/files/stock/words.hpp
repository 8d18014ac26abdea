#pragma once

#include "core/model/part.hpp"

/// What the words of a parts list say about a component.
namespace sb::stock {

/// Whether `word` is one of a list that is separated by `|`.
[[nodiscard]] bool listed(std::string_view list, std::string_view word);

/// The runs of letters and digits in a text, in lower case.
class Words {
public:
    explicit Words(std::string_view text);

    /// Any of a list that is separated by `|`.
    [[nodiscard]] bool has(std::string_view list) const;
    [[nodiscard]] bool has_only(std::string_view list) const;
    [[nodiscard]] const std::vector<std::string>& all() const { return words_; }

private:
    std::vector<std::string> words_;
};

enum class Sort { unknown, other, resistor, capacitor, diode, zener, suppressor };

/// From a category or description. `own_cell` lets a single letter count.
[[nodiscard]] Sort sort_named(const Words& words, bool own_cell);
/// From the letters of `R12` or `C1, C2`.
[[nodiscard]] Sort sort_referenced(std::string_view reference);
[[nodiscard]] Technology technology_named(const Words& words, Sort sort);
/// The most that a chip resistor of the size named is taken to stand; zero if none is named.
[[nodiscard]] Voltage chip_voltage(const Words& words);

/// The 100 of `Price (per 100)`, `Preis/100 St.` or `4.50 per 100`; else 1.
[[nodiscard]] double pieces_per_price(std::string_view text);

/// The pieces of a description that start with a digit, each with the unit that follows it: `1.6KVDC`, `47K OHM`,
/// `1/4W`, `5%`.
[[nodiscard]] std::vector<std::string> figures_in(std::string_view description);

} // namespace sb::stock
