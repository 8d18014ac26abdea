#pragma once

#include "core/search/trials.hpp"

namespace sb {

/// Finds fixes for what a simulation shows and the calculation does not, by simulating them.
class SimulatedFixes {
public:
    explicit SimulatedFixes(Trials& trials) : trials_(trials) {}

    /// A change after which the same scenarios pass this check and fail no other that held; empty if none is found.
    /// The calculated checks must have their fixes.
    [[nodiscard]] Change fix_for(const Check& check);

private:
    [[nodiscard]] std::vector<Change> candidates(const Check& check);
    /// The simulated checks after a change; null if it was not simulated to the end.
    const std::vector<Check>* simulated(const Change& change);

    Trials& trials_;
    std::map<const Aftermath*, std::optional<std::vector<Check>>> known_;
};

} // namespace sb
