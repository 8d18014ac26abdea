#include "core/device/subcircuit.hpp"

#include "core/units/strings.hpp"

#include <algorithm>

// The models use ngspice's compiled elements where they can: behavioural sources take five times as long.
namespace sb::spice {
namespace {

/// The channel is a MESFET, whose law is that of `TransferCurve`. Its gate lies this far below the real one, so
/// that its own gate diode never conducts.
constexpr Voltage gate_offset = 200.0 * volt;
/// The solver needs even a straight transfer curve to be rounded by this much.
constexpr Voltage least_rounding = 0.05 * volt;

bool has_inner_gate(const Device& device) {
    return device.internal_gate_resistance > Resistance{};
}

/// A reverse-biased junction that never conducts: its capacitance falls as 1/√(1 + V/1 V).
void define_junction(Circuit& circuit, const std::string& name, Capacitance at_zero) {
    circuit.line({".model", name, "d(is=1e-20 n=1000 m=0.5 vj=1 fc=0 cjo=" + number(at_zero) + ")"});
}

/// The junction's capacitance goes on rising once the gate stands above the collector. The oxide has the rest.
Capacitance modelled_oxide(const Device& device) {
    constexpr Voltage test_drive = 15.0 * volt;
    const Voltage above = test_drive - std::min(device.on_drop(device.rated_current()), test_drive / 2.0);
    const Charge in_junction = device.miller_capacitance({}) * above * (1.0 + ratio(above, 4.0 * volt));
    return std::max(Charge{}, device.oxide_capacitance() * test_drive - in_junction) / above;
}

/// Node p is the stored charge, as the current that has built it up. The tail is a share of that, and a
/// rising voltage sweeps it out in proportion to the charge of the output junction.
void define_stored_charge(Circuit& circuit, const Device& device, Capacitance output_junction) {
    const Voltage far = device.voltage_rating;
    const Charge in_junction = 2.0 * output_junction * sqrt(far * volt);
    const double sweep = ratio(device.swept_charge(ampere, far), in_junction);
    circuit.line({"Fp 0 p Vch", number(1.0 + device.tail_share())});
    circuit.line({"Rp p 0 1"});
    circuit.line({"Cp p 0", number(device.lifetime())});
    circuit.line({"Bp c e I={charge}*uramp(v(p))*(" + number(device.tail_share() / (1.0 + device.tail_share())) +
                  "*tanh(v(c,e))+" + number(sweep) + "*uramp(i(Vj)))"});
}

} // namespace

void define_device(Circuit& circuit, const Device& device, Voltage drive, Time gate_lag, Current load) {
    const Ratio used = std::min(0.9, ratio(load, device.saturation_current(drive)));
    // The channel carries 1 − (1 − αV/3)³ of its saturation current.
    const auto knee = 3.0 * (1.0 - std::cbrt(1.0 - used)) / device.on_drop(load);
    const Capacitance output_junction = device.output_capacitance({}) - device.miller_capacitance({});
    define_junction(circuit, "miller", device.miller_capacitance({}));
    define_junction(circuit, "output", output_junction);

    circuit.line({".subckt device c g e params: gain=1 offset=1 charge=1"});
    const Node gate = has_inner_gate(device) ? "gi" : "g";
    if (has_inner_gate(device)) {
        circuit.line({"Rgi g gi", number(device.internal_gate_resistance)});
    }
    circuit.line({"Cge", gate, "e", number(device.gate_capacitance())});
    circuit.line({"Dgc", gate, "c miller"});
    circuit.line({"Bo o e V=v(" + gate + ",e)-uramp(v(" + gate + ",c))"});
    circuit.line({"Cox", gate, "o", number(modelled_oxide(device))});
    circuit.line({"Vj c j 0"});
    circuit.line({"Dce e j output"});
    circuit.line({"Gz e z", gate, "e 0.01"});
    circuit.line({"Iz z e {offset/100}"});
    circuit.line({"Rz z e 100"});
    // The gate sees Le·dI/dt through its own lag, which makes it Le/τ times the current less its running mean h.
    // Only the forward current r counts. Reverse current merely moves over from the diode, within the package, and
    // counting it would feed back positively and stop the solver.
    circuit.line({"Br r 0 V=uramp(i(Vch))"});
    const std::string opposing = number(Resistance(device.emitter_inductance / gate_lag) / 100.0);
    circuit.line({"Gr z e r 0", opposing});
    circuit.line({"Gh e z h 0", opposing});
    circuit.line({"Gi 0 h r 0 1"});
    circuit.line({"Rh h 0 1"});
    circuit.line({"Ch h 0", number(gate_lag)});
    circuit.line({"Vch c d 0"});
    circuit.line({"Zch d z e channel"});
    // More rounding moves the straight part of the curve up, so the threshold comes down by as much.
    const Voltage rounding = std::max(device.transfer.rounding, least_rounding);
    const Voltage from_typical =
        device.transfer.threshold - device.threshold_voltage - (rounding - device.transfer.rounding);
    circuit.line({".model channel nmf(is=1e-30 vto=" + number(from_typical - gate_offset),
                  "b=" + number(1.0 / rounding),
                  "beta={gain/" + number(rounding) + "} alpha=" + number(knee) + ")"});
    if (device.kind == DeviceKind::igbt) {
        define_stored_charge(circuit, device, output_junction);
    }
    circuit.line({".ends"});
}

void define_recovering_diode(Circuit& circuit, const Device& device, Current load) {
    // A lumped charge, after Lauritzen and Ma: it flows back at up to the forward current, and then decays.
    circuit.line({".subckt recovering a k params: charge=1"});
    circuit.line({"Vd a j 0"});
    circuit.line({"Dj j k fast"});
    circuit.line({"Gm k a m 0 1"});
    circuit.line({"Fm 0 m Vd 1"});
    circuit.line({"Rm m 0 0.5"});
    circuit.line({"Cm m 0 {charge*" +
                  number(std::max(1e-12 * second, Time(2.0 * device.recovery_charge(load) / load))) + "}"});
    circuit.line({".ends"});
}

void add_device(Circuit& circuit, const std::string& name, const Node& collector, const Node& gate,
                const Node& emitter, const Device& device, const Specimen& specimen) {
    circuit.line(
        {name, collector, gate, emitter, "device",
         "gain=" + number(device.transfer.final_slope * ratio(specimen.transconductance, device.transconductance) /
                          (1.0 + device.tail_share() * specimen.charge)),
         "offset=" + number(gate_offset + specimen.threshold), "charge=" + number(specimen.charge)});
    const std::string inside = lowered(name) + ".";
    if (has_inner_gate(device)) {
        circuit.follow(inside + "gi", gate);
    }
    circuit.follow(inside + "o", gate);
    for (const char* node : {"j", "d"}) {
        circuit.follow(inside + node, collector);
    }
    circuit.follow(inside + "z", gate, -gate_offset - specimen.threshold);
}

void add_recovering_diode(Circuit& circuit, const std::string& name, const Node& anode, const Node& cathode,
                          const Specimen& specimen, Current conducting) {
    circuit.line({name, anode, cathode, "recovering", "charge=" + number(specimen.charge)});
    circuit.follow(lowered(name) + ".j", anode);
    circuit.follow(lowered(name) + ".m", "0", conducting * ohm);
}

} // namespace sb::spice
