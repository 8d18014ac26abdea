#pragma once

#include "core/model/design.hpp"

namespace sb {

/// The other inputs that take part in the error which `validate` reports on `blamed`. Empty if the error concerns
/// that input alone.
[[nodiscard]] FieldList conflicting_inputs(const Design& design, const FieldSpec& blamed);

} // namespace sb
