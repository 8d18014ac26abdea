#pragma once

#include "core/parts/builder.hpp"

namespace sb {

/// The resistors that make diodes or capacitors in series share their voltage, built; none if the part has no such.
[[nodiscard]] std::vector<Part> sharing_resistors(const Part& part, const Builder& builder,
                                                  const Catalogue& standard);

} // namespace sb
