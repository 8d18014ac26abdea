#pragma once

#include "core/units/quantities.hpp"

#include <string_view>
#include <vector>

/// One device of our model in the test circuit of its datasheet.
namespace sb::testing {

struct Switching {
    Energy turn_on;
    Energy turn_off;
    Charge gate_charge;
    Time turn_on_delay;
    Time turn_off_delay;
};

struct Datasheet {
    /// A design file that holds the device, relative to the sources.
    std::string_view file;
    Voltage on;
    Voltage off;
    Resistance gate_resistor;
    /// That for which Eoff is given.
    Resistance turn_off_resistor;
    Inductance stray;
    /// That for which the gate charge is given.
    Voltage charge_voltage;
    Switching printed;
};

[[nodiscard]] const std::vector<Datasheet>& datasheets();
/// Measured as the datasheets define it: on the current of an IGBT, and on the voltage of a MOSFET.
[[nodiscard]] Switching double_pulse(const Datasheet& sheet);

} // namespace sb::testing
