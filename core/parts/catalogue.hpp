#pragma once

#include "core/model/design.hpp"
#include "core/parts/e_series.hpp"
#include "core/parts/stock.hpp"

#include <vector>

namespace sb {

/// Zeners are strings of equal E24 diodes of up to this voltage.
inline constexpr Voltage largest_zener = 200.0 * volt;
inline constexpr Ratio zener_tolerance = 0.05;

/// The dynamic resistance taken for a zener string: 5 % more voltage for each ampere.
[[nodiscard]] constexpr Resistance zener_slope(Voltage breakdown) {
    return 0.05 * breakdown / ampere;
}

struct ZenerString {
    int diodes = 1;
    Voltage each;
};
/// The shortest string that gives `total` exactly, or else the one that comes nearest.
[[nodiscard]] ZenerString zener_string_for(Voltage total);

/// The values from which parts are sized: the design's E-series, or the values of a stock list.
/// The unit stands for the kind of part; volts mean a zener string.
class Catalogue {
public:
    explicit Catalogue(const Design& design, const Stock* stock = nullptr);

    [[nodiscard]] Series series(Unit unit) const;
    [[nodiscard]] Ratio tolerance(Unit unit) const;
    /// The values from `low` to `high`, ascending; if there is none, the nearest one within `range`.
    [[nodiscard]] std::vector<Toleranced<double>> offered(Unit unit, double low, double high, Range range) const;
    /// The next value above or below `value`; `value` itself at the end of `range`.
    [[nodiscard]] double step(Measure value, bool up, Range range) const;

private:
    [[nodiscard]] std::vector<Toleranced<double>> between(Unit unit, double low, double high) const;
    [[nodiscard]] std::span<const Toleranced<double>> stocked(Unit unit) const;

    Series capacitor_series_;
    Series resistor_series_;
    Ratio capacitor_tolerance_;
    Ratio resistor_tolerance_;
    Ratio inductor_tolerance_;
    const Stock* stock_;
};

} // namespace sb
