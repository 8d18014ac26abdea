#include "core/networks/active_gate/corners.hpp"

#include "core/networks/active_gate/late_edge.hpp"
#include "core/networks/shared/crossing.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::active_gate {
namespace {

constexpr Resistance smallest_rg = rg.range.min * ohm;
constexpr Resistance largest_rg = rg.range.max * ohm;

} // namespace

Parts Parts::from(const PartValues& values) {
    return {values[active_gate::c11], values[active_gate::c12], values[active_gate::r11], values[active_gate::r12],
            values[active_gate::rg]};
}

PartValues Parts::values() const {
    PartValues result;
    result.set(active_gate::c11, c11);
    result.set(active_gate::c12, c12);
    result.set(active_gate::r11, r11);
    result.set(active_gate::r12, r12);
    result.set(active_gate::rg, rg);
    return result;
}

Cell Parts::corner(unsigned bits) const {
    const auto end = [bits](unsigned part) { return static_cast<double>((bits >> part) & 1U); };
    return {c11.at(end(0)), c12.at(end(1)), r11.at(end(2)), r12.at(end(3)), rg.at(end(4))};
}

Toleranced<Resistance> Parts::divider() const {
    return {r11.nominal + r12.nominal, std::max(r11.tolerance, r12.tolerance)};
}

WorstCase worst_case(const Stack& s, const Parts& parts) {
    WorstCase worst{.gate_voltage = s.off_voltage};
    for (unsigned corner = 0; corner < corner_count; ++corner) {
        const Cell cell = parts.corner(corner);
        const SteadyState state = steady_state(s, cell, s.share());
        if (const Voltage gate = turn_off_gate_voltage(s, cell, state.peak); gate > worst.gate_voltage) {
            worst.gate_voltage = gate;
            worst.gate_corner = corner;
        }
        worst.r11_power = std::max(worst.r11_power, state.r11_power);
        worst.r12_power = std::max(worst.r12_power, state.r12_power);
        worst.rg_power = std::max(worst.rg_power, state.rg_power);
        worst.loss = std::max(worst.loss, network_loss(s, cell, state));
    }
    return worst;
}

Voltage gate_voltage_at(const Stack& s, const Parts& parts, unsigned corner) {
    const Cell cell = parts.corner(corner);
    return turn_off_gate_voltage(s, cell, steady_state(s, cell, s.share()).peak);
}

Settled<VoltageBudget> settled_excess(const Stack& s, const Parts& parts) {
    const Toleranced<Capacitance> across = parts.across();
    const Ladder ladder(s, across.low(), across.high());
    const Capacitance cushioned = cushion(s, across.low()) + s.device.output_capacitance(2.0 * s.share());
    const Current surge = final_surge(s, across.high(), Coupling::direct);
    const TurnOn turn_on =
        late_turn_on(s, across.high(), ground_charge(s) + top_ground_charge(s), Coupling::direct);
    const Cell cell{parts.c11.low(), parts.c12.low(), parts.r11.high(), parts.r12.high(), parts.rg.high()};
    Excess<VoltageBudget> excess{
        .tolerance = {{Cause::tolerance, ladder.divided[Cause::tolerance]}},
        .at_rest = static_budget(s, parts.divider()),
        .turn_off = turn_off_mismatch(s, s.load_current, across.low()).on(ladder.filled + cushioned),
        .overshoot = ladder.turn_off_overshoot(s) * std::sqrt(ratio(across.low(), across.low() + cushioned)),
        .late = late_rise(turn_on, across.low()),
        .late_limit = late_edge_rise(s, cell, across.high(), ground_charge(s) + top_ground_charge(s)),
        .spike = {{Cause::loop, turn_on.spike}}};
    excess.at_rest[Cause::share] = {};
    if (s.leg) {
        excess.recovery = recovery_mismatch(s).on(ladder.filled);
        excess.recovered_early = recovered_early(s, across.high(), surge);
        excess.surge_overshoot = ladder.overshoot(s, surge);
    }
    const Response response(s, cell, surge);
    const Settled<VoltageBudget> bottom = response.settle(excess);

    // Capacitance to ground burdens the bottom device at turn-on, and the top one whenever the voltage rises.
    const Voltage ground = ladder.divided[Cause::ground] * ratio(across.low(), across.low() + cushioned);
    excess.turn_off[Cause::ground] = ground;
    excess.recovery[Cause::ground] = s.leg ? ladder.divided[Cause::ground] : Voltage{};
    excess.late[Cause::ground] *= 2.0 / (s.n + 1.0);
    excess.late_limit = late_edge_rise(s, cell, across.high(), top_ground_charge(s));
    const Settled<VoltageBudget> top = response.settle(excess);
    return {std::max(bottom.resting, top.resting), std::max(bottom.peak, top.peak)};
}

DeviceVoltages voltages(const Stack& s, const Parts& parts) {
    const Settled<VoltageBudget> settled = settled_excess(s, parts);
    // The loop inductance stands against the current from its first instant, while the device is still low.
    const VoltageBudget at_first{{Cause::loop, turn_off_spike(s, s.load_current, {}) - s.share()}};
    return {VoltageBudget{{Cause::share, s.share()}} + allowance(s) + std::max(settled.peak, at_first),
            s.share() + settled.resting.total()};
}

Voltage worst_voltage(const Stack& s, const Parts& parts) {
    return voltages(s, parts).switching.total();
}

Voltage worst_voltage(const OperatingRange& range, const Parts& parts) {
    return range.highest([&](const Stack& s) { return worst_voltage(s, parts); });
}

bool holds_at_corners(const OperatingRange& range, const Parts& parts) {
    const auto gate_stays_off = [&](const Stack& s) {
        return gate_voltage_at(s, parts, 0) <= s.device.threshold_voltage;
    };
    return std::ranges::all_of(range.heaviest, gate_stays_off) &&
           std::ranges::all_of(range.heaviest, [&](const Stack& s) {
               const WorstCase worst = worst_case(s, parts);
               return worst.gate_voltage <= s.device.threshold_voltage && s.within_budget(worst.loss);
           });
}

Interval<Capacitance> c11_range(const OperatingRange& range, Ratio tolerance, double factor) {
    return common_interval(range, [&](const Stack& s) {
        const Window window = c11_window(s, tolerance, s.load_current * factor);
        return Interval<Capacitance>{window.lower->limit.value * farad, window.upper->limit.value * farad};
    });
}

Window c11_window(const Stack& s, Ratio tolerance, Current load) {
    return {
        Bound{c11_min(load, s.device.fall_time, s.share()) / (1.0 - tolerance), Text::tr("turn-off current")},
        Bound{c11_max(s.load_resistance, s.load_inductance) / (1.0 + tolerance), Text::tr("damping of the load")}};
}

Resistance rg_min(const Stack& s, Parts parts, unsigned corner) {
    const Resistance least = last_that_holds(
        largest_rg, smallest_rg,
        [&](Resistance value) {
            parts.rg.nominal = value;
            return gate_voltage_at(s, parts, corner) <= s.device.threshold_voltage;
        },
        22);
    return least > smallest_rg ? least : Resistance{};
}

Resistance rg_max(const Stack& s, Parts parts, Voltage limit) {
    const Resistance most = last_that_holds(
        smallest_rg, largest_rg,
        [&](Resistance value) {
            parts.rg.nominal = value;
            return worst_voltage(s, parts) <= limit;
        },
        18);
    return most > smallest_rg ? most : Resistance{};
}

} // namespace sb::active_gate
