#pragma once

#include "core/model/evaluation.hpp"
#include "core/model/progress.hpp"
#include "core/spice/recording.hpp"
#include "core/verify/solver.hpp"

namespace sb::spice {

/// What one device alone has shown of a vendor model.
struct ModelTrial {
    /// The first of `solvers` that converged.
    std::size_t solver = 0;
    /// Rising voltages across the device in its off state.
    std::vector<Voltage> blocked;
    /// The voltage of each node inside the model, at each of `blocked`.
    std::map<Node, Wave> inner_nodes;

    /// Adds the nodes inside `instance` while it blocks `voltage`, unless `state` has them.
    void complete(State& state, const std::string& instance, Voltage voltage) const;
};

/// With the time that reading the model takes, a refusal comes within 10 s.
inline constexpr std::chrono::seconds trial_limit{8};

/// Switches one device with the design's vendor model on and off: a clamped inductive pulse at the design's share,
/// load current and driver. It fails if the model does not run within `trial_limit`, or does not switch.
[[nodiscard]] Result<ModelTrial> try_vendor_model(const Evaluation& evaluation, Deadline deadline,
                                                  const Progress& progress);

/// Puts `summary` before the cause of a failure, and names the vendor model's field.
[[nodiscard]] Failure blamed_on_model(Failure failure, Text summary);

} // namespace sb::spice
