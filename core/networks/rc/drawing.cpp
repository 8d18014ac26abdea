#include "core/networks/shared/drawing.hpp"

#include "core/networks/rc/cell.hpp"

namespace sb::rc {

void plot(const Context& context, const Kind& kind, const Seen& seen, Evaluation& out) {
    const Parts parts = Parts::from(kind, out.part_values);
    const Stack s = seen(context.range.heaviest.back());
    Chart over_cs{.id = "cs", .title = Text::tr("Overvoltage, loss and Cs"), .x = part_axis(out, kind.cs)};
    Curve peaks{Text::tr("Worst-case device voltage")};
    // Each point steps its edges, so there are few.
    for (const double x : positions(over_cs.x, 9)) {
        const DeviceVoltages voltages = Edges(s, {x * farad, parts.cs.tolerance}, parts.rs).with(s, parts.rb);
        peaks.points.push_back({x, voltages.switching.total().value()});
    }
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
    out.windows = {part_plane(context, out, "rs_cs", Text{"Rs, Cs"}, kind.cs, kind.rs), over_cs};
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
