#pragma once

#include "core/model/progress.hpp"
#include "core/rig/rig.hpp"
#include "core/verify/trial.hpp"

#include <functional>

/// One run of the test circuit in ngspice. `trial` is that of the vendor model, if there is one.
namespace sb::spice {

/// The run as a circuit that `ngspice -b` runs alone.
[[nodiscard]] std::string standalone_netlist(const Evaluation& evaluation, const Run& run,
                                             const ModelTrial* trial = nullptr);

/// Runs ngspice until the waveforms repeat, and measures them. `report` is told the share that is done.
[[nodiscard]] Result<Simulation> run_until_settled(const Evaluation& evaluation, const Run& run, Deadline deadline,
                                                   const Progress& progress,
                                                   const std::function<void(double)>& report,
                                                   const ModelTrial* trial = nullptr);

} // namespace sb::spice
