#include "core/model/fields.hpp"
#include "core/networks/active_gate/cycle.hpp"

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
                .title = Text{"C11, I"},
                .x = log_axis(fields::load_current.label, {s.load_current}, 10.0),
                .y = field_axis(c11, {parts.c11.nominal, least(s.load_current), most(s.load_current)})};
    chart.curves = {
        sampled<Current>(chart.x, {Text::tr("{0} min: {1}"), {std::string("C11"), Text::tr("turn-off current")}},
                         Style::limit, least),
        sampled<Current>(chart.x, {Text::tr("{0} max: {1}"), {std::string("C11"), Text::tr("load damping")}},
                         Style::limit, most)};
    for (Curve& bound : chart.curves) {
        bound.severity = Status::fail;
    }
    mark_design(context, chart, s.load_current, parts.c11.nominal);
    return chart;
}

Chart damping_against_c11(const Context& context, const Evaluation& evaluation, const Parts& parts) {
    const Stack& s = context.stack;
    const auto damping = [&](Capacitance value) {
        return plain(damping_ratio(s.load_resistance, s.load_inductance, value));
    };
    Chart chart{.id = "damping", .title = Text::tr("Damping"), .x = part_axis(evaluation, c11)};
    chart.y = linear_axis(Text::tr("Damping ratio"), {plain(0.0), damping(chart.x.max * farad)});
    chart.curves = {sampled<Capacitance>(chart.x, Text::tr("Damping ratio"), Style::line, damping)};
    mark_design_on(context, chart, parts.c11.nominal, damping);
    return chart;
}

Chart imbalance_against_r11(const Context& context, const Evaluation& evaluation, const Parts& parts) {
    const Stack& s = context.range.worst_for([&](const Stack& each) { return worst_case(each, parts).loss; });
    const auto with = [&](Resistance value) {
        Parts other = parts;
        other.r11.nominal = value;
        return other;
    };
    const auto excess = [&](Resistance r) { return static_worst_voltage(s, with(r).divider()) - s.share(); };
    Chart chart{.id = "imbalance_r11", .title = Text::tr("Static sharing"), .x = part_axis(evaluation, r11)};
    chart.y = linear_axis(Text::tr("Above the equal share"), {Voltage{}, excess(chart.x.max * ohm)});
    chart.curves = {sampled<Resistance>(chart.x, Text::tr("Static imbalance"), Style::line, excess)};
    add_loss_axis(s, chart, sampled<Resistance>(chart.x, Text::tr("Network loss"), Style::line, [&](Resistance r) {
                      const Cell cell = with(r).nominal();
                      return network_loss(s, cell, steady_state(s, cell, s.share()));
                  }));
    mark_design_on(context, chart, parts.r11.nominal, excess);
    return chart;
}

} // namespace

void plot(const Context& context, Evaluation& out) {
    const Parts parts = Parts::from(out.part_values);
    out.windows = {part_plane(context, out, "rg_r11", Text{"Rg, R11"}, r11, rg),
                   part_plane(context, out, "c12_c11", Text{"C12, C11"}, c11, c12),
                   part_plane(context, out, "r12_r11", Text{"R12, R11"}, r11, r12),
                   c11_against_current(context, parts),
                   damping_against_c11(context, out, parts),
                   imbalance_against_r11(context, out, parts)};
}

} // namespace sb::active_gate
