#pragma once

#include "core/bench/bench.hpp"

namespace sb::ui {

/// Millions of samples as the thousand or so points that a screen shows of them, with no peak lost.
class Envelope {
public:
    Envelope(const Bench& bench, std::shared_ptr<const std::vector<float>> samples);

    [[nodiscard]] std::vector<Point> between(double from, double to) const;

private:
    static constexpr std::size_t block = 128;

    double start_;
    double step_;
    std::shared_ptr<const std::vector<float>> samples_;
    /// The least and the most of each block, in turn.
    std::vector<float> blocks_;
};

/// The measured traces, which come first, with their fits and any simulation, around the edge that was examined.
struct BenchPlot {
    explicit BenchPlot(const Bench& bench);

    std::vector<Envelope> traces;
    Chart chart;
};

} // namespace sb::ui
