#pragma once

#include "core/model/simulation.hpp"

namespace sb::ui {

inline constexpr std::array trace_groups{Trace::Group::device_voltage, Trace::Group::gate_voltage,
                                         Trace::Group::capacitor_voltage, Trace::Group::current};

[[nodiscard]] Text group_title(Trace::Group group);

/// The traces of one group, with the limits of the design that was simulated.
[[nodiscard]] Chart waveform_chart(const Design& design, const Simulation& simulation, Trace::Group group);
/// The same, cut down to one edge.
[[nodiscard]] Chart waveform_chart(const Design& design, const Simulation& simulation, Trace::Group group,
                                   const Edge& edge);

} // namespace sb::ui
