#include "core/parts/builder.hpp"

#include "core/model/fields.hpp"
#include "core/parts/combination.hpp"
#include "core/parts/ratings.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

namespace sb {
namespace {

/// A stock list that cannot come this close to a value does not have it.
constexpr Ratio worst_stock_error = 0.05;

/// Maps a value to its impedance and back: series adds resistances, but reciprocals of capacitances.
double impedance(Unit unit, double value) {
    return unit == Unit::farads ? 1.0 / value : value;
}

/// The stress on a component with these shares of the whole. Tolerance can raise any share below one.
Stress share_of(const Stress& whole, double voltage, double current, Ratio tolerance) {
    const double unequal = (1.0 + tolerance) / (1.0 - tolerance);
    const double power = std::min(1.0, voltage * current * unequal);
    return {.voltage = whole.voltage * std::min(1.0, voltage * unequal),
            .power = whole.power * power,
            .peak_current = whole.peak_current * std::min(1.0, current * unequal),
            .rms_current = whole.rms_current * std::min(1.0, current * unequal),
            .pulse_energy = whole.pulse_energy * power,
            .nominal_power = whole.nominal_power * (voltage * current)};
}

/// How many components that each take `each` share a stress of `whole`.
int needed(double whole, double each, Ratio tolerance) {
    const double count = whole <= each ? 1.0 : std::ceil(whole / each * (1.0 + tolerance) / (1.0 - tolerance));
    return static_cast<int>(std::min(count, most_components + 1.0));
}

double error_of(const Build& build, double value) {
    return build.pieces.empty() ? std::numeric_limits<double>::infinity() : std::abs(build.value / value - 1.0);
}

} // namespace

Builder::Builder(const Design& design, const Stock* stock)
    : standard_(design), stock_(stock), voltage_derating_(design.get(fields::voltage_derating)),
      power_derating_(design.get(fields::power_derating)),
      max_resistor_power_(design.get(fields::max_resistor_power)),
      max_resistor_voltage_(design.get(fields::max_resistor_voltage)),
      max_capacitor_voltage_(design.get(fields::max_capacitor_voltage)),
      max_diode_voltage_(design.get(fields::max_diode_voltage)) {}

Ratio Builder::accuracy(Unit unit) const {
    return std::max(standard_.tolerance(unit) / 10.0, 1e-4);
}

bool Builder::from_stock(Unit unit) const {
    return stock_ != nullptr && std::any_of(stock_->items.begin(), stock_->items.end(),
                                            [&](const StockItem& item) { return item.value.unit == unit; });
}

std::optional<Voltage> Builder::largest_voltage(PartKind kind) const {
    switch (kind) {
    case PartKind::resistor:
        return max_resistor_voltage_;
    case PartKind::capacitor:
        return max_capacitor_voltage_;
    case PartKind::diode:
        return max_diode_voltage_;
    default:
        return std::nullopt;
    }
}

void Builder::rate(Piece& piece, PartKind kind) const {
    // The user's largest rating counts as a step too.
    const auto capped = [](auto step, auto least, auto largest) {
        return least <= largest ? std::min(step, largest) : step;
    };
    if (!piece.voltage_rating && kind != PartKind::zener) {
        const Voltage least = piece.stress.voltage / voltage_derating_;
        const Voltage step = next_voltage_rating(kind, least);
        piece.voltage_rating = capped(step, least, largest_voltage(kind).value_or(step));
    }
    if (!piece.power_rating && (kind == PartKind::resistor || kind == PartKind::zener)) {
        const Power least = piece.stress.power / power_derating_;
        // Smaller zeners have too little silicon for pulses.
        const Power step = next_power_rating(kind == PartKind::zener ? std::max(least, watt) : least);
        piece.power_rating = kind == PartKind::resistor ? capped(step, least, max_resistor_power_) : step;
    }
}

Build Builder::build(const Part& part, double value) const {
    if (part.quantity == 0) {
        return {.value = value};
    }
    if (auto given = part.given_build) {
        for (Piece& piece : given->pieces) {
            rate(piece, part.kind);
        }
        return *given;
    }
    if (part.kind == PartKind::zener) {
        return zener_string(part, value * volt);
    }
    if (part.kind != PartKind::resistor && part.kind != PartKind::capacitor) {
        return plain_string(part, value);
    }
    const Measure wanted(value, part.kind == PartKind::resistor ? Unit::ohms : Unit::farads);
    const bool stocked = from_stock(wanted.unit);
    if (stocked) {
        if (Build build = passive(part, wanted, true); error_of(build, value) <= worst_stock_error) {
            return build;
        }
    }
    Build build = passive(part, wanted, false);
    if (build.pieces.empty()) {
        build = plain_string(part, value);
        build.available = false;
    }
    build.available = build.available && !stocked;
    return build;
}

std::vector<Builder::Array> Builder::arrays(const Part& part, Unit unit, bool stocked) const {
    Voltage most_voltage = stocked ? Voltage{} : largest_voltage(part.kind).value_or(Voltage{});
    Power most_power = stocked ? Power{} : max_resistor_power_;
    for (const StockItem& item : stocked ? std::span(stock_->items) : std::span<const StockItem>{}) {
        if (item.value.unit == unit) {
            most_voltage =
                std::max(most_voltage, item.voltage_rating.value_or(part.stress.voltage / voltage_derating_));
            most_power = std::max(most_power, item.power_rating.value_or(part.stress.power / power_derating_));
        }
    }
    const Ratio tolerance = standard_.tolerance(unit);
    const int in_series = needed(part.stress.voltage.value(), most_voltage.value() * voltage_derating_, tolerance);
    const int in_all = needed(part.stress.power.value(), most_power.value() * power_derating_, tolerance);
    // A stock list may have the right value only in a lower rating than its best.
    const int spare = stocked ? 12 : 3;
    std::vector<Array> result;
    for (int series = in_series; series <= std::max(in_series, in_all) + spare; ++series) {
        const int fewest = (in_all + series - 1) / series;
        for (int parallel = fewest; parallel <= fewest + spare && series * parallel <= most_components;
             ++parallel) {
            result.push_back({series, parallel});
        }
    }
    // Fewest components first; then resistors in series and capacitors in parallel.
    const auto rank = [&](Array a) {
        return std::pair(a.series * a.parallel, unit == Unit::ohms ? a.parallel : a.series);
    };
    std::sort(result.begin(), result.end(), [&](Array a, Array b) { return rank(a) < rank(b); });
    result.resize(std::min<std::size_t>(result.size(), 64));
    return result;
}

bool Builder::bears(const Stress& stress, std::optional<Voltage> voltage_rating,
                    std::optional<Power> power_rating) const {
    constexpr double rounding = 1.0 + 1e-12;
    return (!voltage_rating || *voltage_rating * voltage_derating_ * rounding >= stress.voltage) &&
           (!power_rating || *power_rating * power_derating_ * rounding >= stress.power);
}

std::vector<StockItem> Builder::components(Measure near, const Stress& stress, bool stocked, Array array) const {
    std::vector<const StockItem*> fitting;
    for (const StockItem& item : stocked ? std::span(stock_->items) : std::span<const StockItem>{}) {
        const bool in_reach = item.value.value > near.value / 100.0 && item.value.value < near.value * 100.0;
        // A smaller impedance goes in series and takes less voltage; a larger one in parallel, less current.
        const double size = array.trims ? impedance(near.unit, item.value.value / near.value) : 1.0;
        if (item.value.unit == near.unit && in_reach &&
            bears(share_of(stress, std::min(1.0, size), std::min(1.0, 1.0 / size), standard_.tolerance(near.unit)),
                  item.voltage_rating, item.power_rating)) {
            fitting.push_back(&item);
        }
    }
    // Of each value take one: tight enough, then with known ratings, then cheap, then small.
    const auto rank = [&](const StockItem* item) {
        return std::tuple(item->value.value,
                          std::max(standard_.tolerance(near.unit), item->tolerance.value_or(0.0)),
                          !item->voltage_rating, !item->power_rating, !item->price, item->price, item->power_rating,
                          item->voltage_rating, item);
    };
    std::sort(fitting.begin(), fitting.end(), [&](const auto* a, const auto* b) { return rank(a) < rank(b); });
    std::vector<StockItem> items;
    for (const StockItem* item : fitting) {
        if (items.empty() || items.back().value != item->value) {
            items.push_back(*item);
        }
    }
    if (!stocked) {
        const double nearest = series_nearest(standard_.series(near.unit), near.value);
        const double reach = same_value(nearest, near.value) && !array.pairs ? 1.0 : 100.0;
        for (const double value : series_between(standard_.series(near.unit), nearest / reach, nearest * reach)) {
            items.push_back({.value = {value, near.unit}});
        }
    }
    if (near.unit == Unit::farads) {
        std::reverse(items.begin(), items.end()); // ascending impedance
    }
    return items;
}

Build Builder::passive_array(const Part& part, Measure value, bool stocked, Array array, int max_members) const {
    const Unit unit = value.unit;
    const double stretch = static_cast<double>(array.series) / array.parallel;
    const double cell = impedance(unit, value.value) / stretch;
    const Ratio tolerance = std::max(standard_.tolerance(unit), part.tolerance);
    const std::vector<StockItem> items =
        components({impedance(unit, cell), unit},
                   share_of(part.stress, 1.0 / array.series, 1.0 / array.parallel, tolerance), stocked, array);
    if (items.empty()) {
        return {};
    }
    std::vector<double> impedances;
    impedances.reserve(items.size());
    for (const StockItem& item : items) {
        impedances.push_back(impedance(unit, item.value.value));
    }
    const Combination found =
        best_combination(impedances, {cell, accuracy(unit), max_members, unit == Unit::ohms, array.pairs});

    Build build{.value = impedance(unit, found.impedance * stretch),
                .wiring = found.members.size() > 1 ? found.wiring : "",
                .in_series = array.series,
                .in_parallel = array.parallel};
    for (const Combination::Member& member : found.members) {
        const StockItem& item = items[member.index];
        auto piece = std::find_if(build.pieces.begin(), build.pieces.end(),
                                  [&](const Piece& each) { return each.value == item.value; });
        if (piece == build.pieces.end()) {
            piece = build.pieces.insert(piece, {item.value,
                                                item.tolerance.value_or(standard_.tolerance(unit)),
                                                0,
                                                {},
                                                item.voltage_rating,
                                                item.power_rating,
                                                item.manufacturer,
                                                item.part_number,
                                                item.price});
            build.unrated =
                build.unrated || (stocked && (!item.voltage_rating || (unit == Unit::ohms && !item.power_rating)));
        }
        const Stress stress = share_of(part.stress, member.voltage_share / array.series,
                                       member.current_share / array.parallel, tolerance);
        piece->count += array.series * array.parallel;
        piece->stress.raise_to(stress);
        piece->stress.nominal_power = std::max(piece->stress.nominal_power, stress.nominal_power);
        if (const auto mark = build.wiring.find('#'); mark != std::string::npos) {
            build.wiring.replace(mark, 1, "{" + std::to_string(piece - build.pieces.begin()) + "}");
        }
    }
    for (Piece& piece : build.pieces) {
        const bool borne = stocked ? bears(piece.stress, piece.voltage_rating, piece.power_rating)
                                   : bears(piece.stress, largest_voltage(part.kind), max_resistor_power_);
        if (array.pairs && !borne) {
            return {};
        }
        if (stocked && array.trims && !borne) {
            return passive_array(part, value, stocked, {array.series, array.parallel, false}, max_members);
        }
        rate(piece, part.kind);
    }
    return build;
}

Build Builder::passive(const Part& part, Measure value, bool stocked) const {
    const auto accurate = [&](const Build& build) { return error_of(build, value.value) <= accuracy(value.unit); };
    Build best;
    // Four components to a cell are for accuracy. More cells are only for rating, or if nothing else comes near.
    int most_for_accuracy = 0;
    int searches_left = stocked ? 4 : 1;
    const std::vector<Array> layouts = arrays(part, value.unit, stocked);
    for (const Array array : layouts) {
        const int cells = array.series * array.parallel;
        if (accurate(best) && cells >= best.component_count()) {
            break;
        }
        const Build next = passive_array(part, value, stocked, array, searches_left > 0 ? 4 : 1);
        searches_left -= next.pieces.empty() ? 0 : 1;
        const bool better = accurate(best) ? accurate(next) && next.component_count() < best.component_count()
                                           : error_of(next, value.value) < error_of(best, value.value) - 1e-9;
        const bool usable = error_of(best, value.value) <= worst_stock_error;
        if (better && (!usable || next.component_count() <= most_for_accuracy)) {
            most_for_accuracy = usable ? most_for_accuracy : 4 * cells;
            best = next;
        }
    }
    if (!layouts.empty() && best.component_count() > 2) {
        const auto [series, parallel] = std::pair(layouts.front().series, layouts.front().parallel);
        const Array halved =
            series > 1 ? Array{(series + 1) / 2, parallel, true, true} : Array{1, (parallel + 1) / 2, true, true};
        if (Build paired = passive_array(part, value, stocked, halved, 2);
            accurate(paired) && paired.component_count() < best.component_count()) {
            return paired;
        }
    }
    return best;
}

Build Builder::zener_string(const Part& part, Voltage total) const {
    const auto [diodes, each] = zener_string_for(total);
    Piece piece{each, zener_tolerance, diodes, share_of(part.stress, 1.0 / diodes, 1.0, zener_tolerance)};
    rate(piece, part.kind);
    return {.pieces = {piece},
            .value = each.value() * diodes,
            .in_series = diodes,
            .available = diodes <= most_components};
}

Build Builder::plain_string(const Part& part, double value) const {
    // Diodes in a string share their voltage by leakage and recovery, for which this allows.
    constexpr Ratio diode_mismatch = 0.1;
    const int length =
        part.kind == PartKind::diode
            ? std::max(part.least_in_series, needed(part.stress.voltage.value(),
                                                    max_diode_voltage_.value() * voltage_derating_, diode_mismatch))
            : 1;
    Piece piece{.value = part.value_to_buy ? part.value_to_buy : part.value,
                .tolerance = part.tolerance,
                .count = length,
                .stress = share_of(part.stress, 1.0 / length, 1.0, diode_mismatch),
                .voltage_rating = part.given_rating};
    rate(piece, part.kind);
    return {.pieces = {piece}, .value = value, .in_series = length, .available = length <= most_components};
}

} // namespace sb
