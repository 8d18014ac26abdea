#pragma once

#include "core/model/fields.hpp"
#include "core/stack/edges.hpp"

namespace sb {

/// Of a device that blocks `blocking` and takes `absorbed` from its network in each cycle. At turn-on the lowest
/// device also discharges every capacitance to ground, at half its own voltage on average.
[[nodiscard]] inline Power hottest_device_loss(const Heat& heat, const Stack& s, Voltage blocking,
                                               Energy absorbed) {
    const Energy ground = bottom_ground_charge(s) * s.share() / 2.0;
    return heat.loss(s.device, s.cycle(blocking)).total() + (absorbed + ground) * s.frequency;
}

/// With typical values for what the cooling inputs leave open: a warm heat sink, and a pad or grease.
[[nodiscard]] inline Temperature typical_junction_temperature(const Design& design, const Heat& heat,
                                                              Temperature rise) {
    constexpr Temperature warm_heat_sink = 80.0 * kelvin;
    constexpr double with_interface = 1.5;
    return (design.given(fields::heat_sink) != nullptr ? heat.heat_sink : warm_heat_sink) +
           rise * (design.given(fields::thermal_resistance) != nullptr ? 1.0 : with_interface);
}

} // namespace sb
