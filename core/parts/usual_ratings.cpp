#include "core/parts/usual_ratings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace sb {
namespace {

double next_step(std::span<const double> steps, double needed) {
    if (const auto found = std::lower_bound(steps.begin(), steps.end(), needed); found != steps.end()) {
        return *found;
    }
    constexpr std::array round_numbers{1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0};
    const double decade = std::pow(10.0, std::floor(std::log10(needed)));
    return decade * *std::lower_bound(round_numbers.begin(), round_numbers.end() - 1, needed / decade);
}

} // namespace

Voltage next_voltage_rating(PartKind kind, Voltage needed) {
    constexpr auto capacitors = std::to_array<double>({50, 63, 100, 160, 250, 400, 630, 1000, 1250, 1600, 2000});
    constexpr auto resistors = std::to_array<double>({50, 150, 200, 250, 350, 500, 750, 1000, 1500});
    constexpr auto diodes =
        std::to_array<double>({50, 100, 200, 400, 600, 800, 1000, 1200, 1700, 2500, 3300, 4500, 6500});
    constexpr auto transistors = std::to_array<double>({600, 1200, 1700, 2500, 3300, 4500, 6500});
    switch (kind) {
    case PartKind::capacitor:
        return next_step(capacitors, needed.value()) * volt;
    case PartKind::diode:
        return next_step(diodes, needed.value()) * volt;
    case PartKind::transistor:
        return next_step(transistors, needed.value()) * volt;
    default:
        return next_step(resistors, needed.value()) * volt;
    }
}

Power next_power_rating(Power needed) {
    constexpr auto steps = std::to_array<double>({0.25, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 25, 35, 50, 75, 100, 150});
    return next_step(steps, needed.value()) * watt;
}

} // namespace sb
