#include "core/networks/gate_core/gate_core.hpp"
#include "core/rig/measure.hpp"

namespace sb::gate_core {
namespace {

using spice::Node;
using spice::numbered;
using spice::Rig;

/// Carries the voltage of the core above a device, against ground.
Node flux_node(int device) {
    return numbered("u", device);
}

/// One winding of an ideal transformer, with its dot at `dotted`.
void add_winding(Rig& rig, const std::string& name, int core, const Node& dotted, const Node& other) {
    rig.circuit.line({"E" + name, dotted, other, flux_node(core), "0 1"});
    rig.circuit.line({"F" + name, "0", flux_node(core), "E" + name, "1"});
}

void wire_lead(Rig& rig, const spice::Column& column, int i) {
    const Node between = i > column.first ? numbered("x", i) : Rig::driver(i);
    const Node after = i < column.last ? numbered("w", i) : between;
    if (i > column.first) {
        add_winding(rig, numbered("upper", i), i - 1, between, Rig::driver(i));
    }
    if (i < column.last) {
        const Core core = Core::from(rig.evaluation.part_values);
        add_winding(rig, numbered("lower", i), i, between, after);
        rig.circuit.inductor({"", numbered("Lm", i)}, flux_node(i), "0",
                             rig.nominal() ? core.lm.nominal : core.lm.low());
        rig.circuit.resistor(Rig::tag("Rk", i), between, after, rig.nominal() ? core.rk.nominal : core.rk.low());
        rig.circuit.component(Rig::tag("Lm", i), {between, after, numbered("x", i + 1), Rig::driver(i + 1)});
    }
    const Node lead = numbered("v", i);
    const double windings = i > column.first && i < column.last ? 2.0 : 1.0;
    rig.circuit.inductor({"", numbered("Lleak", i)}, after, lead,
                         windings * leakage_of(rig.evaluation.design, rig.stack));
    rig.circuit.join(after, lead);
    for (const Node& node : {between, after, lead}) {
        rig.start(node, i - 1, rig.stack.off_voltage);
    }
    rig.positions[static_cast<std::size_t>(i - 1)].gate_lead = lead;
}

} // namespace

void wire(spice::Rig& rig) {
    rc::wire(rig, kind);
    for (const spice::Column& column : rig.bare ? std::vector<spice::Column>{} : rig.columns()) {
        for (int i = column.first; i <= column.last; ++i) {
            wire_lead(rig, column, i);
        }
    }
}

void measure(spice::Meter& meter) {
    rc::measure(meter);
    Current most;
    for (const spice::Column& column : meter.rig.columns()) {
        for (int i = column.first; i < column.last; ++i) {
            const auto [least, highest] = std::ranges::minmax(meter.recording.current(numbered("Lm", i)));
            meter.result.traces.push_back(
                {Trace::Group::part_current, numbered("T", i), meter.recording.current(numbered("Lm", i)), "Lm"});
            most = std::max(most, std::max(-least, highest) * ampere);
        }
    }
    meter.result.stresses["Lm"].peak_current = most;
    const Toleranced<Inductance> inductance = meter.rig.evaluation.part_values[lm];
    meter.add_worst("volt_seconds",
                    VoltSeconds(most * (meter.rig.nominal() ? inductance.nominal : inductance.low())));
}

} // namespace sb::gate_core
