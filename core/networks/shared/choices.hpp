#pragma once

#include "core/networks/network.hpp"

#include <algorithm>

/// Helpers for sizing, for the search and for the yield study.
namespace sb {

/// The candidates of a part, largest first.
template <Quantity Q>
[[nodiscard]] SearchSpace::Choice choice_of(const Context& context, const Field<Q>& field, Q low, Q high) {
    auto values = context.untyped_candidates(field, low.value(), high.value());
    std::reverse(values.begin(), values.end());
    return {&field, values};
}

template <Quantity Q>
[[nodiscard]] constexpr Toleranced<Q> typed(Toleranced<double> value) {
    return {Q::from_value(value.nominal), value.tolerance};
}

/// By what factor, one or more, two positive quantities differ.
template <class Q>
[[nodiscard]] constexpr double factor_between(Q a, Q b) {
    return a > b ? ratio(a, b) : ratio(b, a);
}

/// Of the zener strings from `least` to a little above it, the one with the fewest diodes.
[[nodiscard]] inline Toleranced<Voltage> shortest_zener(const Context& context, const Field<Voltage>& field,
                                                        Voltage least) {
    const auto strings = context.candidates(field, least, least * 1.12);
    return *std::min_element(strings.begin(), strings.end(), [](const auto& a, const auto& b) {
        return zener_string_for(a.nominal).diodes < zener_string_for(b.nominal).diodes;
    });
}

/// The draws of one varying input, one for each device.
[[nodiscard]] inline std::span<const double> draws_of(std::span<const double> draws, std::size_t input,
                                                      const Stack& s) {
    const auto devices = static_cast<std::size_t>(s.devices);
    return draws.subspan(input * devices, devices);
}

/// How much sooner than the last device one switches that has drawn `draw`, as a share of the whole spread.
[[nodiscard]] inline auto lead_among(std::span<const double> draws) {
    return [draws, least = *std::min_element(draws.begin(), draws.end())](std::size_t device) {
        return draws[device] - least;
    };
}

[[nodiscard]] inline Message tolerance_of(const FieldSpec& part) {
    return {Text::tr("{0} tolerance"), {std::string(part.symbol)}};
}

} // namespace sb
