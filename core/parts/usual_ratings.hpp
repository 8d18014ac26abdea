#pragma once

#include "core/model/part.hpp"

namespace sb {

/// The first usual rating of this kind of component that is at least `needed`.
[[nodiscard]] Voltage next_voltage_rating(PartKind kind, Voltage needed);
[[nodiscard]] Power next_power_rating(Power needed);

} // namespace sb
