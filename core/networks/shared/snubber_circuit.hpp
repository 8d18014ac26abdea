#pragma once

#include "core/networks/shared/snubber.hpp"
#include "core/rig/measure.hpp"

namespace sb::snubber {

/// Between the diode and the capacitor of a device.
[[nodiscard]] inline spice::Node capacitor_node(int device) {
    return spice::numbered("k", device);
}

/// Adds Rb and, unless the run is bare, Ds and Cs at each device.
void wire(spice::Rig& rig, const Kind& kind);
void measure(spice::Meter& meter, const Kind& kind);

} // namespace sb::snubber
