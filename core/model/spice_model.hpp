#pragma once

#include <string>

namespace sb {

/// A maker's model of the device, made safe to put into a netlist.
struct SpiceModel {
    /// Circuit lines only. They define `.subckt maker c g e` (collector or drain, gate, emitter or source) and all
    /// it needs; every other global name in them starts with `maker_`, so nothing collides with the test circuit.
    std::string lines;
    /// ngspice must read them in its PSpice compatibility mode.
    bool pspice = false;
    bool operator==(const SpiceModel&) const = default;
};

} // namespace sb
