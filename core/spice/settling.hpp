#pragma once

#include "core/spice/circuit.hpp"

#include <deque>

namespace sb::spice {

/// Finds the state that repeats from cycle to cycle in far fewer cycles than waiting for it would take.
/// It is Anderson's method on the map from one cycle's start to the next.
class Settling {
public:
    /// `watched` are the voltages that must come to rest. `cycles` is the slowest drift's time constant, at most.
    Settling(std::vector<std::pair<Node, Node>> watched, Voltage share, double cycles);

    /// Takes the states at the start and end of a cycle. True if that cycle is the settled one.
    bool observe(const State& start, const State& end);
    /// Where to start the next run.
    [[nodiscard]] const State& next() const { return next_; }

private:
    struct Cycle {
        State end;
        std::vector<double> level;
        std::vector<double> drift;
    };
    [[nodiscard]] std::vector<double> watched_in(const State& state) const;
    [[nodiscard]] State extrapolated(const State& start) const;

    std::vector<std::pair<Node, Node>> watched_;
    double share_;
    double cycles_;
    std::deque<Cycle> history_;
    State next_;
};

} // namespace sb::spice
