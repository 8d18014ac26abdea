#pragma once

#include "core/units/quantities.hpp"

#include <span>

namespace sb {

/// One point of a datasheet's transfer characteristic.
struct TransferPoint {
    Voltage gate;
    Current current;
};

/// I = gfs·(VGE − Vth).
struct TransferLine {
    Conductance transconductance;
    Voltage threshold;
};

/// The current in the active region: I = g·u²/(u + r), with the overdrive u = VGE − Vt. It is a square law
/// well below u = r, and a straight line of slope g well above. ngspice has this law as a compiled element
/// (Statz et al., "GaAs FET Device and Circuit Simulation in SPICE"), so calculation and simulation share it.
struct TransferCurve {
    /// Vt.
    Voltage threshold;
    /// g.
    Conductance final_slope;
    /// r. Zero gives a straight line.
    Voltage rounding;

    [[nodiscard]] Current current_at(Voltage gate) const {
        const Voltage u = gate - threshold;
        return u > Voltage{} ? Current(final_slope * u * ratio(u, u + rounding)) : Current{};
    }
    /// The inverse: u = (x + √(x² + 4·x·r))/2, with x = I/g.
    [[nodiscard]] Voltage gate_for(Current current) const {
        const Voltage x = std::max(current, Current{}) / final_slope;
        return threshold + (rounding > Voltage{} ? Voltage((x + sqrt(x * (x + 4.0 * rounding))) / 2.0) : x);
    }
    /// At a current above zero, where dI/du = g·(1 − r²/(u + r)²).
    [[nodiscard]] TransferLine tangent_at(Current current) const {
        if (rounding == Voltage{}) {
            return {final_slope, threshold};
        }
        const Voltage gate = gate_for(current);
        const Conductance slope = final_slope * (1.0 - squared(ratio(rounding, gate - threshold + rounding)));
        return {slope, gate - current / slope};
    }
};

/// The least-squares fit in the gate voltage, through two or more points that rise. Points far above `working`
/// count less, since real curves flatten in the region of a short circuit and this law does not.
[[nodiscard]] TransferCurve fit_transfer_curve(std::span<const TransferPoint> points, Current working);

/// The gate voltage on the straight lines between the points. Beyond the ends, the outer lines continue.
[[nodiscard]] Voltage interpolated_gate(std::span<const TransferPoint> points, Current current);

} // namespace sb
