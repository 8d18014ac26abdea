#pragma once

#include "core/bench/bench.hpp"
#include "ui/tables/table.hpp"

namespace sb::ui {

/// "230.4 MHz ± 1.2 MHz".
[[nodiscard]] QString with_uncertainty(const Measurement& measurement);
/// A row for each of its measurements, with what the design predicts; then the voltages of each device, if there
/// are several.
[[nodiscard]] Table bench_table(const Bench& bench);
/// What was read, what was assumed, and at which point the prediction is.
[[nodiscard]] QString bench_summary(const Bench& bench, const Design& design);
[[nodiscard]] Table power_up_table(const Evaluation& evaluation);

} // namespace sb::ui
