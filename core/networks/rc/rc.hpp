#pragma once

#include "core/networks/network.hpp"

namespace sb::rc {

[[nodiscard]] const Network& network();

} // namespace sb::rc
