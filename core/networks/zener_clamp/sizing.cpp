#include "core/model/fields.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/static_sharing.hpp"
#include "core/networks/zener_clamp/zener_clamp.hpp"

namespace sb::zener_clamp {
namespace {

/// The least nominal string that stands off the static voltage. The gate's off level adds to that.
Voltage least_dz(const Context& context, Toleranced<Resistance> balancing) {
    const Stack& s = context.range.heaviest.back();
    return (static_worst_voltage(s, balancing) - s.off_voltage) /
           ((1.0 - zener_tolerance) * Diodes(context.design).cold);
}

Power highest_loss(const Context& context, const Parts& parts) {
    return context.range.highest([&](const Stack& s) { return network_loss(context, s, parts); });
}

/// None, and one that can charge the gate from the voltage across its part of the string.
std::vector<Toleranced<Capacitance>> capacitors(const Context& context) {
    if (context.pinned(cz)) {
        return context.candidates(cz, farad, farad);
    }
    const Stack& s = context.range.heaviest.back();
    return {
        {{}, context.tolerance(cz)},
        context.nearest(cz, Capacitance(4.0 * s.device.gate_capacitance() * s.gate_swing() / (s.share() / 4.0)))};
}

} // namespace

PartValues size(const Context& context) {
    const Stack& s = context.range.heaviest.back();
    const Diodes diodes(context.design);
    const auto targets = s.voltage_targets();
    const auto resistor = context.nearest(rz, std::max(ohm, s.gate_resistance / 2.0));
    // A tighter static sharing allows a lower string, at more loss. The first to meet the best target is taken.
    std::optional<Parts> best;
    std::tuple<bool, std::ptrdiff_t, Voltage> best_standing;
    for (const double above : {1.0, 0.5, 0.25, 0.125}) {
        const auto balancing =
            size_balancing_resistor(context, rb, s.share() + above * std::min(s.overvoltage, 0.3 * s.share()));
        const Voltage least = least_dz(context, balancing);
        const auto strings = context.candidates(dz, least, least * 1.04);
        const auto string = strings.front().nominal < least ? context.smallest(dz, least)
                                                            : std::ranges::min(strings, {}, [](const auto& each) {
                                                                  return zener_string_for(each.nominal).diodes;
                                                              });
        for (const auto& capacitor : capacitors(context)) {
            const Parts parts{string, resistor, capacitor, balancing};
            const Voltage peak =
                voltages(s, clamped(s, diodes, parts), String(diodes, parts), balancing).switching.total();
            const auto missed = std::ranges::count_if(targets, [&](Voltage target) { return peak > target; });
            const std::tuple standing(string.nominal < least || !s.within_budget(highest_loss(context, parts)),
                                      missed, missed == std::ssize(targets) ? peak : Voltage{});
            if (!best || standing < best_standing) {
                best = parts;
                best_standing = standing;
            }
        }
        if (best_standing == decltype(best_standing){} || context.pinned(rb)) {
            break;
        }
    }
    PartValues values;
    values.set(dz, best->dz);
    values.set(rz, best->rz);
    values.set(cz, best->cz);
    values.set(rb, best->rb);
    return values;
}

SearchSpace search_space(const Context& context, const PartValues& sized) {
    const Stack& s = context.range.heaviest.back();
    const Parts now = Parts::from(sized);
    const Voltage least = least_dz(context, {});
    SearchSpace::Choice with_cz{&cz};
    for (const auto& each : capacitors(context)) {
        for (const double factor :
             each.nominal > Capacitance{} && !context.pinned(cz) ? std::vector{0.5, 1.0, 2.0} : std::vector{1.0}) {
            const auto value = factor == 1.0 ? each : context.nearest(cz, each.nominal * factor);
            with_cz.values.push_back({value.nominal.value(), value.tolerance});
        }
    }
    // A smaller Rz always lowers the peak and costs no loss, so it stays as it was sized.
    SearchSpace space{.choices = {choice_of(context, dz, least, std::max(least, now.dz.nominal) * 1.25),
                                  with_cz,
                                  {&rz, {sized.untyped(rz)}},
                                  balancing_choice(context, rb)}};
    using Last = std::optional<std::tuple<double, double, VoltageBudget>>;
    space.screen = [&context, &s, diodes = Diodes(context.design), last = Last()](
                       std::span<const Toleranced<double>> v, Voltage max_voltage) mutable -> std::optional<Score> {
        const Parts parts{typed<Voltage>(v[0]), typed<Resistance>(v[2]), typed<Capacitance>(v[1]),
                          typed<Resistance>(v[3])};
        if (parts.dz.nominal < least_dz(context, parts.rb)) {
            return std::nullopt;
        }
        if (!last || std::get<0>(*last) != v[0].nominal || std::get<1>(*last) != v[1].nominal) {
            last.emplace(v[0].nominal, v[1].nominal, clamped(s, diodes, parts));
        }
        const Voltage peak =
            voltages(s, std::get<VoltageBudget>(*last), String(diodes, parts), parts.rb).switching.total();
        return peak > max_voltage ? std::nullopt : std::optional(Score{peak, highest_loss(context, parts)});
    };
    return space;
}

YieldModel yield_model(const Context& context, const PartValues& values) {
    enum Input : std::size_t { dz_draw, rb_draw, leakage_draw, skew_draw };
    const Parts parts = Parts::from(values);
    const Diodes diodes(context.design);
    YieldModel model{{tolerance_of(dz), tolerance_of(rb), fields::leakage_current.label, fields::gate_skew.label},
                     {"dz_window"}};
    model.trial = [s = context.stack, parts, diodes,
                   worst = clamped(context.stack, diodes, parts)](std::span<const double> draws) {
        const auto n = static_cast<std::size_t>(s.devices);
        std::vector<Resistance> resistances(n);
        std::ranges::transform(draws_of(draws, rb_draw, s), resistances.begin(),
                               [&](double draw) { return parts.rb.at(draw); });
        std::vector<Voltage> at_rest(n);
        share_statically(s, resistances, draws_of(draws, leakage_draw, s), at_rest);
        const auto skew = lead_among(draws_of(draws, skew_draw, s));
        Trial trial;
        for (std::size_t i = 0; i < n; ++i) {
            // Every device may reach its string. Only the charging of the gate goes with how late it is.
            const Voltage breakdown = parts.dz.at(draws_of(draws, dz_draw, s)[i]);
            const Voltage peak = worst.total() - (parts.dz.high() - breakdown) * diodes.hot -
                                 worst[Cause::gate_charging] * (1.0 - std::sqrt(skew(i)));
            trial.peak_voltage = std::max({trial.peak_voltage, peak, at_rest[i]});
            trial.use = std::max({trial.use, ratio(at_rest[i], s.allowed_voltage()),
                                  ratio(at_rest[i] - s.off_voltage, breakdown * diodes.cold)});
        }
        return trial;
    };
    return model;
}

} // namespace sb::zener_clamp
