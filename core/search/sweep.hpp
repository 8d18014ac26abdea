#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

inline constexpr std::size_t most_sweep_points = 1'000'000;

struct SweepAxis {
    const FieldSpec* field = nullptr;
    std::vector<Measure> values;
    bool logarithmic = false;
};

/// `steps` values from one end to the other, both included. Whole-number inputs are rounded.
[[nodiscard]] Result<SweepAxis> sweep_axis(const FieldSpec& field, std::string_view from, std::string_view to,
                                           std::string_view steps, bool logarithmic, Dialect dialect = {});
/// Reads `table.key=from:to:steps`, which may end in `:log`.
[[nodiscard]] Result<SweepAxis> parse_sweep_axis(std::string_view text);

/// A point whose inputs contradict each other gives a failure, and the sweep goes on.
using SweepVisitor = std::function<void(std::span<const Measure> inputs, const Result<Evaluation>& evaluation)>;

/// Sizes and evaluates the design at every point, with the last axis changing fastest. Gives what stopped it.
[[nodiscard]] std::optional<Failure> sweep(Design design, const Resources& resources,
                                           const std::vector<SweepAxis>& axes, Progress& progress,
                                           const SweepVisitor& visit);

/// A value or a part, by the name that JSON gives it.
struct Output {
    std::string id;
    Message label;
    Measure result;
};
[[nodiscard]] std::vector<Output> outputs_of(const Evaluation& evaluation);

/// A chart of each output of `current` against one input, with the id of the output.
[[nodiscard]] Result<std::vector<Chart>> sweep_charts(const Evaluation& current, const Resources& resources,
                                                      const SweepAxis& axis, Progress& progress);

} // namespace sb
