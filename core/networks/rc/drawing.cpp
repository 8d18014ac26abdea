#include "core/networks/shared/drawing.hpp"

#include "core/networks/rc/cell.hpp"

namespace sb::rc {

void plot(const Context& context, const Kind& kind, const Seen& seen, Evaluation& out) {
    const Parts parts = Parts::from(kind, out.part_values);
    const Stack s = seen(context.range.heaviest.back());
    Chart over_cs{.id = "cs",
                  .title = Text::tr("Overvoltage, loss and Cs"),
                  .x = field_axis(kind.cs, {parts.cs.nominal}, 8.0)};
    Chart window{.id = "rs_cs", .title = Text::tr("Rs and Cs"), .x = over_cs.x};
    Curve peaks{Text::tr("Worst-case device voltage")};
    Curve lower{Text::tr("Least: pulse current, or damping"), Curve::Style::limit};
    Curve upper{Text::tr("Most: late turn-on, or on-time"), Curve::Style::limit};
    // Each point steps its edges, so there are few.
    for (const double x : positions(over_cs.x, 9)) {
        const Toleranced<Capacitance> cs{x * farad, parts.cs.tolerance};
        const DeviceVoltages voltages = Edges(s, cs, parts.rs).with(s, parts.rb);
        const auto [least, most] = common_interval(context.range, [&](const Stack& each) {
            const Window bounds = within_rating(rs_window(each, cs, voltages.blocking, parts.rs.tolerance), s, cs,
                                                parts.rs.nominal, voltages.switching.total());
            return Interval<double>{bounds.lower->limit.value, bounds.upper->limit.value};
        });
        peaks.points.push_back({x, voltages.switching.total().value()});
        lower.points.push_back({x, least});
        upper.points.push_back({x, most});
    }
    const Allowed allowed = out.find_part("Rs")->allowed;
    window.y = field_axis(kind.rs, {parts.rs.nominal, allowed.min.value_or(parts.rs.nominal),
                                    allowed.max.value_or(parts.rs.nominal)});
    window.curves = {lower, upper};
    const auto affordable = out.find_part("Cs")->allowed.max;
    window.allow_between_curves(Capacitance{}, affordable.value_or(farad));
    if (affordable) {
        window.add_wall(Text::tr("Most: loss budget"), *affordable);
    }
    mark_design(context, window, parts.cs.nominal, parts.rs.nominal);

    over_cs.y = linear_axis(Text::tr("Worst-case device voltage"),
                            {s.share(), s.share() + 3.0 * s.overvoltage, out.peak_voltage});
    over_cs.curves = {peaks};
    add_voltage_levels(s, over_cs);
    add_loss_axis(
        s, over_cs,
        sampled<Capacitance>(over_cs.x, Text::tr("Network loss"), Curve::Style::line, [&](Capacitance cs) {
            return context.range.highest(
                [&](const Stack& each) { return network_loss(each, cs, parts.rs.nominal, parts.rb.nominal); });
        }));
    mark_design(context, over_cs, parts.cs.nominal, out.peak_voltage);
    out.windows = {window, over_cs};
}

void draw(Schematic& schematic, double x) {
    using Shape = Schematic::Shape;
    draw_upright(schematic, Shape::resistor, "Rb", x + 5.0, collector_rail, emitter_rail);
    draw_upright(schematic, Shape::resistor, "Rs", x + 10.0, collector_rail, middle_rail);
    draw_upright(schematic, Shape::capacitor, "Cs", x + 10.0, middle_rail, emitter_rail);
    for (const double rail : {collector_rail, emitter_rail}) {
        schematic.wires.push_back({{x, rail}, {x + 5.0, rail}, {x + 10.0, rail}});
    }
}

} // namespace sb::rc
