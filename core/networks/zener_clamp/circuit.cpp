#include "core/networks/zener_clamp/zener_clamp.hpp"
#include "core/rig/measure.hpp"

namespace sb::zener_clamp {
namespace {

using spice::Node;
using spice::numbered;
using spice::Rig;

/// At a corner all strings are hot.
void wire_string(Rig& rig, const Diodes& diodes, const String& string, int i) {
    spice::Circuit& circuit = rig.circuit;
    const Voltage breakdown = rig.value(dz, i, Rig::End::high) * (rig.nominal() ? 1.0 : diodes.hot);
    const double open = 1.0 - string.bridged;
    const Node end = numbered("z", i);
    const Node tap = string.bridged > 0.0 ? numbered("y", i) : end;
    circuit.zener({"Dz", numbered("Dz", i), i}, rig.through_loop(i, Rig::collector(i)), tap, breakdown * open,
                  string.resistance * open);
    const Voltage off = rig.stack.off_voltage;
    if (string.bridged > 0.0) {
        circuit.zener({"Dz", numbered("Dz", i, "b"), i}, tap, end, breakdown * string.bridged,
                      string.resistance * string.bridged);
        circuit.capacitor(Rig::tag("Cz", i), tap, end, rig.value(cz, i, Rig::End::low));
        circuit.resistor(Rig::tag("Rcz", i), tap, end,
                         rig.evaluation.find_part("Rcz")->value.value_or(Measure{}).value * ohm);
        rig.start(tap, i - 1,
                  std::clamp(rig.initial_voltage(i) - breakdown * open - rig.stack.forward_voltage, off,
                             off + breakdown * string.bridged));
    }
    const Node before = numbered("k", i);
    circuit.diode(Rig::tag("Db", i), end, before);
    circuit.resistor(Rig::tag("Rz", i), before, Rig::gate(i), rig.value(rz, i, Rig::End::high));
    rig.start(end, i - 1, off);
    rig.start(before, i - 1, off);
}

} // namespace

void wire(spice::Rig& rig) {
    const Parts parts = Parts::from(rig.evaluation.part_values);
    const Diodes diodes(rig.evaluation.design);
    const String string(diodes, parts);
    rig.rest_with(parts.rb);
    rig.needs_short_steps = !rig.bare;
    for (int i = 1; i <= rig.device_count(); ++i) {
        rig.circuit.resistor(Rig::tag("Rb", i), Rig::collector(i), Rig::emitter(i),
                             rig.value(rb, i, Rig::End::high));
        if (!rig.bare) {
            wire_string(rig, diodes, string, i);
        }
    }
}

void measure(spice::Meter& meter) {
    meter.add("rb_power", meter.stress_of("Rb").power);
    meter.check_loss(meter.dissipated);
    const Evaluation& design = meter.rig.evaluation;
    const Parts parts = Parts::from(design.part_values);
    // With Cz the string is two elements, and the recorded stress is that of the longer one.
    const double whole = 1.0 / (1.0 - String(Diodes(design.design), parts).bridged);
    Stress stress = meter.stress_of("Dz");
    stress.voltage *= whole;
    stress.power *= whole;
    stress.pulse_energy *= whole;
    std::ranges::copy(suppressor_checks(design.design, parts, stress, true),
                      std::back_inserter(meter.result.checks));
}

} // namespace sb::zener_clamp
