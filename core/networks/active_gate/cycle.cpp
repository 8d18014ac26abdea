#include "core/networks/active_gate/cycle.hpp"

#include "core/networks/active_gate/late_edge.hpp"
#include "core/networks/shared/crossing.hpp"
#include "core/stack/static_voltage.hpp"

#include <limits>

namespace sb::active_gate {
namespace {

constexpr Voltage unlimited = std::numeric_limits<double>::max() * volt;

Cell worst_cell(const Parts& parts) {
    return {parts.c11.low(), parts.c12.low(), parts.r11.high(), parts.r12.high(), parts.rg.high()};
}

Excess<Voltage> summed(const Excess<VoltageBudget>& e) {
    return {.tolerance = e.tolerance.total(),
            .turn_off = e.turn_off.total(),
            .recovery = e.recovery.total(),
            .recovered_early = e.recovered_early,
            .overshoot = e.overshoot.total(),
            .surge_overshoot = e.surge_overshoot.total(),
            .late = e.late.total(),
            .spike = e.spike.total()};
}

} // namespace

Cycle::Cycle(const Stack& s, const Parts& parts)
    : s_(s), capacitors_(parts), surge_(final_surge(s, parts.across().high(), Coupling::direct)),
      base_(VoltageBudget{{Cause::share, s.share()}} + allowance(s)),
      // The loop inductance stands against the current from its first instant, while the device is still low.
      at_first_{{Cause::loop, turn_off_spike(s, s.load_current, {}) - s.share()}} {
    const Toleranced<Capacitance> across = parts.across();
    const Ladder ladder(s, across.low(), across.high());
    const Capacitance cushioned = cushion(s, across.low()) + s.device.output_capacitance(2.0 * s.share());
    const double uncushioned = ratio(across.low(), across.low() + cushioned);
    const Charge grounded = ground_charge(s) + top_ground_charge(s);
    const TurnOn turn_on = late_turn_on(s, across.high(), grounded, Coupling::direct);
    Excess<VoltageBudget> bottom{
        .tolerance = {{Cause::tolerance, ladder.divided[Cause::tolerance]}},
        .turn_off = turn_off_mismatch(s, s.load_current, across.low()).on(ladder.filled + cushioned),
        .overshoot = ladder.turn_off_overshoot(s) * std::sqrt(uncushioned),
        .late = late_rise(turn_on, across.low()),
        .spike = {{Cause::loop, turn_on.spike}}};
    if (s.leg) {
        bottom.recovery = recovery_mismatch(s).on(ladder.filled);
        bottom.recovered_early = recovered_early(s, across.high(), surge_);
        bottom.surge_overshoot = ladder.overshoot(s, surge_);
    }
    // Capacitance to ground burdens the bottom device at turn-on, and the top one whenever the voltage rises.
    Excess<VoltageBudget> top = bottom;
    top.turn_off[Cause::ground] = ladder.divided[Cause::ground] * uncushioned;
    top.recovery[Cause::ground] = s.leg ? ladder.divided[Cause::ground] : Voltage{};
    top.late[Cause::ground] *= 2.0 / (s.n + 1.0);
    ends_ = {End{bottom, summed(bottom), grounded}, End{top, summed(top), top_ground_charge(s)}};
}

Voltage Cycle::late_limit(End& end, const Cell& cell) const {
    const auto [place, added] = end.rises.try_emplace(cell.rg);
    if (added) {
        place->second = late_edge_rise(s_, cell, capacitors_.across().high(), end.grounded);
    }
    return place->second;
}

DeviceVoltages Cycle::voltages(const Parts& parts) {
    const Cell cell = worst_cell(parts);
    const Response response(s_, cell, surge_);
    VoltageBudget highest = at_first_;
    Voltage resting = -unlimited;
    for (End& end : ends_) {
        end.parts.at_rest = static_budget(s_, parts.divider());
        end.parts.at_rest[Cause::share] = {};
        end.parts.late_limit = unlimited;
        Settled<VoltageBudget> settled = response.settle(end.parts);
        if (settled.peak.total() <= (settled.resting + end.parts.late).total() && highest < settled.peak) {
            end.parts.late_limit = late_limit(end, cell);
            settled = response.settle(end.parts);
        }
        highest = std::max(highest, settled.peak);
        resting = std::max(resting, settled.resting.total());
    }
    return {base_ + highest, s_.share() + resting};
}

Voltage Cycle::peak(const Parts& parts, Voltage least, Voltage most) {
    const Cell cell = worst_cell(parts);
    const Response response(s_, cell, surge_);
    const Voltage base = base_.total();
    const Voltage at_rest = static_worst_voltage(s_, parts.divider()) - s_.share();
    Voltage highest = base + at_first_.total();
    for (End& end : ends_) {
        end.sums.at_rest = at_rest;
        const auto with = [&](Voltage limit) {
            end.sums.late_limit = limit;
            return base + response.settle(end.sums).peak;
        };
        const Voltage without_late = with({});
        if (without_late > most) {
            return without_late;
        }
        const Voltage unclamped = with(unlimited);
        const bool matters = unclamped > std::max({without_late, highest, least});
        highest = std::max(highest, matters ? with(late_limit(end, cell)) : unclamped);
    }
    return highest;
}

std::optional<Voltage> Cycle::worst_within(const Parts& parts, Voltage limit) {
    const Voltage worst = peak(parts, {}, limit);
    return worst <= limit ? std::optional(worst) : std::nullopt;
}

bool Cycle::stays_within(const Parts& parts, Voltage limit) {
    return peak(parts, limit, limit) <= limit;
}

Resistance Cycle::rg_max(Parts parts, Voltage limit, int steps) {
    constexpr Resistance smallest = rg.range.min * ohm;
    const auto holds = [&](Resistance value) {
        parts.rg.nominal = value;
        return stays_within(parts, limit);
    };
    // Starting from the present value keeps that on the right side of the bound, however few the steps.
    const Resistance now = std::max(smallest, parts.rg.nominal);
    const Resistance most = holds(now) ? last_that_holds(now, rg.range.max * ohm, holds, steps)
                                       : last_that_holds(smallest, now, holds, steps);
    return most > smallest ? most : Resistance{};
}

template <class Test>
bool Cycles::all(const Parts& parts, Test holds) {
    auto& cycles = cycles_[{parts.c11.low(), parts.c12.low()}];
    for (std::size_t i = 0; i < range_.heaviest.size(); ++i) {
        const std::size_t point = (hardest_ + i) % range_.heaviest.size();
        if (!holds(cycles.try_emplace(point, range_.heaviest[point], parts).first->second)) {
            hardest_ = point;
            return false;
        }
    }
    return true;
}

std::optional<Voltage> Cycles::worst_within(const Parts& parts, Voltage limit) {
    Voltage highest;
    const bool within = all(parts, [&](Cycle& cycle) {
        const auto worst = cycle.worst_within(parts, limit);
        highest = std::max(highest, worst.value_or(highest));
        return worst.has_value();
    });
    return within ? std::optional(highest) : std::nullopt;
}

bool Cycles::stay_within(const Parts& parts, Voltage limit) {
    return all(parts, [&](Cycle& cycle) { return cycle.stays_within(parts, limit); });
}

} // namespace sb::active_gate
