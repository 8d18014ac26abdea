#pragma once

#include "core/model/field.hpp"

/// The inputs that come from datasheets: IGBT, driver and diodes.
namespace sb::fields {

inline constexpr Field<std::string> device_name{{
    .key = "device.name",
    .label = Text::tr("Name"),
    .tip = Text::tr("The type of IGBT, for the report and the bill of materials."),
    .physical = false,
}};
inline constexpr Field<Voltage> voltage_rating{{
    .key = "device.voltage_rating",
    .label = Text::tr("Voltage rating"),
    .symbol = "Vces",
    .tip = Text::tr("Datasheet, maximum ratings: collector-emitter voltage VCES."),
    .range = {1, 1e5},
}};
inline constexpr Field<Current> pulse_current{{
    .key = "device.pulse_current",
    .label = Text::tr("Pulse current"),
    .symbol = "Ipulse",
    .tip = Text::tr("Datasheet, maximum ratings: pulsed or repetitive peak collector current ICRM."),
    .range = {1e-2, 1e6},
}};
inline constexpr Field<Current> leakage_current{{
    .key = "device.leakage_current",
    .label = Text::tr("Leakage current, hot"),
    .symbol = "ΔI",
    .tip = Text::tr("Datasheet, static characteristics: the maximum ICES at the highest junction temperature. It "
                    "is about ten times the value at 25 °C."),
    .range = {1e-9, 1},
}};
inline constexpr Field<Time> fall_time{{
    .key = "device.fall_time",
    .label = Text::tr("Fall time"),
    .symbol = "tf",
    .tip = Text::tr("Datasheet, switching characteristics: current fall time tf, hot."),
    .range = {1e-10, 1e-3},
}};
inline constexpr Field<Voltage> threshold_voltage{{
    .key = "device.threshold_voltage",
    .label = Text::tr("Threshold voltage"),
    .symbol = "Vth",
    .tip = Text::tr("Datasheet: VGE(th). For short circuits, take the voltage where the straight part of the "
                    "transfer curve meets zero current."),
    .range = {0.1, 30},
}};
inline constexpr Field<Conductance> transconductance{{
    .key = "device.transconductance",
    .label = Text::tr("Transconductance"),
    .symbol = "gfs",
    .tip = Text::tr("Datasheet: gfs, or the slope of the transfer curve at the load current."),
    .range = {1e-2, 1e5},
}};
inline constexpr Field<Voltage> saturation_voltage{{
    .key = "device.saturation_voltage",
    .label = Text::tr("Saturation voltage"),
    .symbol = "Vsat",
    .tip = Text::tr("Datasheet: VCE(sat) at the load current, hot."),
    .range = {1e-2, 50},
}};
inline constexpr Field<Capacitance> input_capacitance{{
    .key = "device.input_capacitance",
    .label = Text::tr("Input capacitance"),
    .symbol = "Cies",
    .tip = Text::tr("Datasheet, dynamic characteristics: Cies."),
    .range = {1e-12, 1e-5},
}};
inline constexpr Field<Capacitance> output_capacitance{{
    .key = "device.output_capacitance",
    .label = Text::tr("Output capacitance"),
    .symbol = "Coes",
    .tip = Text::tr("Datasheet, dynamic characteristics: Coes."),
    .range = {1e-13, 1e-5},
}};
inline constexpr Field<Capacitance> reverse_capacitance{{
    .key = "device.reverse_capacitance",
    .label = Text::tr("Reverse capacitance"),
    .symbol = "Cres",
    .tip = Text::tr("Datasheet, dynamic characteristics: reverse transfer capacitance Cres."),
    .range = {1e-13, 1e-5},
}};
inline constexpr Field<Time> short_circuit_time{{
    .key = "device.short_circuit_time",
    .label = Text::tr("Withstand time"),
    .symbol = "tw",
    .tip = Text::tr("Datasheet, maximum ratings: short-circuit withstand time tSC. It holds only up to the voltage "
                    "stated with it."),
    .range = {1e-8, 1e-2},
}};
inline constexpr Field<Voltage> on_voltage{{
    .key = "driver.on_voltage",
    .label = Text::tr("On level"),
    .symbol = "Vs",
    .tip = Text::tr("The output of the gate driver while the device is on."),
    .range = {1, 50},
}};
inline constexpr Field<Voltage> off_voltage{{
    .key = "driver.off_voltage",
    .label = Text::tr("Off level"),
    .symbol = "Voff",
    .tip = Text::tr("The output of the gate driver while the device is off: zero or negative."),
    .range = {-50, 0},
}};
inline constexpr Field<Resistance> gate_resistance{{
    .key = "driver.gate_resistance",
    .label = Text::tr("Gate resistor"),
    .symbol = "Rgg",
    .tip = Text::tr("Between the driver and the gate, with the output resistance of the driver."),
    .range = {1e-2, 1e4},
}};
inline constexpr Field<Voltage> forward_voltage{{
    .key = "diode.forward_voltage",
    .label = Text::tr("Forward voltage"),
    .symbol = "Vf",
    .tip = Text::tr("Datasheet of the diodes in the network: VF at their peak current."),
    .range = {1e-2, 50},
}};

} // namespace sb::fields
