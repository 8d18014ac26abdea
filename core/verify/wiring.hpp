#pragma once

#include "core/model/evaluation.hpp"
#include "core/spice/circuit.hpp"

namespace sb {

/// The parts of one stack as the test circuit wires them, with its link `Vdc`, its drivers `U` and their resistors
/// `Rgg`. Parasitics and ammeters are plain wire.
[[nodiscard]] std::vector<spice::Component> wiring_of(const Evaluation& evaluation);

} // namespace sb
