#include "core/networks/shared/snubber_circuit.hpp"

namespace sb::snubber {

using namespace spice;

void wire(Rig& rig, const Kind& kind) {
    const PartValues& values = rig.evaluation.part_values;
    for (int i = 1; i <= rig.stack.devices; ++i) {
        rig.circuit.resistor({"Rb", numbered("Rb", i)}, Rig::collector(i), Rig::emitter(i),
                             values[kind.rb].nominal);
        if (!rig.request.bare) {
            rig.circuit.diode({"Ds", numbered("Ds", i)}, Rig::collector(i), capacitor_node(i));
            rig.circuit.capacitor({"Cs", numbered("Cs", i)}, capacitor_node(i), Rig::emitter(i),
                                  values[kind.cs].nominal);
            rig.start(capacitor_node(i), i);
        }
    }
}

/// In the capacitors at the end of the off state.
static Energy simulated_energy(const Meter& meter, const Kind& kind) {
    Energy total;
    for (const Wave& wave : meter.voltages_of("Cs")) {
        total += 0.5 * meter.rig.evaluation.part_values[kind.cs].nominal * squared(wave.back() * volt);
    }
    return total;
}

void measure(Meter& meter, const Kind& kind) {
    const Stack& s = meter.rig.stack;
    const double peak_time = meter.recording.time_of_highest(meter.stack_voltage, meter.around_turn_off());
    const std::vector<Wave> capacitors = meter.voltages_of("Cs");
    meter.add("skew_voltage", meter.spread_at({capacitors[0], capacitors[1]}, peak_time));
    meter.add("stray_overshoot", (meter.recording.at(meter.stack_voltage, peak_time) * volt - s.dc_voltage) / s.n);
    meter.add("stored_energy", simulated_energy(meter, kind));
    meter.add("rb_power", meter.stress_of("Rb").power);
}

} // namespace sb::snubber
