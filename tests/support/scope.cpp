#include "tests/support/scope.hpp"

#include "core/units/format.hpp"

#include <random>

namespace sb::testing {

std::string as_scope_export(const Simulation& simulation, double step, unsigned seed, bool to_ground) {
    std::vector<std::vector<double>> channels;
    std::vector<double> screens;
    std::string text = "Time (s)";
    for (const Trace& trace : simulation.traces) {
        if (trace.group == Trace::Group::device_voltage) {
            std::vector<double> own = trace.samples;
            if (to_ground && !channels.empty()) {
                std::ranges::transform(own, channels.back(), own.begin(), std::plus{});
            }
            screens.push_back(1.2 * std::ranges::max(own));
            channels.push_back(std::move(own));
            text += ",CH" + std::to_string(channels.size()) + " (V)";
        }
    }
    std::mt19937 random(seed);
    for (int sample = -200; sample < 3800; ++sample) {
        const double time = simulation.edges.back().from.value() + step * sample;
        const auto next = static_cast<std::size_t>(
            std::lower_bound(simulation.time.begin() + 1, simulation.time.end() - 1, time) -
            simulation.time.begin());
        const double along =
            (time - simulation.time[next - 1]) / (simulation.time[next] - simulation.time[next - 1]);
        text += '\n' + format_number(step * sample);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            // The sum of three even draws from −1 to 1 has a standard deviation of one.
            const double noise =
                static_cast<double>(random() % 1000 + random() % 1000 + random() % 1000) / 500.0 - 3.0;
            const double share =
                std::lerp(channels[i][next - 1], channels[i][next], along) / screens[i] + 0.003 * noise;
            text += ',' + format_number(std::round(share * 256.0) / 256.0 * screens[i]);
        }
    }
    return text;
}

} // namespace sb::testing
