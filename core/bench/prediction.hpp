#pragma once

#include "core/bench/bench.hpp"

namespace sb {

/// Adds what the design predicts at the voltage and current of the test, and with `simulated` simulates it there.
[[nodiscard]] Result<Bench> with_prediction(Bench bench, const Evaluation& evaluation, bool simulated,
                                            Progress& progress);

/// One step of a first power-up, with the current in proportion to the voltage.
struct PowerUpStep {
    OperatingPoint point;
    Voltage share;
    /// The most on any device, with the gates held off and in switching.
    Voltage at_rest;
    Voltage peak;
};

[[nodiscard]] std::vector<PowerUpStep> power_up_plan(const Evaluation& evaluation);

} // namespace sb
