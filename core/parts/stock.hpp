#pragma once

#include "core/units/measure.hpp"

#include <optional>
#include <string>
#include <vector>

namespace sb {

/// A resistor or capacitor that the user can get.
struct StockItem {
    Measure value;
    std::optional<Ratio> tolerance;
    std::optional<Voltage> voltage_rating;
    std::optional<Power> power_rating;
    std::string manufacturer;
    std::string part_number;
    std::optional<double> price;

    bool operator==(const StockItem&) const = default;
};

struct Stock {
    std::vector<StockItem> items;
    /// Rows for other kinds of component.
    int skipped_rows = 0;
};

} // namespace sb
