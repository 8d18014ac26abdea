#include "core/statistics/tally.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <numeric>

namespace sb {
namespace {

double count_of(const std::vector<std::uint32_t>& octave) {
    return static_cast<double>(std::reduce(octave.begin(), octave.end(), std::uint64_t{0}));
}

} // namespace

double Tally::lower_edge(std::size_t bin) {
    // The first bin also takes all that is smaller, and stands for zero.
    return bin <= 1 ? 0.0 : std::bit_cast<float>((static_cast<std::int32_t>(bin) + first_key) << dropped_bits);
}

double Tally::total() const {
    return std::transform_reduce(octaves_.begin(), octaves_.end(), 0.0, std::plus{}, count_of);
}

void Tally::add(std::span<const float> values) {
    std::vector<std::uint32_t>* const rows = octaves_.data();
#pragma GCC unroll 4
    for (const float value : values) {
        const std::int32_t key = (std::bit_cast<std::int32_t>(value) >> dropped_bits) - first_key;
        auto bin = static_cast<std::uint32_t>(key);
        if (bin >= bins) [[unlikely]] {
            bin = key < 0 ? 0 : bins - 1;
        }
        std::vector<std::uint32_t>& octave = rows[bin / per_octave];
        if (octave.data() == nullptr) [[unlikely]] {
            octave.resize(per_octave);
        }
        ++octave[bin % per_octave];
    }
}

void Tally::merge(const Tally& other) {
    for (std::size_t i = 0; i < octaves_.size(); ++i) {
        const std::vector<std::uint32_t>& added = other.octaves_.at(i);
        std::vector<std::uint32_t>& own = octaves_.at(i);
        own.resize(std::max(own.size(), added.size()));
        std::transform(added.begin(), added.end(), own.begin(), own.begin(), std::plus{});
    }
}

double Tally::quantile(double share) const {
    double remaining = std::clamp(share, 0.0, 1.0) * total();
    for (std::size_t i = 0; i < octaves_.size(); ++i) {
        std::size_t bin = i * per_octave;
        if (const double whole = count_of(octaves_.at(i)); remaining > whole) {
            remaining -= whole;
            continue;
        }
        for (const std::uint32_t count : octaves_.at(i)) {
            if (count > 0 && remaining <= count) {
                return std::lerp(lower_edge(bin), lower_edge(bin + 1), remaining / count);
            }
            remaining -= count;
            ++bin;
        }
    }
    return 0.0;
}

std::vector<double> Tally::shares_below(const std::vector<double>& edges) const {
    const double all = total();
    std::vector<double> shares;
    double below = 0.0;
    for (std::size_t i = 0; i < octaves_.size(); ++i) {
        std::size_t bin = i * per_octave;
        for (const std::uint32_t count : octaves_.at(i)) {
            const double high = lower_edge(++bin);
            while (shares.size() < edges.size() && edges[shares.size()] <= high) {
                const double low = lower_edge(bin - 1);
                const double inside =
                    high > low ? std::clamp((edges[shares.size()] - low) / (high - low), 0.0, 1.0) : 0.0;
                shares.push_back((below + inside * count) / all);
            }
            below += count;
        }
    }
    shares.resize(edges.size(), 1.0);
    return shares;
}

} // namespace sb
