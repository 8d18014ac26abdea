#include "core/model/fields.hpp"
#include "core/networks/active_gate/cycle.hpp"
#include "core/networks/shared/crossing.hpp"
#include "core/networks/shared/drawing.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::active_gate {
namespace {

using Style = Curve::Style;

Chart c11_against_current(const Context& context, const Parts& parts) {
    const Stack& s = context.stack;
    const auto least = [&](Current load) {
        return c11_range(context.range, parts.c11.tolerance, ratio(load, s.load_current)).first;
    };
    const auto most = [&](Current load) {
        return c11_range(context.range, parts.c11.tolerance, ratio(load, s.load_current)).second;
    };
    Chart chart{.id = "c11_current",
                .title = Text::tr("C11 and load current"),
                .x = log_axis(fields::load_current.label, {s.load_current}, 10.0),
                .y = field_axis(c11, {parts.c11.nominal, least(s.load_current), most(s.load_current)})};
    chart.curves = {sampled<Current>(chart.x, Text::tr("Least: turn-off current"), Style::limit, least),
                    sampled<Current>(chart.x, Text::tr("Most: damping of the load"), Style::limit, most)};
    chart.allow_between_curves(chart.x.min * ampere, chart.x.max * ampere);
    mark_design(context, chart, s.load_current, parts.c11.nominal);
    return chart;
}

Chart damping_against_c11(const Context& context, const Parts& parts) {
    const Stack& s = context.stack;
    const auto [least, most] = c11_range(context.range, parts.c11.tolerance);
    const auto damping = [&](Capacitance value) {
        return plain(damping_ratio(s.load_resistance, s.load_inductance, value));
    };
    Chart chart{.id = "damping",
                .title = Text::tr("Damping and C11"),
                .x = field_axis(c11, {parts.c11.nominal, least, most}, 2.0)};
    chart.y = linear_axis(Text::tr("Damping ratio"), {plain(0.0), damping(chart.x.max * farad)});
    chart.curves = {sampled<Capacitance>(chart.x, Text::tr("Damping ratio"), Style::line, damping)};
    chart.add_level(Text::tr("Most: damping of the load"), plain(1.0));
    chart.add_wall(Text::tr("Least: turn-off current"), least);
    chart.allow_between(least, most);
    mark_design_on(context, chart, parts.c11.nominal, damping);
    return chart;
}

/// The design as R11 varies: R12 follows it unless pinned.
class AlongR11 {
public:
    AlongR11(const Context& context, const Parts& parts)
        : s_(context.range.worst_for([&](const Stack& s) { return worst_case(s, parts).loss; })), parts_(parts),
          r12_follows_(!context.pinned(r12)) {
        const Resistance low = parts.r11.nominal / 1e3;
        const Resistance high = parts.r11.nominal * 1e3;
        most = last_that_holds(low, high, [&](Resistance r) { return static_voltage(r) <= s_.allowed_voltage(); });
        least = last_that_holds(
            high, low,
            [&](Resistance r) { return !s_.loss_budget || s_.within_budget(worst_case(s_, at(r)).loss); }, 14);
        axis = field_axis(
            r11, {parts.r11.nominal / 3.0, std::min(most, parts.r11.nominal * 100.0), parts.r11.nominal}, 2.0);
    }

    [[nodiscard]] Parts at(Resistance value) const {
        Parts parts = parts_;
        parts.r12.nominal *= r12_follows_ ? ratio(value, parts.r11.nominal) : 1.0;
        parts.r11.nominal = value;
        return parts;
    }
    [[nodiscard]] Voltage static_voltage(Resistance value) const {
        return static_worst_voltage(s_, at(value).divider());
    }

    /// Where the loss is highest.
    [[nodiscard]] const Stack& stack() const { return s_; }

    Resistance least;
    Resistance most;
    Axis axis;

private:
    const Stack& s_;
    Parts parts_;
    bool r12_follows_;
};

Chart rg_against_r11(const Context& context, const Parts& parts, const AlongR11& along) {
    // Each bound is drawn for the operating point that sets it for the parts as they are.
    const Stack& s =
        context.range.worst_for([&](const Stack& each) { return Cycle(each, parts).voltages(parts).switching; });
    Cycle cycle(s, parts);
    const Stack& for_gate =
        context.range.worst_for([&](const Stack& each) { return gate_voltage_at(each, parts, 0); });
    const unsigned corner = worst_case(for_gate, parts).gate_corner;
    Chart chart{
        .id = "rg_r11",
        .title = Text::tr("Rg and R11"),
        .x = along.axis,
        .y = field_axis(rg,
                        {parts.rg.nominal, 10.0 * s.gate_resistance,
                         std::min(cycle.rg_max(parts, s.device.voltage_rating, 4), 100.0 * s.gate_resistance)},
                        4.0)};
    const auto upper = [&](Text label, Voltage limit) {
        return sampled<Resistance>(chart.x, label, Style::limit,
                                   [&](Resistance r) { return cycle.rg_max(along.at(r), limit, 9); });
    };
    chart.curves = {sampled<Resistance>(chart.x, Text::tr("Least: gate stays off"), Style::limit,
                                        [&](Resistance r) { return rg_min(for_gate, along.at(r), corner); }),
                    upper(Text::tr("Most: device rating"), s.device.voltage_rating),
                    upper(Text::tr("Warns above: allowed overvoltage"), s.voltage_targets().front())};
    chart.allow_between_curves(along.least, along.most);
    chart.add_wall(Text::tr("Most: static sharing"), along.most);
    if (s.loss_budget) {
        chart.add_wall(Text::tr("Least: loss budget"), along.least);
    }
    mark_design(context, chart, parts.r11.nominal, parts.rg.nominal);
    return chart;
}

Chart imbalance_against_r11(const Context& context, const Parts& parts, const AlongR11& along) {
    const Stack& s = along.stack();
    const auto excess = [&](Resistance r) { return along.static_voltage(r) - s.share(); };
    Chart chart{.id = "imbalance_r11",
                .title = Text::tr("Imbalance, loss and R11"),
                .x = along.axis,
                .y = linear_axis(Text::tr("Above the equal share"),
                                 {Voltage{}, 1.6 * s.overvoltage, excess(parts.r11.nominal)})};
    chart.curves = {sampled<Resistance>(chart.x, Text::tr("Static imbalance"), Style::line, excess)};
    chart.add_level(Text::tr("Allowed overvoltage"), s.overvoltage);
    add_loss_axis(s, chart, sampled<Resistance>(chart.x, Text::tr("Network loss"), Style::line, [&](Resistance r) {
                      const Cell cell = along.at(r).nominal();
                      return network_loss(s, cell, steady_state(s, cell, s.share()));
                  }));
    chart.allow_between(along.least, along.most);
    mark_design_on(context, chart, parts.r11.nominal, excess);
    return chart;
}

} // namespace

void plot(const Context& context, Evaluation& out) {
    const Parts parts = Parts::from(out.part_values);
    const AlongR11 along(context, parts);
    out.windows = {rg_against_r11(context, parts, along), c11_against_current(context, parts),
                   damping_against_c11(context, parts), imbalance_against_r11(context, parts, along)};
}

} // namespace sb::active_gate
