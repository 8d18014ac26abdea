#include "core/networks/clamp/equations.hpp"
#include "core/spice/measure.hpp"

namespace sb::clamp {
namespace {

using namespace spice;

/// The devices of the fault: as measured, or else with the drive of the upper half so much weaker that
/// the design current flows into the top capacitor.
SpreadInput unequal_devices(const Rig& rig) {
    const Stack& s = rig.stack;
    const Design& design = rig.evaluation.design;
    SpreadInput devices = study_input(design, s, {});
    if (has_measurements(design)) {
        return devices;
    }
    const int weak = s.devices / 2;
    const double loop = loop_gain(s.transconductance, rig.evaluation.part_values[rs].nominal);
    const Current design_for = rig.evaluation.find_value("design_current")->result.value * ampere;
    const Voltage weaker = design_for / s.transconductance / (1.0 - std::pow(loop / (1.0 + loop), weak));
    for (auto drive = devices.on_voltage.centre.end() - weak; drive != devices.on_voltage.centre.end(); ++drive) {
        *drive -= std::min(weaker, 0.8 * (s.on_voltage - s.threshold_voltage));
    }
    return devices;
}

void measure_fault(Meter& meter) {
    const Rig& rig = meter.rig;
    const Recording& recording = meter.recording;
    const std::vector<Current> calculated =
        device_currents(unequal_devices(rig), rig.evaluation.part_values[rs].nominal);
    const double middle = meter.around_turn_off().from;
    Wave currents;
    for (int i = 1; i <= rig.stack.devices; ++i) {
        currents.push_back(recording.at(recording.current(Rig::ammeter(i)), middle));
    }
    const auto [least, most] = std::minmax_element(currents.begin(), currents.end());
    meter.add("short_circuit_current", *most * ampere);
    meter.add("design_current", (*most - *least) * ampere);

    Voltage rise;
    Voltage total_rise;
    Voltage overshoot;
    for (const Wave& wave : meter.voltages_of("Cs")) {
        const double before_turn_off = recording.at(wave, rig.turn_off().value());
        // The second half of the fault is free of the turn-on transient, so it shows the currents' own part.
        rise = std::max(rise, 2.0 * (before_turn_off - recording.at(wave, middle)) * volt);
        total_rise = std::max(total_rise, (before_turn_off - wave.front()) * volt);
        overshoot =
            std::max(overshoot, (recording.highest(wave, {rig.turn_off().value()}) - before_turn_off) * volt);
    }
    meter.add("voltage_rise", rise);
    meter.result.values.push_back(
        {"voltage_rise_with_turn_on", Text::tr("Voltage rise, with the turn-on transient"), total_rise});
    meter.add("stray_overshoot", overshoot);
    for (std::size_t i = 0; i < currents.size(); ++i) {
        const int device = static_cast<int>(i) + 1;
        meter.result.values.push_back({numbered("short_circuit_current_", device),
                                       {Text::tr("Short-circuit current of S{0}"), {count(device)}},
                                       currents[i] * ampere,
                                       calculated[i]});
    }
    meter.result.checks.push_back(check_at_most({"simulated_voltage_rise", Text::tr("Simulated voltage rise"), &cs,
                                                 Status::warn, Text::tr("Use a larger Cs.")},
                                                rise, rig.evaluation.design.get(allowed_rise)));
}

} // namespace

void wire(Rig& rig) {
    const Stack& s = rig.stack;
    const Parts parts = Parts::from(rig.evaluation.part_values);
    const bool sensed = parts.rs.nominal > Resistance{} && !rig.request.bare;
    if (rig.request.scenario == Scenario::short_circuit) {
        rig.event_duration = rig.evaluation.design.get(duration);
        const SpreadInput devices = unequal_devices(rig);
        for (std::size_t i = 0; i < rig.positions.size(); ++i) {
            rig.positions[i].transconductance = devices.transconductance.centre[i];
            rig.positions[i].threshold = devices.threshold_voltage.centre[i];
            rig.positions[i].drive = devices.on_voltage.centre[i];
        }
    }
    const Voltage share = rig.initial_share();
    const Voltage held = rig.periodic() ? pumped_voltage(s, parts.rp.nominal, parts.dz.nominal, {}) : share;
    rig.settling_cycles =
        rig.request.bare ? 1.0 : static_cast<double>(parts.rp.nominal * parts.cs.nominal * s.frequency);
    rig.capacitor_ceiling = rig.request.bare ? std::nullopt : std::optional(parts.dz.nominal);
    // The junctions of the clamps' own chain; its two ends are those of the stack.
    const auto junction = [&](int above) {
        return sensed && above > 0 && above < s.devices ? numbered("s", above) : Rig::emitter(above + 1);
    };
    for (int i = 1; i <= s.devices; ++i) {
        const Node low = junction(i - 1);
        const Node charged = rig.request.bare ? junction(i) : numbered("k", i);
        rig.circuit.resistor({"Rp", numbered("Rp", i)}, charged, low, parts.rp.nominal);
        if (rig.request.bare) {
            continue;
        }
        rig.circuit.diode({"Ds", numbered("Ds", i)}, junction(i), charged);
        rig.circuit.capacitor({"Cs", numbered("Cs", i)}, charged, low, parts.cs.nominal);
        rig.circuit.zener({"Dz", numbered("Dz", i)}, charged, low, parts.dz.nominal);
        rig.start(charged, i - 1, held);
        if (sensed && i > 1) {
            rig.circuit.resistor({"Rs", numbered("Rs", i)}, Rig::emitter(i), low, parts.rs.nominal);
            rig.start(low, i - 1);
            rig.positions[static_cast<std::size_t>(i - 1)].driver_return = low;
        }
    }
}

void measure(Meter& meter) {
    if (!meter.rig.periodic()) {
        measure_fault(meter);
        return;
    }
    meter.add("switching_peak_voltage", meter.highest_of(meter.device_voltages));
    meter.add("cs_rest_voltage", meter.highest_of(meter.voltages_of("Cs"), {meter.end()}));
    meter.add_loss(meter.dissipated);
}

} // namespace sb::clamp
