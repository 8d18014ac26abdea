#pragma once

#include "core/model/capture.hpp"
#include "core/model/design.hpp"

#include <memory>

namespace sb::bench {

/// What one channel of a capture shows.
struct ChannelUse {
    /// From 1 at the bottom; 0 if it shows none.
    int device = 0;
    /// Of the probe, as far as the scope has not counted it in.
    double factor = 1.0;
    /// `V`, `mV`, `A` and so on, where the user names one.
    std::string unit;
};

/// Reads `bench.channels`. Without it, the channels that are not currents show S1, S2 and so on.
[[nodiscard]] Result<std::vector<ChannelUse>> channel_uses(const Design& design, const Capture& capture);
[[nodiscard]] std::string spell_uses(const std::vector<ChannelUse>& uses);

/// The voltage across one device, in volts.
struct DeviceVoltage {
    int device = 0;
    std::string name;
    std::shared_ptr<const std::vector<float>> samples;
    /// Of any channel that it is made from.
    bool clipped = false;
    /// The voltage that the error of the gain is a share of, over the device's own.
    double gain_weight = 1.0;
};

/// From S1 up. It asks for a unit that neither the file nor the user names.
[[nodiscard]] Result<std::vector<DeviceVoltage>> device_voltages(const Design& design,
                                                                 const std::shared_ptr<const Capture>& capture);

} // namespace sb::bench
