#pragma once

#include "core/model/fields/device.hpp"
#include "core/model/fields/policy.hpp"
#include "core/model/fields/stack.hpp"

namespace sb::fields {

/// Every input that belongs to no single network, in the order of the form and of a new file.
inline FieldList shared() {
    return {&title,
            &author,
            &devices,
            &dc_voltage,
            &load_current,
            &load_resistance,
            &load_inductance,
            &stray_inductance,
            &switching_frequency,
            &duty_cycle,
            &min_on_time,
            &gate_skew,
            &dc_rise_time,
            &device_name,
            &voltage_rating,
            &pulse_current,
            &leakage_current,
            &fall_time,
            &threshold_voltage,
            &transconductance,
            &saturation_voltage,
            &input_capacitance,
            &output_capacitance,
            &reverse_capacitance,
            &short_circuit_time,
            &on_voltage,
            &off_voltage,
            &gate_resistance,
            &forward_voltage,
            &overvoltage,
            &voltage_derating,
            &power_derating,
            &network_loss,
            &capacitor_tolerance,
            &resistor_tolerance,
            &inductor_tolerance,
            &capacitor_series,
            &resistor_series,
            &max_resistor_power,
            &max_resistor_voltage,
            &max_capacitor_voltage,
            &max_diode_voltage,
            &stock_list,
            &stacks,
            &yield_samples,
            &yield_seed};
}

} // namespace sb::fields
