#include "core/parts/catalogue.hpp"

#include "core/model/fields.hpp"
#include "core/units/format.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace sb {
namespace {

/// Strings may be this much longer than the shortest, which makes the steps between totals finer.
constexpr int spare_zeners = 3;

/// The design's tolerance includes drift, so a tighter component does not lower it.
std::vector<Toleranced<double>> distinct_values(const Stock& stock, Unit unit, Ratio design_tolerance) {
    std::map<double, Ratio> best;
    for (const StockItem& item : stock.items) {
        if (item.value.unit == unit) {
            const Ratio tolerance = std::max(design_tolerance, item.tolerance.value_or(0.0));
            Ratio& known = best.try_emplace(item.value.value, tolerance).first->second;
            known = std::min(known, tolerance);
        }
    }
    std::vector<Toleranced<double>> values;
    values.reserve(best.size());
    for (const auto& [value, tolerance] : best) {
        values.push_back({value, tolerance});
    }
    return values;
}

std::vector<double> zener_strings(double low, double high) {
    const double largest = largest_zener.value();
    std::vector<double> totals;
    const auto fewest = static_cast<int>(std::ceil(low / largest));
    const int most = std::min(static_cast<int>(std::ceil(high / largest)) + spare_zeners, fewest + 40);
    for (int diodes = fewest; diodes <= most; ++diodes) {

        const double least = std::max(low, (diodes - spare_zeners - 1) * largest + 1.0) / diodes;
        for (const double each : series_between(Series::e24, least, std::min(largest, high / diodes))) {
            totals.push_back(each * diodes);
        }
    }
    std::sort(totals.begin(), totals.end());
    totals.erase(std::unique(totals.begin(), totals.end(), same_value), totals.end());
    return totals;
}

} // namespace

ZenerString zener_string_for(Voltage total) {
    const auto fewest = static_cast<int>(std::ceil(ratio(total, largest_zener) - 1e-9));
    const auto error = [&](const ZenerString& each) {
        return std::abs(each.diodes * ratio(each.each, total) - 1.0);
    };
    ZenerString best{fewest, Voltage{}};
    for (int diodes = fewest; diodes <= fewest + spare_zeners; ++diodes) {
        const ZenerString next{diodes,
                               std::min(largest_zener, series_nearest(Series::e24, total.value() / diodes) * volt)};
        best = error(next) < error(best) - 1e-9 ? next : best;
    }
    return best;
}

Stock with_multiples(Stock stock) {
    constexpr std::size_t short_list = 200;
    const std::size_t listed = stock.items.size();
    for (std::size_t i = 0; i < listed && listed <= short_list; ++i) {
        for (const double factor : {1.0 / 4.0, 1.0 / 3.0, 1.0 / 2.0, 2.0 / 3.0, 3.0 / 2.0, 2.0, 3.0, 4.0}) {
            StockItem multiple = stock.items[i];
            multiple.value.value = round_to_digits(multiple.value.value * factor, 12);
            stock.items.push_back(multiple);
        }
    }
    return stock;
}

Catalogue::Catalogue(const Design& design, const Stock* stock)
    : capacitor_series_(series_named(design.get(fields::capacitor_series)).value_or(Series::e12)),
      resistor_series_(series_named(design.get(fields::resistor_series)).value_or(Series::e24)),
      capacitor_tolerance_(design.get(fields::capacitor_tolerance)),
      resistor_tolerance_(design.get(fields::resistor_tolerance)),
      inductor_tolerance_(design.get(fields::inductor_tolerance)) {
    if (stock != nullptr) {
        stocked_capacitors_ = distinct_values(*stock, Unit::farads, capacitor_tolerance_);
        stocked_resistors_ = distinct_values(*stock, Unit::ohms, resistor_tolerance_);
    }
}

Series Catalogue::series(Unit unit) const {
    return unit == Unit::farads ? capacitor_series_ : unit == Unit::ohms ? resistor_series_ : Series::e24;
}

Ratio Catalogue::tolerance(Unit unit) const {
    switch (unit) {
    case Unit::farads:
        return capacitor_tolerance_;
    case Unit::ohms:
        return resistor_tolerance_;
    case Unit::henries:
        return inductor_tolerance_;
    default:
        return zener_tolerance;
    }
}

const std::vector<Toleranced<double>>* Catalogue::stocked(Unit unit) const {
    const auto* list = unit == Unit::farads ? &stocked_capacitors_ : &stocked_resistors_;
    return (unit == Unit::farads || unit == Unit::ohms) && !list->empty() ? list : nullptr;
}

std::vector<Toleranced<double>> Catalogue::between(Unit unit, double low, double high) const {
    std::vector<Toleranced<double>> values;
    if (const auto* stock = stocked(unit)) {
        std::copy_if(stock->begin(), stock->end(), std::back_inserter(values),
                     [&](const auto& each) { return each.nominal >= low && each.nominal <= high; });
        return values;
    }
    for (const double value :
         unit == Unit::volts ? zener_strings(low, high) : series_between(series(unit), low, high)) {
        values.push_back({value, tolerance(unit)});
    }
    return values;
}

std::vector<Toleranced<double>> Catalogue::offered(Unit unit, double low, double high, Range range) const {
    auto values = between(unit, low, high);
    const double middle = std::sqrt(low * high);
    for (const double reach : {1.1, 1.6, 100.0, 1e20}) {
        if (!values.empty()) {
            return values;
        }
        const auto near = between(unit, std::max(range.min, middle / reach), std::min(range.max, middle * reach));
        const auto nearest = std::min_element(near.begin(), near.end(), [&](const auto& a, const auto& b) {
            return std::max(a.nominal / middle, middle / a.nominal) <
                   std::max(b.nominal / middle, middle / b.nominal);
        });
        if (nearest != near.end()) {
            values.push_back(*nearest);
        }
    }
    return values.empty() ? std::vector<Toleranced<double>>{{series_nearest(series(unit), middle), tolerance(unit)}}
                          : values;
}

double Catalogue::step(Measure value, bool up, Range range) const {
    constexpr double just_past = 1.0 + 1e-9;
    const double from = std::max(value.value, range.min / (just_past * just_past));
    const double reach = stocked(value.unit) == nullptr ? 2.0 : 1e20;
    const auto values = up ? between(value.unit, from * just_past, std::min(range.max, from * reach))
                           : between(value.unit, std::max(range.min, from / reach), from / just_past);
    if (values.empty()) {
        return value.value;
    }
    return up ? values.front().nominal : values.back().nominal;
}

} // namespace sb
