#pragma once

#include "core/model/evaluation.hpp"

namespace sb {

/// The time limit of a simulation that nobody has asked for.
inline constexpr Time unasked_time_limit = 20.0 * second;

/// Whether verifying it should take only seconds, so that it can run without being asked for. It goes by the size
/// of the circuit and not by a clock, so it is the same on every machine.
[[nodiscard]] bool quick_to_verify(const Evaluation& evaluation);

} // namespace sb
