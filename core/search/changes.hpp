#pragma once

#include "core/search/fixes.hpp"

namespace sb {

/// The changes that are worth trying on a design that does not pass. None of them touches the load, and none makes
/// a parasitic smaller than the user said.
using Change = std::vector<Edit>;

/// The kinds of change, the least intrusive first.
enum class Reach { correction, parts, driver, count, network, device, limit };

[[nodiscard]] std::vector<Change> changes_for(const Evaluation& evaluation, const Check& check, Reach reach,
                                              const Resources& resources, const DeviceLibrary& library);

} // namespace sb
