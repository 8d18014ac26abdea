#include "core/model/fields.hpp"
#include "core/networks/active_gate/corners.hpp"
#include "core/spice/measure.hpp"

namespace sb::active_gate {

using namespace spice;

void wire(Rig& rig) {
    const Stack& s = rig.stack;
    const Cell cell = Parts::from(rig.evaluation.part_values).nominal();
    const Voltage share = rig.initial_share();
    const Voltage mid = rig.periodic() ? steady_state(s, cell, share).before_turn_on : rest_voltage(s, cell, share);
    rig.prefer_passive_load = true;
    rig.settling_cycles = rig.request.bare ? 1.0 : ratio(cell.c11 + cell.c12, bleed_per_cycle(s, cell));
    for (int i = 1; i <= s.devices; ++i) {
        const Node middle = numbered("m", i);
        const Node feedback = numbered("k", i);
        rig.circuit.resistor({"R11", numbered("R", i, "1")}, Rig::collector(i), middle, cell.r11);
        rig.circuit.resistor({"R12", numbered("R", i, "2")}, middle, Rig::emitter(i), cell.r12);
        if (rig.request.bare) {
            continue;
        }
        rig.circuit.capacitor({"C11", numbered("C", i, "1")}, Rig::collector(i), middle, cell.c11);
        rig.circuit.capacitor({"C12", numbered("C", i, "2")}, middle, Rig::emitter(i), cell.c12);
        rig.circuit.diode({"D", numbered("D", i)}, middle, feedback, "feedback");
        rig.circuit.resistor({"Rg", numbered("Rg", i)}, feedback, Rig::gate(i), cell.rg);
        rig.start(middle, i - 1, mid);
        rig.start(feedback, i - 1, std::max(s.off_voltage, mid - s.forward_voltage));
    }
    rig.add_diode_model("feedback", s.forward_voltage, gate_lift(s) / s.gate_resistance, 10e-12 * farad);
}

void measure(Meter& meter) {
    const Rig& rig = meter.rig;
    meter.add("r11_power", meter.stress_of("R11").power);
    meter.add("r12_power", meter.stress_of("R12").power);
    meter.add("rg_power", meter.stress_of("Rg").power);
    meter.add_loss(meter.dissipated +
                   rig.stack.n * discharge_power(rig.stack, Parts::from(rig.evaluation.part_values).nominal()));
    meter.add("c11_rest_voltage", meter.highest_of(meter.voltages_of("C11"), {meter.end()}));
    meter.add("clamp_voltage", meter.highest_of(meter.device_voltages, meter.around_turn_off()));
    // The bound is on the highest device against the mean of the others. A late device can rest far below them.
    const Voltage highest = meter.highest_of(meter.device_voltages, {meter.end()});
    meter.add("settled_imbalance_bound",
              (rig.stack.n * highest - meter.stack_voltage.back() * volt) / (rig.stack.n - 1.0));
    meter.add("settled_peak_bound", meter.highest_of(meter.device_voltages));
    // The calculation has ideal edges, so its gate voltage is compared with the one just after the real edge.
    if (const auto blocking = meter.recording.crossing(meter.stack_voltage, 0.98 * rig.stack.dc_voltage.value(),
                                                       meter.on_state().to)) {
        const Time gate_lag =
            4.0 * rig.stack.gate_resistance * rig.evaluation.design.get(fields::input_capacitance);
        meter.add("turn_off_gate_voltage",
                  meter.recording.highest(meter.gate_voltages.front(), {*blocking + gate_lag.value()}) * volt);
        // Clamping the stray overshoot lifts the gate above its threshold for a moment, as it is meant to.
        meter.result.values.back().label =
            Text::tr("Gate voltage at turn-off (simulated: while it clamps the overshoot)");
    }
}

} // namespace sb::active_gate
