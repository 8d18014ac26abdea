#pragma once

#include "core/networks/clamp/clamp.hpp"
#include "core/statistics/spread.hpp"

#include <memory>

/// From the design's inputs to the Monte Carlo study, and back to the currents to design for.
namespace sb::clamp {

/// Whether the design says how its devices differ, by spreads or by measured values.
[[nodiscard]] bool has_study(const Design& design);
[[nodiscard]] bool has_measurements(const Design& design);
[[nodiscard]] std::vector<Problem> validate_study(const Design& design, const Stack& s);
[[nodiscard]] SpreadInput study_input(const Design& design, const Stack& s,
                                      std::vector<Resistance> sense_resistances);
/// The short-circuit currents of the devices at the centre of a study, from S1 up.
[[nodiscard]] std::vector<Current> device_currents(const SpreadInput& devices, Resistance sense);

struct Fault {
    Time duration;
    Voltage allowed_rise;
    /// Into the worst capacitor: as given, or else the study's quantile.
    Current design_current;
    /// The same with Rs at the low end of its tolerance.
    Current worst_design_current;
    /// Through the stack: the nominal current, or three standard deviations above the study's mean.
    Current worst_current;
    /// For Rs and then for Rs = 0; null without a study.
    std::shared_ptr<const SpreadResult> study;
};

/// Runs one study for all these values of Rs, from which `fault_with` then serves each.
void prepare_studies(const Context& context, const std::vector<Toleranced<double>>& senses);
[[nodiscard]] Fault fault_with(const Context& context, Toleranced<Resistance> sense);

} // namespace sb::clamp
