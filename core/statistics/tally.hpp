#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace sb {

/// Counts non-negative samples in bins 0.05 % to 0.1 % wide, so that quantiles need no stored samples.
/// Counts are integers: the order in which samples arrive changes nothing.
class Tally {
public:
    void add(float value) { add(std::span(&value, 1)); }
    void add(std::span<const float> values);
    void merge(const Tally& other);

    /// The value below which this share of the samples lies, interpolated within its bin.
    [[nodiscard]] double quantile(double share) const;
    /// The share of the samples below each of `edges`, which ascend.
    [[nodiscard]] std::vector<double> shares_below(const std::vector<double>& edges) const;

private:
    // A bin is a float's exponent and the top ten bits of its mantissa, from 2^-24 to 2^24.
    static constexpr int dropped_bits = 13;
    static constexpr int first_key = (127 - 24) << 10;
    static constexpr std::size_t per_octave = 1 << 10;
    static constexpr int octaves = 48;
    static constexpr int bins = octaves << 10;
    [[nodiscard]] static double lower_edge(std::size_t bin);
    [[nodiscard]] double total() const;

    /// Samples cover few octaves, and a search runs hundreds of short studies, so an octave is allocated on first
    /// use.
    std::array<std::vector<std::uint32_t>, octaves> octaves_;
};

} // namespace sb
