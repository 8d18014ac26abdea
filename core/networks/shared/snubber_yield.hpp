#pragma once

#include "core/networks/shared/snubber.hpp"

namespace sb::snubber {

/// The effects of `voltages`, for a stack whose devices and parts are drawn at random.
class RandomStack {
public:
    /// A network's own inputs follow these.
    static constexpr std::size_t input_count = 6;

    struct Built {
        Trial trial;
        std::vector<Capacitance> capacitances;
        /// What each capacitor holds when its device turns on.
        std::vector<Voltage> charged;
    };

    RandomStack(const Stack& s, const Kind& kind, const Parts& parts);

    [[nodiscard]] std::vector<Message> inputs() const;
    [[nodiscard]] Built build(std::span<const double> draws) const;

private:
    Stack s_;
    const Kind& kind_;
    Parts parts_;
    Mismatch off_;
    Mismatch on_;
    Charge recovery_;
    Current surge_;
    /// What capacitance to ground and `Kind::left_over` add at each device after turn-off.
    std::vector<Voltage> by_position_;
    /// The loop's spike at a late turn-on, with the charge that has flowed by then.
    Voltage spike_;
    /// The diode, and the allowance.
    Voltage drop_;
    double kept_;
};

} // namespace sb::snubber
