#pragma once

#include "core/rig/rig.hpp"

#include <memory>

namespace sb::spice {

/// Finds the state that repeats from cycle to cycle, in far fewer cycles than waiting for it would take:
/// from how a cycle drifts, it guesses where the drift ends, and the next run starts there.
class Settling {
public:
    virtual ~Settling() = default;

    /// Takes the states at the start and end of a cycle. True if that cycle is the settled one.
    virtual bool observe(const State& start, const State& end) = 0;

    /// The last is measured. One before it lets the fast transients of a restart die away.
    [[nodiscard]] virtual int cycles_per_run() const = 0;

    /// Whether it has stopped guessing and lets the circuit run, which shorter steps would only slow down.
    [[nodiscard]] virtual bool waits() const { return false; }

    /// Where to start the next run.
    State next;
};

[[nodiscard]] std::unique_ptr<Settling> make_settling(const Rig& rig);

} // namespace sb::spice
