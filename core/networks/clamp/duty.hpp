#pragma once

#include "core/networks/clamp/equations.hpp"

namespace sb::clamp {

/// What the edges do to the clamps at one operating point, with one Rs. It is the same for every Cs, Rp and Dz,
/// so sizing and the search work it out once.
class Duty {
public:
    Duty(const Stack& s, Toleranced<Resistance> sense, const Fault& fault);

    /// Into the worst capacitor in each cycle, beyond what all of them take.
    Mismatch pumped;
    /// The highest currents in the clamps, in switching and in a fault.
    Current switched;
    Current in_fault;

    /// The highest voltage at which a capacitor can wait for the next edge or fault.
    [[nodiscard]] VoltageBudget rest(const Parts& parts) const;
    /// The zener is taken to be too slow and soft to help during an edge or a fault, as in section III.
    [[nodiscard]] DeviceVoltages voltages(const Parts& parts) const;
    /// All devices pumped by the stray inductance and the capacitance to ground, and one of them by skew and
    /// spread.
    [[nodiscard]] Power loss(Resistance balancing, Voltage zener) const;
    /// That at the worst ends of the tolerance bands.
    [[nodiscard]] Power worst_loss(const Parts& parts) const;
    /// Across the loop inductance and the sense resistors, in switching and in a fault.
    [[nodiscard]] const VoltageBudget& switching_spike() const { return switching_spike_; }
    [[nodiscard]] const VoltageBudget& fault_spike() const { return fault_spike_; }

private:
    const Stack* s_;
    Charge unequal_;
    Mismatch fault_edges_;
    VoltageBudget switching_spike_;
    VoltageBudget fault_spike_;
};

/// One for each of the heaviest points of the range.
[[nodiscard]] std::vector<Duty> duties_of(const OperatingRange& range, Toleranced<Resistance> sense,
                                          const Fault& fault);

/// The highest of each figure among them.
struct Reached {
    Voltage switching;
    Voltage worst;
};
[[nodiscard]] Reached highest_voltages(const std::vector<Duty>& duties, const Parts& parts);

} // namespace sb::clamp
