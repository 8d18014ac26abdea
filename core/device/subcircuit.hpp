#pragma once

#include "core/device/device.hpp"
#include "core/spice/circuit.hpp"

/// The device in ngspice, from the figures of its datasheet (docs/simulation.md).
namespace sb::spice {

/// What sets one device apart from the others.
struct Specimen {
    /// Where these differ from the typical device's, they scale and shift its transfer curve.
    Conductance transconductance;
    Voltage threshold;
    /// Scales the stored charge, and the recovery charge of the diode.
    double charge = 1.0;
};

/// Defines a device that drops what its datasheet says at `load` with `drive` on its gate, which follows the
/// driver with `gate_lag`.
void define_device(Circuit& circuit, const Device& device, Voltage drive, Time gate_lag, Current load);
/// Defines its diode. The diode model `fast` is the caller's to define.
void define_recovering_diode(Circuit& circuit, const Device& device, Current load);

/// Adds a device without its antiparallel diode. `name` starts with X.
void add_device(Circuit& circuit, const std::string& name, const Node& collector, const Node& gate,
                const Node& emitter, const Device& device, const Specimen& specimen);
/// Adds its diode, with soft reverse recovery.
void add_recovering_diode(Circuit& circuit, const std::string& name, const Node& anode, const Node& cathode,
                          const Specimen& specimen, Current conducting);

} // namespace sb::spice
