#pragma once

#include "core/stack/stack.hpp"

/// How fast the gate moves the current. core/stack/edges.hpp has the symbols.
namespace sb {

/// Rg = Rgg + Rgi.
[[nodiscard]] inline Resistance gate_path(const Stack& s) {
    return s.gate_resistance + s.device.internal_gate_resistance;
}

/// τg = Rg·(Cge + Cres(V)).
[[nodiscard]] inline Time gate_time_constant(const Stack& s) {
    return gate_path(s) * (s.device.gate_capacitance() + s.device.miller_capacitance(s.share()));
}

/// τi = τg + gfs·Le: the emitter inductance takes Le·dI/dt from the drive.
[[nodiscard]] inline Time current_time_constant(const Stack& s) {
    return gate_time_constant(s) + s.device.transconductance * s.device.emitter_inductance;
}

/// Isat: the transfer curve at Vs. Without a curve it is gfs·(Vs − Vth).
[[nodiscard]] inline Current saturation_current(const Stack& s) {
    return s.device.saturation_current(s.on_voltage);
}

/// Isat − I: what a device can carry beyond the load current.
[[nodiscard]] inline Current spare_current(const Stack& s) {
    return std::max(Current{}, saturation_current(s) - s.load_current);
}

/// Isat/τi: the initial slope of i(t) = Isat·(1 − exp(−t/τi)).
[[nodiscard]] inline CurrentSlope rising_slope(const Stack& s) {
    return std::max(saturation_current(s), s.load_current) / current_time_constant(s);
}

/// g·(Vpl(i) − Voff)/(τg + g·Le), with the slope g of the transfer curve at i: how fast the gate cuts off i.
[[nodiscard]] inline CurrentSlope falling_slope(const Stack& s, Current current) {
    const Conductance slope = s.device.transfer.tangent_at(current).transconductance;
    return slope * (s.device.plateau(current) - s.off_voltage) /
           (gate_time_constant(s) + slope * s.device.emitter_inductance);
}

/// gfs·Rg·Cres(v). A falling voltage draws Cres·dv/dt from the gate, which costs the channel as much current as
/// a capacitor of this size would supply.
[[nodiscard]] inline Capacitance miller_equivalent(const Stack& s, Voltage voltage) {
    return s.device.transconductance * gate_path(s) * s.device.miller_capacitance(voltage);
}

/// min(20 ns, τg/2): the assumed rise and fall time of the driver.
[[nodiscard]] inline Time driver_edge_time(const Stack& s) {
    return std::min(20e-9 * second, gate_time_constant(s) / 2.0);
}

/// τg + τi + Rg·Qg/(Vpl(I) − Voff): an estimate of one whole edge, with the gate charge Qg moved at the plateau.
[[nodiscard]] inline Time gate_edge_time(const Stack& s) {
    return gate_time_constant(s) + current_time_constant(s) +
           gate_path(s) * s.device.gate_charge(s.on_voltage, s.off_voltage, s.share()) /
               (s.device.plateau(s.load_current) - s.off_voltage);
}

} // namespace sb
