#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace sb {

/// Counts non-negative samples in bins 0.05 % to 0.1 % wide, so that quantiles need no stored samples.
/// Counts are integers: the order in which samples arrive changes nothing.
class Tally {
public:
    void add(float value) {
        const auto key = std::bit_cast<std::int32_t>(value) >> dropped_bits;
        ++counts_[static_cast<std::size_t>(std::clamp(key - first_key, 0, bins - 1))];
    }
    void merge(const Tally& other);

    /// The value below which this share of the samples lies, interpolated within its bin.
    [[nodiscard]] double quantile(double share) const;
    /// The share of the samples below each of `edges`, which ascend.
    [[nodiscard]] std::vector<double> shares_below(const std::vector<double>& edges) const;

private:
    // A bin is a float's exponent and the top ten bits of its mantissa, from 2^-24 to 2^24.
    static constexpr int dropped_bits = 13;
    static constexpr int first_key = (127 - 24) << 10;
    static constexpr int bins = 48 << 10;
    [[nodiscard]] static double lower_edge(std::size_t bin);
    [[nodiscard]] double total() const;

    std::vector<std::uint32_t> counts_ = std::vector<std::uint32_t>(bins);
};

} // namespace sb
