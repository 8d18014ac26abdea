#include "core/networks/clamp/duty.hpp"
#include "core/rig/measure.hpp"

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
    const double loop = loop_gain(fault_line(s).transconductance, rig.evaluation.part_values[rs].nominal);
    const Current design_for = rig.evaluation.find_value("design_current")->result.value * ampere;
    const Voltage weaker =
        design_for / fault_line(s).transconductance / (1.0 - std::pow(loop / (1.0 + loop), weak));
    for (auto drive = devices.on_voltage.centre.end() - weak; drive != devices.on_voltage.centre.end(); ++drive) {
        *drive -= std::min(weaker, 0.8 * (s.on_voltage - fault_line(s).threshold));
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
                                                 Status::warn, Text::tr("Use a larger Cs."), "voltage_rise"},
                                                rise, rig.evaluation.design.get(allowed_rise)));
}

/// Where the capacitors start. At a corner the worst one waits at the calculated rest voltage, which a fault
/// then starts from and which settling corrects.
Voltage initial_charge(const Rig& rig, const Parts& parts, int device) {
    const Stack& s = rig.stack;
    if (rig.is_worst(device)) {
        return Duty(s, parts.rs, {}).rest(parts).total();
    }
    const Voltage zener = rig.value(dz, device, Rig::End::high);
    if (rig.periodic()) {
        return pumped_voltage(s, parts.rp.nominal, zener, {});
    }
    return rig.nominal() ? rig.initial_voltage(device) : s.share();
}

void wire_column(Rig& rig, const Parts& parts, const Column& column) {
    using End = Rig::End;
    const bool sensed = parts.rs.nominal > Resistance{} && !rig.bare;
    // The junctions of the clamps' own chain; its two ends are those of the stack.
    const auto junction = [&](int above) {
        return sensed && above >= column.first && above < column.last ? numbered("s", above)
                                                                      : Rig::emitter(above + 1);
    };
    for (int i = column.first; i <= column.last; ++i) {
        const Node low = junction(i - 1);
        const Node charged = rig.bare ? junction(i) : numbered("k", i);
        rig.circuit.resistor(Rig::tag("Rp", i), charged, low, rig.value(rp, i, End::high));
        if (rig.bare) {
            continue;
        }
        const Voltage zener = rig.value(dz, i, End::high);
        rig.circuit.diode(Rig::tag("Ds", i), rig.through_loop(i, junction(i)), charged);
        rig.circuit.capacitor(Rig::tag("Cs", i), charged, low, rig.value(cs, i, End::low));
        rig.circuit.zener(Rig::tag("Dz", i), charged, low, zener, zener_slope(zener));
        // A cycle starts when the freewheeling stack has long conducted, and Rp has drawn its capacitors down.
        const Time drawn = rig.freewheels(i) ? rig.stack.off_time() : Time{};
        rig.capacitor_ceilings.push_back(
            zener * std::exp(-ratio(drawn, Time(rig.value(rp, i, End::high) * rig.value(cs, i, End::low)))));
        rig.start(charged, i - 1, initial_charge(rig, parts, i));
        if (sensed && i > column.first) {
            rig.circuit.resistor(Rig::tag("Rs", i), Rig::emitter(i), low,
                                 rig.nominal() ? parts.rs.nominal : parts.rs.high());
            rig.start(low, i - 1);
            rig.positions[static_cast<std::size_t>(i - 1)].driver_return = low;
        }
    }
}

} // namespace

void wire(Rig& rig) {
    const Parts parts = Parts::from(rig.evaluation.part_values);
    if (rig.scenario == Scenario::short_circuit) {
        rig.event_duration = rig.evaluation.design.get(duration);
        const SpreadInput devices = unequal_devices(rig);
        const Device& device = rig.stack.device;
        const TransferLine line = fault_line(rig.stack);
        for (std::size_t i = 0; i < rig.positions.size(); ++i) {
            Specimen& specimen = rig.positions[i].specimen;
            specimen.transconductance =
                device.transconductance * ratio(devices.transconductance.centre[i], line.transconductance);
            specimen.threshold = device.threshold_voltage + devices.threshold_voltage.centre[i] - line.threshold;
            rig.positions[i].drive = devices.on_voltage.centre[i];
        }
    }
    rig.settling_cycles =
        rig.bare ? 1.0 : static_cast<double>(parts.rp.nominal * parts.cs.nominal * rig.stack.frequency);
    rig.ceiling_cycles =
        1.0 / std::expm1(std::min(50.0, 1.0 / static_cast<double>(zener_slope(parts.dz.nominal) * parts.cs.nominal *
                                                                  rig.stack.frequency)));
    for (const Column& column : rig.columns()) {
        wire_column(rig, parts, column);
    }
}

void measure(Meter& meter) {
    if (!meter.rig.switching()) {
        if (meter.rig.nominal()) {
            measure_fault(meter);
        }
        return;
    }
    meter.add_worst("switching_peak_voltage", meter.stress_of("S").voltage);
    meter.add_worst("cs_rest_voltage", meter.highest_of(meter.voltages_of("Cs"), {meter.end()}));
    meter.add_worst("network_loss", meter.dissipated);
    meter.check_loss(meter.dissipated);
}

} // namespace sb::clamp
