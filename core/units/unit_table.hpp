#pragma once

#include "core/units/text.hpp"

#include <span>
#include <string_view>

namespace sb {

/// How a unit is written and read.
struct UnitInfo {
    Unit unit;
    std::string_view symbol;
    /// The symbol in JSON and CSV, where ratios are fractions.
    std::string_view machine_symbol;
    /// Lower-case ASCII spellings separated by `|`, each before any that it ends with.
    std::string_view spellings;
    /// "a voltage", for messages.
    Text kind;
    bool takes_prefix = true;
    /// The written number is the SI value times ten to this power.
    int written_exponent = 0;
};

[[nodiscard]] std::span<const UnitInfo> unit_table();
[[nodiscard]] const UnitInfo& unit_info(Unit unit);

} // namespace sb
