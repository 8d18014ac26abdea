#pragma once

#include "core/model/design.hpp"

#include <array>

namespace sb {

/// The inputs that every network shares, read once from a design. Inputs that the selected network
/// does not require are zero where the design leaves them out.
struct Stack {
    int devices = 0;
    /// `devices` as a factor in equations.
    double n = 0.0;
    Voltage dc_voltage;
    Current load_current;
    Resistance load_resistance;
    Inductance load_inductance;
    Inductance stray_inductance;
    Frequency frequency;
    Ratio duty_cycle = 0.0;
    /// Never longer than `on_time()`.
    Time min_on_time;
    Time gate_skew;

    Voltage voltage_rating;
    Current pulse_current;
    Current leakage_current;
    Time fall_time;
    Voltage threshold_voltage;
    Conductance transconductance;
    Voltage saturation_voltage;

    Voltage on_voltage;
    Voltage off_voltage;
    /// From the off level to the on level. Without an off level it is taken as twice the on level.
    Voltage gate_swing;
    /// Cies·swing + Cres·V. Without those capacitances it is taken as the load current for 10 ns.
    Charge gate_charge;
    Resistance gate_resistance;
    Voltage forward_voltage;

    Voltage overvoltage;
    Ratio voltage_derating = 0.0;
    std::optional<Power> loss_budget;

    explicit Stack(const Design& design);

    [[nodiscard]] Voltage share() const { return dc_voltage / n; }
    [[nodiscard]] Voltage allowed_voltage() const { return share() + overvoltage; }
    [[nodiscard]] Voltage derated_voltage() const { return voltage_rating * voltage_derating; }
    [[nodiscard]] Time on_time() const { return duty_cycle / frequency; }
    [[nodiscard]] Time off_time() const { return (1.0 - duty_cycle) / frequency; }
    [[nodiscard]] bool within_budget(Power loss) const { return !loss_budget || loss <= *loss_budget; }
    /// The worst device voltages to size for, best first: no warning, within the derating, within the rating.
    [[nodiscard]] std::array<Voltage, 3> voltage_targets() const;
};

} // namespace sb
