#include "core/parts/stock.hpp"

#include "core/units/format.hpp"

#include <algorithm>
#include <tuple>

namespace sb {
namespace {

/// Leaves out what no network can use, and what has run out unless all has.
std::vector<Toleranced<double>> usable_values(const std::vector<const StockItem*>& items, Job job) {
    std::vector<Toleranced<double>> values;
    for (const bool run_out_too : {false, true}) {
        for (const StockItem* item : values.empty() ? std::span(items) : std::span<const StockItem* const>{}) {
            if (fitness(item->technology, job) == Fitness::unfit || (item->on_hand == 0.0 && !run_out_too)) {
                continue;
            }
            if (values.empty() || values.back().nominal != item->value.value) {
                values.push_back({item->value.value, item->ratings.tolerance});
            }
            values.back().tolerance = std::min(values.back().tolerance, item->ratings.tolerance);
        }
    }
    return values;
}

} // namespace

Stock::Stock(std::vector<StockItem> items) : items_(std::move(items)) {
    for (const StockItem& item : items_) {
        by_kind_.at(static_cast<std::size_t>(item.kind)).push_back(&item);
    }
    for (auto& list : by_kind_) {
        std::ranges::stable_sort(list, {}, [](const StockItem* item) {
            const Job job = item->kind == PartKind::capacitor ? Job::pulse_capacitor : Job::pulse_resistor;
            const Ratings& has = item->ratings;
            return std::tuple(item->value.value, has.voltage == Voltage{}, has.power == Power{},
                              fitness(item->technology, job) != Fitness::fit, has.tolerance == 0.0, !item->price,
                              item->price, has.power, has.voltage);
        });
    }
    for (const auto& [kind, job] : {std::pair(PartKind::resistor, Job::steady_resistor),
                                    std::pair(PartKind::capacitor, Job::pulse_capacitor)}) {
        const auto index = static_cast<std::size_t>(kind);
        values_.at(index) = usable_values(by_kind_.at(index), job);
    }
}

std::span<const StockItem* const> Stock::of(PartKind kind) const {
    return by_kind_.at(static_cast<std::size_t>(kind));
}

std::span<const Toleranced<double>> Stock::values(PartKind kind) const {
    return values_.at(static_cast<std::size_t>(kind));
}

std::optional<Stock> with_multiples(const Stock& stock) {
    constexpr std::size_t short_list = 200;
    if (stock.values(PartKind::resistor).size() + stock.values(PartKind::capacitor).size() > short_list) {
        return std::nullopt;
    }
    std::vector<StockItem> items;
    for (const auto& [kind, unit] :
         {std::pair(PartKind::resistor, Unit::ohms), std::pair(PartKind::capacitor, Unit::farads)}) {
        for (const Toleranced<double> value : stock.values(kind)) {
            for (const double factor :
                 {1.0 / 4.0, 1.0 / 3.0, 1.0 / 2.0, 2.0 / 3.0, 1.0, 3.0 / 2.0, 2.0, 3.0, 4.0}) {
                items.push_back({.value = {round_to_digits(value.nominal * factor, 12), unit},
                                 .kind = kind,
                                 .ratings = {.tolerance = value.tolerance}});
            }
        }
    }
    return Stock(std::move(items));
}

} // namespace sb
