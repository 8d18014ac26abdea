#include "core/networks/shared/snubber.hpp"

#include "core/model/fields.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/crossing.hpp"
#include "core/networks/shared/drawing.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::snubber {
namespace {

/// Below this, the capacitance of the device itself would rival the snubber.
constexpr Capacitance smallest_cs = 1e-9 * farad;

Capacitance least_cs(const Stack& s, Ratio tolerance) {
    return cs_min(s.load_current, s.gate_skew, s.overvoltage) / (1.0 - tolerance);
}

/// The time that the load current takes to charge the capacitors.
Time charge_time(const Stack& s, Capacitance cs) {
    return cs * s.share() / s.load_current;
}

} // namespace

Voltage worst_overshoot(const Stack& s, Toleranced<Capacitance> cs) {
    return stray_overshoot(s.load_current, s.stray_inductance, cs.low(), tolerance_divisor(s.n, cs.tolerance));
}

Voltage worst_voltage(const Stack& s, const Kind& kind, const Parts& parts) {
    const double k = tolerance_divisor(s.n, parts.cs.tolerance);
    const Voltage skew = skew_voltage(s.load_current, s.gate_skew, parts.cs.low());
    const Voltage turned_off = s.dc_voltage / k + skew * (1.0 - 1.0 / k);
    const Voltage peak = turned_off + worst_overshoot(s, parts.cs);
    const Voltage before_turn_on =
        std::max(static_worst_voltage(s, parts.rb), kind.keeps_overshoot ? peak : turned_off);
    return std::max(peak, before_turn_on + skew) + s.forward_voltage;
}

PartValues size(const Context& context, const Kind& kind, const std::function<Completed(const Parts&)>& complete) {
    const Stack& s = context.stack;
    const Capacitance least = std::max(smallest_cs, least_cs(s, context.tolerance(kind.cs)));
    const Capacitance most = std::max(least * 1.6, Capacitance(s.load_current * s.off_time() / s.share()));
    const auto capacitors = context.candidates(kind.cs, least, std::min(most, least * 1e4));
    const auto with_resistor = [&](Toleranced<Capacitance> cs, Voltage target) {
        const Voltage room = target - skew_voltage(s.load_current, s.gate_skew, cs.low()) - s.forward_voltage;
        // The resistor is left a quarter of the overvoltage, or its loss would grow without bound.
        const Voltage least_room = s.share() + (std::min(target, s.allowed_voltage()) - s.share()) / 4.0;
        return Parts{cs, size_balancing_resistor(
                             context, kind.rb,
                             context.pinned(kind.cs) && room < least_room ? target : std::max(room, least_room))};
    };
    for (const Voltage& target : s.voltage_targets()) {
        for (const auto& cs : capacitors) {
            // The resistor takes time to choose, so first ask whether a perfect one would do.
            if (worst_voltage(s, kind, {cs, {}}) > target ||
                (cs.nominal > least * 1.6 && charge_time(s, cs.high()) > s.off_time())) {
                continue;
            }
            const Parts parts = with_resistor(cs, target);
            if (worst_voltage(s, kind, parts) <= target) {
                if (const Completed all = complete(parts); all.fits) {
                    return all.values;
                }
            }
        }
    }
    // No design exists. Show the one that holds the rating if any does, so that the checks name the rest.
    const auto resistor = size_balancing_resistor(context, kind.rb, s.allowed_voltage());
    const auto rated = std::find_if(capacitors.begin(), capacitors.end(), [&](const auto& cs) {
        return worst_voltage(s, kind, {cs, resistor}) <= s.voltage_rating;
    });
    return complete({rated == capacitors.end() ? capacitors.front() : *rated, resistor}).values;
}

std::vector<SearchSpace::Choice> choices(const Context& context, const Kind& kind, const PartValues& sized) {
    const Capacitance least = std::max(smallest_cs, least_cs(context.stack, context.tolerance(kind.cs)));
    return {choice_of(context, kind.cs, least, std::max(least, sized[kind.cs].nominal) * 10.0),
            balancing_choice(context, kind.rb)};
}

Window cs_window(const Stack& s, Ratio tolerance, Bound most, const std::function<Power(Capacitance)>& worst_loss) {
    if (s.loss_budget) {
        constexpr Capacitance next_to_nothing = 1e-13 * farad;
        const Capacitance affordable = last_that_holds(
            next_to_nothing, farad, [&](Capacitance cs) { return s.within_budget(worst_loss(cs)); }, 36);
        if (affordable.value() < most.limit.value) {
            most = {affordable > next_to_nothing ? affordable : Capacitance{}, Text::tr("loss budget")};
        }
    }
    return {Bound{least_cs(s, tolerance), Text::tr("skew voltage")}, most};
}

void analyse(const Context& context, const Kind& kind, const PartValues& values, const Window& window,
             Current discharge, Evaluation& out) {
    const Stack& s = context.stack;
    const Parts parts{values[kind.cs], values[kind.rb]};
    const Capacitance cs = parts.cs.nominal;
    const Voltage worst = worst_voltage(s, kind, parts);
    out.stored_energy = stored_energy(s.dc_voltage, cs, s.n);

    add_static_sharing(context, parts.rb, kind.rb, out);
    out.add({"cs_min", Text::tr("Smallest Cs"), "Csmin", "{I}·{ts}/{ΔV}", {&papers::zarghani21, "6"}},
            cs_min(s.load_current, s.gate_skew, s.overvoltage));
    out.add({"skew_voltage",
             Text::tr("Skew voltage"),
             "Vskew",
             "{I}·{ts}/{Cs}",
             {&papers::zarghani21, "5"},
             Text::tr("Between the device that turns off early and the rest.")},
            skew_voltage(s.load_current, s.gate_skew, cs));
    out.add({"stray_overshoot", Text::tr("Stray overshoot, upper bound"), "Vstray", "{I}·√({Ls}/({n}·{Cs}))"},
            stray_overshoot(s.load_current, s.stray_inductance, cs, s.n));
    out.add(
        {"worst_device_voltage",
         Text::tr("Worst device voltage"),
         "Vworst",
         "",
         {},
         Text::tr("On the device with the smallest Cs that turns off early and on late. Capacitor tolerance, skew "
                  "at both edges, stray overshoot and static imbalance all count.")},
        worst);
    out.add({"stored_energy",
             Text::tr("Stored energy, whole stack"),
             "E",
             "{Vdc}²·{Cs}/(2·{n})",
             {&papers::zarghani21, "13"}},
            out.stored_energy);
    out.add({"rb_power", Text::tr("Power in Rb"), "Pb", "(1 − {D})·{V}²/{Rb}"}, rb_power(s, parts.rb.nominal));

    const Voltage by_tolerance = s.dc_voltage / tolerance_divisor(s.n, parts.cs.tolerance);
    const bool tolerance_rules = by_tolerance >= s.allowed_voltage();
    add_voltage_checks(
        s,
        {worst, worst, tolerance_rules ? static_cast<const FieldSpec*>(&fields::capacitor_tolerance) : &kind.cs,
         tolerance_rules
             ? Message(Text::tr("Capacitor tolerance alone gives {0}. Use tighter capacitors."), {by_tolerance})
             : Message(Text::tr("Use a larger or tighter Cs or a smaller Rb, or reduce the skew "
                                "or the stray inductance."))},
        out);
    out.add(check_window(
        context,
        {"cs_window", Text::tr("Cs window"), &kind.cs, Status::fail,
         Text::tr("Less skew, more allowed overvoltage, a longer on-time or a larger loss budget would "
                  "open the window.")},
        cs, window));
    out.add(
        check_at_most({"charge_time", Text::tr("Charging time of Cs"), &kind.cs, Status::warn,
                       Text::tr("The load current cannot charge Cs within the off-time, so the stack never blocks "
                                "fully. Use a smaller Cs.")},
                      charge_time(s, parts.cs.high()), s.off_time()));

    const Voltage resting = std::max(static_worst_voltage(s, parts.rb),
                                     worst - skew_voltage(s.load_current, s.gate_skew, parts.cs.low()));
    out.parts = {valued_part(context, values, kind.cs, descriptions::pulse_capacitor,
                             {.voltage = worst,
                              .peak_current = std::max(s.load_current, discharge),
                              .pulse_energy = 0.5 * parts.cs.high() * squared(worst)},
                             window.allowed()),
                 valued_part(context, values, kind.rb, descriptions::balancing_resistor,
                             {.voltage = worst,
                              .power = squared(resting) / parts.rb.low(),
                              .peak_current = worst / parts.rb.low(),
                              .nominal_power = rb_power(s, parts.rb.nominal)},
                             {std::nullopt, static_resistance_max(s, parts.rb.tolerance, s.allowed_voltage())}),
                 fast_diode("Ds", s.devices, {.voltage = worst, .peak_current = s.load_current})};
}

Chart cs_chart(const Context& context, const Kind& kind, const Evaluation& evaluation,
               const std::function<Power(Capacitance)>& loss) {
    const Stack& s = context.stack;
    const Parts parts{evaluation.part_values[kind.cs], evaluation.part_values[kind.rb]};
    const Allowed allowed = evaluation.find_part("Cs")->allowed;
    const Measure least = allowed.min.value_or(Measure{});
    const Measure most = allowed.max.value_or(Measure{});
    const auto voltage = [&](Capacitance cs) {
        return worst_voltage(s, kind, {{cs, parts.cs.tolerance}, parts.rb});
    };
    const Capacitance right_end = std::min(most.value * farad, parts.cs.nominal * 20.0);
    Chart chart{.id = "cs",
                .title = Text::tr("Overvoltage, loss and Cs"),
                .x = field_axis(kind.cs, {parts.cs.nominal, least, right_end}, 2.0)};
    chart.y = linear_axis(Text::tr("Worst device voltage"),
                          {s.share(), s.share() + 3.0 * s.overvoltage, voltage(parts.cs.nominal)});
    chart.curves = {sampled<Capacitance>(chart.x, Text::tr("Worst device voltage"), Curve::Style::line, voltage)};
    add_voltage_levels(s, chart);
    add_loss_axis(s, chart, sampled<Capacitance>(chart.x, Text::tr("Network loss"), Curve::Style::line, loss));
    chart.add_wall(Text::tr("Least: skew voltage"), least);
    chart.add_wall(Text::tr("Most: discharge in time, or loss budget"), most);
    chart.allow_between(least, most);
    mark_design_on(context, chart, parts.cs.nominal, voltage);
    return chart;
}

void shade_over_cs(const Evaluation& evaluation, Chart& chart) {
    const Allowed allowed = evaluation.find_part("Cs")->allowed;
    chart.allow_between_curves(allowed.min.value_or(Measure{}), allowed.max.value_or(Measure{}));
    chart.add_wall(Text::tr("Least: skew voltage"), allowed.min.value_or(Measure{}));
    chart.add_wall(Text::tr("Most: discharge in time, or loss budget"), allowed.max.value_or(Measure{}));
}

std::vector<Message> yield_inputs(const Kind& kind) {
    return {tolerance_of(kind.cs), tolerance_of(kind.rb), fields::leakage_current.label, fields::gate_skew.label};
}

Trial trial(const Stack& s, const Kind& kind, const Parts& parts, std::span<const double> draws,
            std::vector<Capacitance>& capacitances, std::vector<Voltage>& at_turn_on) {
    const auto n = static_cast<std::size_t>(s.devices);
    const auto delays = draws_of(draws, 3, s);
    std::vector<Resistance> resistances(n);
    capacitances.resize(n);
    at_turn_on.resize(n);
    // Device i collects I·(t − its delay); the voltages must add up to Vdc.
    decltype(1.0 / farad) elastance;
    Voltage missed;
    for (std::size_t i = 0; i < n; ++i) {
        capacitances[i] = parts.cs.at(draws_of(draws, 0, s)[i]);
        resistances[i] = parts.rb.at(draws_of(draws, 1, s)[i]);
        elastance += 1.0 / capacitances[i];
        missed += skew_voltage(s.load_current, s.gate_skew * delays[i], capacitances[i]);
    }
    share_statically(s, resistances, draws_of(draws, 2, s), at_turn_on);
    const Charge collected = (s.dc_voltage + missed) / elastance;
    const Charge stray = s.load_current * sqrt(s.stray_inductance / elastance);
    const double latest = *std::max_element(delays.begin(), delays.end());

    Trial result;
    for (std::size_t i = 0; i < n; ++i) {
        result.use = std::max(result.use, ratio(at_turn_on[i], s.allowed_voltage()));
        const Voltage turned_off = (collected - s.load_current * s.gate_skew * delays[i]) / capacitances[i];
        const Voltage peak = turned_off + stray / capacitances[i];
        // As in the checks, the device that turns off early is taken to turn on late by as much.
        const Voltage skew = skew_voltage(s.load_current, s.gate_skew * (latest - delays[i]), capacitances[i]);
        at_turn_on[i] = std::max(at_turn_on[i], kind.keeps_overshoot ? peak : turned_off) + skew;
        result.peak_voltage = std::max(result.peak_voltage, std::max(peak, at_turn_on[i]) + s.forward_voltage);
        result.use = std::max(result.use, ratio(skew, s.overvoltage));
    }
    return result;
}

} // namespace sb::snubber
