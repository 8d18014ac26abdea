#include "core/statistics/tally.hpp"

#include <cmath>
#include <functional>
#include <numeric>

namespace sb {

double Tally::lower_edge(std::size_t bin) {
    // The first bin also takes all that is smaller, and stands for zero.
    return bin <= 1 ? 0.0 : std::bit_cast<float>((static_cast<std::int32_t>(bin) + first_key) << dropped_bits);
}

double Tally::total() const {
    return static_cast<double>(std::accumulate(counts_.begin(), counts_.end(), std::uint64_t{0}));
}

void Tally::merge(const Tally& other) {
    std::transform(counts_.begin(), counts_.end(), other.counts_.begin(), counts_.begin(), std::plus{});
}

double Tally::quantile(double share) const {
    double remaining = std::clamp(share, 0.0, 1.0) * total();
    for (std::size_t bin = 0; bin < counts_.size(); ++bin) {
        if (counts_[bin] > 0 && remaining <= counts_[bin]) {
            return std::lerp(lower_edge(bin), lower_edge(bin + 1), remaining / counts_[bin]);
        }
        remaining -= counts_[bin];
    }
    return 0.0;
}

std::vector<double> Tally::shares_below(const std::vector<double>& edges) const {
    const double all = total();
    std::vector<double> shares;
    double below = 0.0;
    std::size_t bin = 0;
    for (const double edge : edges) {
        for (; bin + 1 < counts_.size() && lower_edge(bin + 1) < edge; ++bin) {
            below += counts_[bin];
        }
        const double width = lower_edge(bin + 1) - lower_edge(bin);
        const double inside = width > 0.0 ? std::clamp((edge - lower_edge(bin)) / width, 0.0, 1.0) : 0.0;
        shares.push_back((below + inside * counts_[bin]) / all);
    }
    return shares;
}

} // namespace sb
