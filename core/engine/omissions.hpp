#pragma once

#include "core/networks/network.hpp"

#include <map>

namespace sb {

/// The consequences of leaving a figure out of a device's description.
struct Omission {
    /// The networks that cannot be sized without the figure.
    std::vector<const Network*> required_by;
    bool required_for_simulation = false;
    /// Elsewhere a typical value stands in.
    bool has_typical = false;
    /// That value, if the device's voltage and current ratings determine it.
    std::optional<Measure> typical;

    /// No design can use the device.
    [[nodiscard]] bool required_always() const;
};

/// For each key of `[device]` that `device` leaves out and whose omission has one of these consequences.
[[nodiscard]] std::map<const FieldSpec*, Omission> omissions(const Design& device);

} // namespace sb
