#include "core/networks/energy_recovery/equations.hpp"
#include "core/networks/shared/snubber_circuit.hpp"

namespace sb::energy_recovery {

using namespace spice;

void wire(Rig& rig) {
    snubber::wire(rig, kind);
    if (rig.request.bare) {
        return;
    }
    const Stack& s = rig.stack;
    const PartValues& values = rig.evaluation.part_values;
    const Inductance inductor = values[lr].nominal;
    const Capacitance capacitor = values[cs].nominal;
    Circuit& circuit = rig.circuit;
    for (int i = 2; i <= s.devices; ++i) {
        circuit.diode({"Di", numbered("Di", i)}, snubber::capacitor_node(i - 1), snubber::capacitor_node(i));
    }

    // An ideal transformer, with its magnetising inductance, core loss and winding capacitance at the secondary.
    const double turns = 2.0 * s.n;
    const Inductance open_circuit = magnetising(rig.evaluation.design, s, inductor) * squared(turns);
    const Resistance impedance = sqrt(inductor * squared(turns) / (s.n * capacitor));
    const Capacitance winding = 1e-3 * s.n * capacitor / squared(turns);
    const Node top = Rig::collector(s.devices);
    circuit.ammeter("Vprimary", snubber::capacitor_node(s.devices), "pa");
    circuit.line({"Eprimary pa pb sa 0", number(1.0 / turns)});
    circuit.line({"Fsecondary 0 sa Vprimary", number(1.0 / turns)});
    circuit.inductor({"", "Lm"}, "sa", "0", open_circuit);
    circuit.resistor({"", "Rcore"}, "sa", "0", 500.0 * impedance);
    circuit.capacitor({"", "Cwinding"}, "sa", "0", winding);
    rig.add_auxiliary_switch("Sr", "pb", top);
    circuit.zener({"Dz", "Dz1"}, "pb", top, values[dz].nominal);

    circuit.inductor({"Lr", "Lr1"}, "sa", "sb", inductor);
    circuit.resistor({"", "Rcoil"}, "sa", "sb", 100.0 * impedance);
    circuit.diode({"Do", "Do1"}, "sb", "sc", "string");
    rig.add_diode_model("string", s.forward_voltage * s.n, lr_peak_current(s.dc_voltage, s.n, capacitor, inductor),
                        winding / 4.0);
    circuit.ammeter("Vreturn", "sc", Node(Rig::supply));

    for (const Node node : {"pa", "pb", "sc"}) {
        rig.start(node, s.devices);
    }
    rig.start("gaux", s.devices, s.off_voltage);
}

void measure(Meter& meter) {
    snubber::measure(meter, kind);
    const Stack& s = meter.rig.stack;
    const Recording& recording = meter.recording;
    const Wave& returned = recording.current("Vreturn");
    const double peak = recording.highest(returned, meter.on_state());
    const double peak_time = recording.time_of_highest(returned, meter.on_state());
    meter.add("lr_peak_current", peak * ampere);
    meter.add("lr_peak_current_with_overshoot", peak * ampere);

    // A half sine stays above half its peak for two thirds of its length.
    const auto rising = recording.crossing(returned, peak / 2.0, 0.0);
    const auto falling = recording.crossing(returned, peak / 2.0, peak_time);
    if (rising && falling) {
        const Time duration = 1.5 * (*falling - *rising) * second;
        meter.add("switch_peak_current", meter.highest_device_current({(*rising + peak_time) / 2.0, *falling}));
        meter.add("discharge_time", duration);
        meter.result.checks.push_back(
            check_at_most({"simulated_discharge", Text::tr("Simulated discharge time"), &lr, Status::warn,
                           Text::tr("The shortest pulse leaves charge in the capacitors. Use a smaller Lr.")},
                          duration, s.min_on_time));
    }

    const Energy recovered = recording.integral(returned, recording.voltage(Node(Rig::supply), "0")) * joule;
    // A device that turns on late charges its capacitor further, so each is taken at its highest.
    Energy stored;
    Energy left;
    for (const Wave& wave : meter.voltages_of("Cs")) {
        stored += 0.5 * meter.rig.evaluation.part_values[cs].nominal *
                  squared(recording.highest(wave, meter.on_state()) * volt);
        left += 0.5 * meter.rig.evaluation.part_values[cs].nominal *
                squared(recording.at(wave, meter.on_state().to) * volt);
    }
    meter.add("recovery_loss", stored - left - recovered);
    // What the reset zener takes is part of the energy that was not returned.
    meter.add_loss((stored - left - recovered) * s.frequency + meter.dissipated - meter.stress_of("Dz").power);
    meter.add("recovery_efficiency", percent(ratio(recovered, stored)));

    const Wave& primary = recording.current("Vprimary");
    const Current rms = std::sqrt(recording.integral(primary, primary) / meter.end()) * ampere;
    meter.add("primary_rms_current", rms);
    const Stress switched{.voltage = recording.highest(recording.voltage("pb", Rig::collector(s.devices))) * volt,
                          .peak_current = recording.highest(primary) * ampere,
                          .rms_current = rms};
    meter.result.stresses["Sr"] = switched;
    meter.result.stresses["T"] = switched;
}

} // namespace sb::energy_recovery
