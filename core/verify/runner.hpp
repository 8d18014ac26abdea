#pragma once

#include "core/model/progress.hpp"
#include "core/rig/rig.hpp"

#include <chrono>
#include <functional>

/// One run of the test circuit in ngspice.
namespace sb::spice {

using Deadline = std::chrono::steady_clock::time_point;

/// The run as a circuit that `ngspice -b` runs alone.
[[nodiscard]] std::string standalone_netlist(const Evaluation& evaluation, const Run& run);

/// Runs ngspice until the waveforms repeat, and measures them. `report` is told the share that is done.
[[nodiscard]] Result<Simulation> run_until_settled(const Evaluation& evaluation, const Run& run, Deadline deadline,
                                                   const Progress& progress,
                                                   const std::function<void(double)>& report);

} // namespace sb::spice
