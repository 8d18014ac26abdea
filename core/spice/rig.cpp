#include "core/spice/rig.hpp"

#include "core/model/fields.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sb::spice {
namespace {

/// Trivedi's test: 100 V in 50 µs.
constexpr SlewRate usual_slew = SlewRate::from_value(2e6);

Time driver_edge(const Stack& s) {
    return std::min(20e-9 * second, std::min(s.on_time() - 2.0 * s.gate_skew, s.off_time() - s.gate_skew) / 10.0);
}

} // namespace

Rig::Rig(const Evaluation& design, const SimulationRequest& asked)
    : evaluation(design), request(asked), stack(design.design) {
    event_duration = request.scenario == Scenario::ramp
                         ? evaluation.design.find(fields::dc_rise_time).value_or(stack.dc_voltage / usual_slew)
                         : stack.on_time();
    for (int i = 1; i <= stack.devices; ++i) {
        positions.push_back({stack.transconductance, stack.threshold_voltage, stack.on_voltage, emitter(i)});
    }
}

void Rig::start(const Node& node, int device, Voltage offset) {
    starts_[node] = {device, offset};
}

State Rig::state_with(const std::vector<Voltage>& device_voltages) const {
    State state;
    for (const auto& [node, place] : starts_) {
        state["v(" + node + ")"] =
            std::accumulate(device_voltages.begin(), device_voltages.begin() + place.first, place.second).value();
    }
    return state;
}

Time Rig::turn_on() const {
    return periodic() ? std::min(1e-6 * second, (stack.off_time() - stack.gate_skew) / 20.0)
                      : event_duration / 10.0;
}

Time Rig::duration() const {
    return periodic() ? Time(1.0 / stack.frequency)
                      : turn_off() + std::max(event_duration / 2.0, 4.0 * edge_time());
}

Time Rig::edge_time() const {
    const Design& design = evaluation.design;
    const Capacitance miller =
        design.get(fields::reverse_capacitance) * ratio(stack.share(), stack.threshold_voltage - stack.off_voltage);
    return stack.gate_skew + driver_edge(stack) +
           stack.gate_resistance * (3.0 * design.get(fields::input_capacitance) + miller);
}

void Rig::add_diode_model(const std::string& name, Voltage drop, Current at, Capacitance capacitance) {
    // The junction takes three quarters of the drop and the bulk resistance the rest.
    constexpr Voltage thermal_voltage = 0.025865 * volt;
    constexpr double decades = 1e9;
    const double emission = std::max(1.0, 0.75 * ratio(drop, thermal_voltage) / std::log(decades));
    circuit.line({".model", name, "d(is=" + number(at / decades), "n=" + number(emission),
                  "rs=" + number(Resistance(0.25 * drop / at)), "cjo=" + number(capacitance) + ")"});
}

void Rig::add_models() {
    const Design& design = evaluation.design;
    const Capacitance reverse = design.get(fields::reverse_capacitance);
    const Capacitance output = design.get(fields::output_capacitance);
    const Current saturated = stack.transconductance * (stack.on_voltage - stack.threshold_voltage);
    // The knee is set so that the device drops Vsat at the load current.
    const Voltage knee = stack.saturation_voltage / std::atanh(std::min(0.9, ratio(stack.load_current, saturated)));
    circuit.line(
        {"* Behavioural IGBT: linear transfer curve, constant capacitances, no tail current, no breakdown"});
    circuit.line({".subckt igbt c g e params: gfs=1 vth=1"});
    circuit.line(
        {"Bch c e I = {gfs}*uramp(v(g,e)-{vth})*(1-0.01/((v(g,e)-{vth})*(v(g,e)-{vth})+0.01))*tanh(v(c,e)/" +
         number(knee) + ")"});
    circuit.line({"Cge g e", number(design.get(fields::input_capacitance) - reverse)});
    circuit.line({"Cgc g c", number(reverse)});
    circuit.line({"Cce c e", number(output - reverse)});
    circuit.line({"Dap e c fast"});
    circuit.line({".ends"});
    add_diode_model("fast", stack.forward_voltage, stack.load_current, std::min(20e-12 * farad, output / 10.0));
}

void Rig::add_supply() {
    const std::string level = number(stack.dc_voltage);
    circuit.line({"Vdc", Node(supply), "0",
                  request.scenario == Scenario::ramp
                      ? "pwl(0 0 " + number(turn_on()) + " 0 " + number(turn_off()) + " " + level + ")"
                      : level});
    start(Node(supply), stack.devices);
    start("top", stack.devices);
    if (stack.stray_inductance == Inductance{}) {
        circuit.ammeter("Vtop", Node(supply), "top");
        return;
    }
    // The resistor stands for the losses that damp the ringing with the devices' own capacitance.
    circuit.inductor({"", "Lstray"}, Node(supply), "top", stack.stray_inductance);
    circuit.resistor({"", "Rstray"}, Node(supply), "top",
                     sqrt(stack.stray_inductance * stack.n / evaluation.design.get(fields::output_capacitance)));
}

void Rig::add_load() {
    const Node stack_top = collector(stack.devices);
    if (!periodic()) {
        const bool loaded = request.scenario == Scenario::ramp;
        circuit.resistor({"", "Rload"}, "top", stack_top,
                         loaded ? Resistance(stack.dc_voltage / stack.load_current) : 1e-3 * ohm);
        return;
    }
    const bool passive =
        prefer_passive_load &&
        std::abs(ratio(stack.dc_voltage, stack.load_resistance * stack.load_current) - 1.0) < 0.05 &&
        4.0 * stack.load_inductance / stack.load_resistance < stack.on_time();
    if (passive) {
        circuit.resistor({"", "Rload"}, "top", "load", stack.load_resistance);
        circuit.inductor({"", "Lload"}, "load", stack_top, stack.load_inductance);
        start("load", stack.devices);
    } else {
        circuit.line({"Iload top", stack_top, number(stack.load_current)});
    }
    circuit.diode({"", "Dfree"}, stack_top, "top");
}

void Rig::add_switch(const std::string& name, const Node& high, const Node& gate_node, const Node& low,
                     const Position& position, bool skewed) {
    circuit.line({"X" + name, high, gate_node, low, "igbt", "gfs=" + number(position.transconductance),
                  "vth=" + number(position.threshold)});
    const Time late = skewed && periodic() ? stack.gate_skew : Time{};
    const Time edge = std::min(driver_edge(stack), event_duration / 10.0);
    const Time width = event_duration - edge - (request.scenario == Scenario::worst ? 2.0 * late : Time{});
    const std::string pulse = "pulse(" + number(stack.off_voltage) + " " + number(position.drive) + " " +
                              number(turn_on() + late) + " " + number(edge) + " " + number(edge) + " " +
                              number(width) + " " + number(duration()) + ")";
    circuit.line({"V" + gate_node, "d" + gate_node, position.driver_return,
                  request.scenario == Scenario::ramp ? number(stack.off_voltage) : pulse});
    circuit.resistor({"", "Rgg" + name}, "d" + gate_node, gate_node, stack.gate_resistance);
}

void Rig::add_auxiliary_switch(const std::string& name, const Node& high, const Node& low) {
    add_switch(name, high, "gaux", low, {stack.transconductance, stack.threshold_voltage, stack.on_voltage, low},
               false);
}

void Rig::wire_stack() {
    circuit.line({"* Supply, load and stack"});
    add_supply();
    add_load();
    for (int i = 1; i <= stack.devices; ++i) {
        const Node inner = numbered("c", i);
        circuit.ammeter(ammeter(i), collector(i), inner);
        add_switch(numbered("S", i), inner, gate(i), emitter(i), positions[static_cast<std::size_t>(i - 1)],
                   i == 2);
        start(collector(i), i);
        start(inner, i);
        start(gate(i), i - 1, stack.off_voltage);
    }
    add_models();
}

} // namespace sb::spice
