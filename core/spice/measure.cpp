#include "core/spice/measure.hpp"

#include "core/model/fields.hpp"
#include "core/networks/network.hpp"

#include <algorithm>
#include <cmath>

namespace sb::spice {
namespace {

double largest_magnitude(const Wave& wave) {
    const auto [least, most] = std::minmax_element(wave.begin(), wave.end());
    return std::max(-*least, *most);
}

Stress element_stress(const Element& element, const Recording& recording) {
    const Wave across = recording.voltage(element.from, element.to);
    Stress stress{.voltage = largest_magnitude(across) * volt};
    if (element.kind == PartKind::inductor) {
        stress.peak_current = largest_magnitude(recording.current(element.tag.name)) * ampere;
    } else if (element.kind == PartKind::resistor || element.kind == PartKind::zener) {
        Wave through(across.size());
        std::transform(across.begin(), across.end(), through.begin(), [&](double v) {
            return element.kind == PartKind::resistor ? v / element.value
                                                      : zener_current(v * volt, element.value * volt).value();
        });
        stress.peak_current = largest_magnitude(through) * ampere;
        stress.pulse_energy = recording.integral(across, through) * joule;
    }
    return stress;
}

} // namespace

Meter::Meter(const Rig& circuit, const Recording& waves)
    : rig(circuit), recording(waves),
      stack_voltage(waves.voltage(Rig::collector(circuit.stack.devices), "0")), result{.request = circuit.request,
                                                                                       .time = waves.time()} {
    for (int i = 1; i <= rig.stack.devices; ++i) {
        device_voltages.push_back(recording.voltage(Rig::collector(i), Rig::emitter(i)));
        gate_voltages.push_back(recording.voltage(Rig::gate(i), Rig::emitter(i)));
    }
}

void Meter::add(std::string_view id, Measure simulated) {
    if (const Value* calculated = rig.evaluation.find_value(id)) {
        result.values.push_back({std::string(id), calculated->equation.label, simulated,
                                 rig.request.bare ? std::nullopt : std::optional(calculated->result)});
    }
}

void Meter::add_loss(Power loss) {
    add("network_loss", loss);
    if (const auto budget = rig.stack.loss_budget) {
        result.checks.push_back(check_at_most({"simulated_network_loss", Text::tr("Simulated network loss"),
                                               &fields::network_loss, Status::warn,
                                               Text::tr("The simulation includes skew and drops that rise with the "
                                                        "current. Use smaller capacitors or raise the budget.")},
                                              loss, *budget));
    }
}

std::vector<Wave> Meter::voltages_of(std::string_view part) const {
    std::vector<Wave> waves;
    for (const Element& element : rig.circuit.elements()) {
        if (element.tag.part == part) {
            waves.push_back(recording.voltage(element.from, element.to));
        }
    }
    return waves;
}

Stress Meter::stress_of(const std::string& part) const {
    const auto found = result.stresses.find(part);
    return found == result.stresses.end() ? Stress{} : found->second;
}

Voltage Meter::spread_at(const std::vector<Wave>& waves, double time) const {
    Wave values;
    for (const Wave& wave : waves) {
        values.push_back(recording.at(wave, time));
    }
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    return (*most - *least) * volt;
}

Voltage Meter::highest_of(const std::vector<Wave>& waves, Stretch stretch) const {
    double most = recording.highest(waves.front(), stretch);
    for (const Wave& wave : waves) {
        most = std::max(most, recording.highest(wave, stretch));
    }
    return most * volt;
}

Current Meter::highest_device_current(Stretch stretch) const {
    double most = 0.0;
    for (int i = 1; i <= rig.stack.devices; ++i) {
        most = std::max(most, recording.highest(recording.current(Rig::ammeter(i)), stretch));
    }
    return most * ampere;
}

void Meter::measure_stack() {
    add_traces();
    add_stresses();
    add_edges();
    add_values_and_checks();
}

void Meter::add_traces() {
    using Group = Trace::Group;
    for (int i = 1; i <= rig.stack.devices; ++i) {
        const auto index = static_cast<std::size_t>(i - 1);
        result.traces.push_back({Group::device_voltage, numbered("S", i), device_voltages[index]});
        result.traces.push_back({Group::gate_voltage, numbered("S", i), gate_voltages[index]});
        result.traces.push_back({Group::current, numbered("S", i), recording.current(Rig::ammeter(i))});
    }
    for (const Element& element : rig.circuit.elements()) {
        if (element.kind == PartKind::capacitor && !element.tag.part.empty()) {
            result.traces.push_back(
                {Group::capacitor_voltage, element.tag.name, recording.voltage(element.from, element.to)});
        } else if (element.kind == PartKind::inductor && !element.tag.part.empty()) {
            result.traces.push_back({Group::current, element.tag.name, recording.current(element.tag.name)});
        }
    }
}

void Meter::add_stresses() {
    for (const Element& element : rig.circuit.elements()) {
        if (!element.tag.part.empty()) {
            Stress stress = element_stress(element, recording);
            // A single event heats a part by its energy, not by a mean power.
            stress.power = rig.periodic() ? Power(stress.pulse_energy * rig.stack.frequency) : Power{};
            dissipated += stress.power;
            result.stresses[element.tag.part].raise_to(stress);
        }
    }
    result.stresses["S"] = {.voltage = highest_of(device_voltages), .peak_current = highest_device_current({})};
}

void Meter::add_edges() {
    if (rig.request.scenario == Scenario::ramp) {
        return;
    }
    const Time edge = rig.edge_time();
    const Time off = rig.turn_off();
    const double blocking =
        recording.crossing(stack_voltage, 0.98 * rig.stack.dc_voltage.value(), off.value()).value_or(off.value());
    const Time charging = rig.periodic() ? blocking * second - off : Time{};
    result.edges = {{Text::tr("Turn-on"), std::max(Time{}, rig.turn_on() - edge / 3.0),
                     std::min(off, rig.turn_on() + 3.0 * edge)},
                    {Text::tr("On state"), Time{}, std::min(off + edge, end() * second)},
                    {Text::tr("Turn-off"), off - rig.stack.gate_skew - edge / 3.0,
                     std::min(off + 1.5 * charging + 3.0 * edge, end() * second)}};
}

void Meter::add_values_and_checks() {
    const Stack& s = rig.stack;
    const Scenario scenario = rig.request.scenario;
    const Voltage peak = highest_of(device_voltages);
    if (scenario != Scenario::ramp) {
        result.values.push_back({"turn_on_peak_voltage", Text::tr("Turn-on peak voltage"),
                                 highest_of(device_voltages, {0.0, around_turn_off().from})});
        result.values.push_back({"turn_off_peak_voltage", Text::tr("Turn-off peak voltage"),
                                 highest_of(device_voltages, around_turn_off())});
    }
    result.values.push_back(
        {"off_state_imbalance", Text::tr("Off-state imbalance"), spread_at(device_voltages, end())});
    result.values.push_back({"highest_device_current",
                             Text::tr("Highest device current, with the spikes at the edges"),
                             stress_of("S").peak_current});
    add("worst_device_voltage", peak);
    add("share_voltage", stack_voltage.back() / s.n * volt);

    const FieldSpec* first_part = rig.evaluation.network->parts.front();
    const Text unsafe = Text::tr("Choose other parts, reduce the skew, or use more devices.");
    Check rating = check_at_most(
        {"simulated_device_voltage", Text::tr("Simulated device voltage"), first_part, Status::fail, unsafe}, peak,
        s.voltage_rating);
    if (rating.status == Status::pass && peak > s.derated_voltage()) {
        rating.status = Status::warn;
        rating.message = rating.message.then({Text::tr("That is above the derated {0}."), {s.derated_voltage()}});
    }
    result.checks.push_back(rating);
    if (scenario != Scenario::short_circuit) {
        result.checks.push_back(check_at_most(
            {"simulated_overvoltage", Text::tr("Simulated overvoltage"), first_part, Status::warn, unsafe}, peak,
            s.allowed_voltage()));
    }
    if (scenario == Scenario::ramp) {
        const Voltage gate = highest_of(gate_voltages);
        const bool rise_given = rig.evaluation.design.given(fields::dc_rise_time) != nullptr;
        result.values.push_back({"gate_peak_voltage", Text::tr("Highest gate voltage"), gate});
        result.checks.push_back(
            check_at_most({"simulated_ramp",
                           Text::tr("Simulated gate voltage in the ramp"),
                           &fields::dc_rise_time,
                           rise_given ? Status::fail : Status::warn,
                           {Text::tr("A link that rises in {0} turns the devices on."), {rig.event_duration}}},
                          gate, s.threshold_voltage));
    }
    if (!rig.periodic()) {
        return;
    }
    result.checks.push_back(
        check_at_least({"simulated_blocking", Text::tr("Simulated blocking voltage"), first_part, Status::fail,
                        Text::tr("The stack has not turned off by the end of the off state.")},
                       stack_voltage.back() * volt, 0.9 * s.dc_voltage));
    if (const auto pulse = rig.evaluation.design.find(fields::pulse_current)) {
        result.checks.push_back(check_at_most(
            {"simulated_pulse_current", Text::tr("Simulated device current"), &fields::pulse_current, Status::warn,
             Text::tr(
                 "Capacitors discharge through the device too fast. Use smaller ones or a larger gate resistor.")},
            result.stresses["S"].peak_current, *pulse));
    }
}

} // namespace sb::spice
