#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace sb::bench {

/// A·exp(−decay·t)·cos(pace·t + phase), with the time in samples.
struct Mode {
    double pace = 0.0;
    double decay = 0.0;
    double amplitude = 0.0;
    /// The sum of its squares over the samples.
    double energy = 0.0;
    /// One standard deviation each.
    double pace_error = 0.0;
    double decay_error = 0.0;

    [[nodiscard]] double damping() const { return decay / std::hypot(pace, decay); }
};

struct SineFit {
    std::vector<Mode> modes;
    /// At each sample, with the slow course beneath the modes.
    std::vector<double> fitted;
    /// The sum of the squares that are left.
    double left = 0.0;
};

/// Least squares of damped sines on a parabola. It starts from `modes`, and with `search` adds the best other one.
[[nodiscard]] SineFit fit_sines(std::span<const double> samples, std::vector<Mode> modes, bool search);

} // namespace sb::bench
