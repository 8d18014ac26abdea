#pragma once

#include "core/units/quantities.hpp"

/// Steps of varying length by the backward differentiation formula of second order, which stays stable
/// where a stack rings far faster than it switches.
namespace sb::stepping {

/// With it, dx/dt at the end of the step is (x − x̂)/`span`, where x̂ is `Tracked::past`.
struct Step {
    Step(Time from, Time duration, Time previous)
        : start(from), length(duration), stretch(ratio(duration, previous)),
          memory(squared(stretch) / (1.0 + 2.0 * stretch)),
          span(duration * (1.0 + stretch) / (1.0 + 2.0 * stretch)), rate(1.0 / span) {}

    Time start;
    Time length;
    double stretch;
    double memory;
    Time span;
    Frequency rate;
};

/// A state variable, with its value one step earlier.
template <class Q>
struct Tracked {
    Tracked() = default;
    explicit Tracked(Q start) : now(start), before(start) {}

    [[nodiscard]] Q past(const Step& step) const { return now + step.memory * (now - before); }
    /// At the end of the step, if it goes straight on.
    [[nodiscard]] Q expected(const Step& step) const { return now + step.stretch * (now - before); }
    void move_to(Q next) {
        before = now;
        now = next;
    }

    Q now{};
    Q before{};
};

/// A current that is a straight line over a voltage.
struct Line {
    Current at_zero;
    Conductance slope;

    [[nodiscard]] Current at(Voltage voltage) const { return at_zero + slope * voltage; }
    Line& operator+=(const Line& other) {
        at_zero += other.at_zero;
        slope += other.slope;
        return *this;
    }
};

} // namespace sb::stepping
