#include "core/statistics/spread.hpp"

#include "core/statistics/parallel.hpp"
#include "core/statistics/spread_kernel.hpp"
#include "core/statistics/tally.hpp"

#include <Random123/philox.h>

#include <cmath>
#include <functional>

namespace sb {
namespace {

constexpr double z_95 = 1.959964;
/// The histograms of single devices are for the eye; this many samples make them smooth.
constexpr std::size_t plotted_device_samples = 1 << 18;

kernel::Sigmas narrowed(Sigmas sigmas) {
    return {static_cast<float>(sigmas.intrinsic), static_cast<float>(sigmas.ageing)};
}

template <class Q>
float narrowed(Q quantity) {
    return static_cast<float>(quantity.value());
}

template <class Q>
std::vector<float> narrowed(const std::vector<Q>& quantities) {
    std::vector<float> numbers(quantities.size());
    std::transform(quantities.begin(), quantities.end(), numbers.begin(), [](Q each) { return narrowed(each); });
    return numbers;
}

kernel::Parameters parameters_of(const SpreadInput& input) {
    kernel::Parameters p{.gain = narrowed(input.transconductance.centre),
                         .drive = narrowed(input.on_voltage.centre),
                         .threshold = narrowed(input.threshold_voltage.centre),
                         .gain_sigmas = narrowed(input.transconductance.sigmas),
                         .drive_sigmas = narrowed(input.on_voltage.sigmas),
                         .threshold_sigmas = narrowed(input.threshold_voltage.sigmas),
                         .sense_resistances = narrowed(input.sense_resistances)};
    if (const auto& chain = input.thermal) {
        p.thermal = true;
        p.switching_rise = narrowed(chain->resistance * chain->switching_loss);
        p.conduction_rise = narrowed(chain->resistance * chain->conduction_loss);
        p.sink_offset = narrowed(chain->heat_sink - chain->reference);
        p.threshold_coefficient = narrowed(chain->threshold_coefficient);
        p.gain_coefficient = narrowed(chain->transconductance_coefficient);
        p.resistance_sigmas = narrowed(chain->resistance_sigmas);
        p.energy_sigmas = narrowed(chain->switching_energy_sigmas);
        p.off_voltage_sigmas = narrowed(chain->off_voltage_sigmas);
        p.saturation_sigmas = narrowed(chain->saturation_voltage_sigmas);
    }
    return p;
}

/// Each stream starts from a hash of the seed and its own place, so no block depends on another.
void seed_block(kernel::Block& block, std::uint32_t seed, std::size_t index) {
    for (std::uint32_t stream = 0; stream < kernel::streams; ++stream) {
        const auto words = r123::Philox4x32()({{static_cast<std::uint32_t>(index), stream, 0, 0}}, {{seed, 0}});
        for (std::size_t word = 0; word < 4; ++word) {
            block.random.at(word * kernel::streams + stream) = words[word];
        }
    }
}

/// The samples of one random variable. Sums are kept by block and added in order at the end.
class Variable {
public:
    Variable(std::size_t blocks, unsigned threads, float centre)
        : centre_(centre), sums_(blocks), tallies_(threads) {}

    void add(const float* values, std::size_t size, std::size_t block, unsigned thread, bool tally) {
        const kernel::Sums sums = kernel::sum_deviations(values, size, centre_);
        sums_[block].sum += sums.sum;
        sums_[block].squares += sums.squares;
        if (tally) {
            tallies_[thread].add({values, size});
        }
    }

    template <class Q>
    Distribution<Q> finish(double samples, bool histogram, Q offset = {}) {
        for (; tallies_.size() > 1; tallies_.pop_back()) {
            tallies_.front().merge(tallies_.back());
        }
        double mean = 0.0;
        double mean_square = 0.0;
        for (const kernel::Sums& each : sums_) {
            mean += each.sum / samples;
            mean_square += each.squares / samples;
        }
        const double sigma = std::sqrt(std::max(0.0, mean_square - mean * mean));
        mean += centre_;
        if (!histogram) {
            return {Q::from_value(mean) + offset, Q::from_value(sigma)};
        }

        constexpr int bins = 80;
        const double low = std::max(0.0, mean - std::max(4.5 * sigma, 0.05 * mean));
        const double width = std::max(mean + std::max(6.0 * sigma, 0.05 * mean) - low, 1e-6) / bins;
        std::vector<double> edges;
        for (int i = 0; i <= bins; ++i) {
            edges.push_back(low + i * width);
        }
        const std::vector<double> below = tally().shares_below(edges);
        std::vector<Ratio> shares(bins);
        std::transform(below.begin() + 1, below.end(), below.begin(), shares.begin(), std::minus{});
        return {Q::from_value(mean) + offset,
                Q::from_value(sigma),
                {Q::from_value(low + width / 2.0) + offset, Q::from_value(width), shares}};
    }

    [[nodiscard]] const Tally& tally() const { return tallies_.front(); }

private:
    float centre_;
    std::vector<kernel::Sums> sums_;
    std::vector<Tally> tallies_;
};

SnubberCurrent finish_snubber(Variable& variable, double samples, const SpreadInput& input) {
    const Ratio coverage = input.coverage;
    SnubberCurrent result{variable.finish<Current>(samples, input.histograms)};
    // The number of samples below the true quantile is binomial, which bounds it between two ranks.
    const double reach = z_95 * std::sqrt(coverage * (1.0 - coverage) / samples);
    result.quantile = variable.tally().quantile(coverage) * ampere;
    result.quantile_low = variable.tally().quantile(coverage - reach) * ampere;
    result.quantile_high = variable.tally().quantile(coverage + reach) * ampere;
    // Samples that all share a bin or two have no tail to speak of.
    const bool spread_out = input.histograms && result.sigma > 0.002 * result.mean;
    result.beyond_two_sigma =
        spread_out ? 1.0 - variable.tally().shares_below({(result.mean + 2.0 * result.sigma).value()}).front()
                   : 0.0;
    return result;
}

} // namespace

std::optional<SpreadResult> run_spread(const SpreadInput& input, Progress& progress, unsigned threads) {
    const kernel::Parameters p = parameters_of(input);
    const auto samples = static_cast<std::size_t>(input.samples);
    const std::size_t devices = p.gain.size();
    const std::size_t blocks = (samples + kernel::block_size - 1) / kernel::block_size;
    threads = thread_count(threads);

    Variable current(blocks, threads, p.gain.front() * (p.drive.front() - p.threshold.front()));
    Variable rise(blocks, threads, p.switching_rise + p.conduction_rise);
    std::vector<Variable> snubbers(p.sense_resistances.size(), Variable(blocks, threads, 0.0F));
    const std::vector<float> row(kernel::block_size);
    const std::vector<float> rows(kernel::block_size * snubbers.size());
    std::vector<kernel::Block> workspaces(
        threads, {.current = row, .rise = row, .leader = row, .last = rows, .highest = rows, .lowest = rows});

    const bool finished = run_in_parallel(blocks, threads, progress, [&](std::size_t index, unsigned thread) {
        kernel::Block& block = workspaces[thread];
        const std::size_t size = std::min(kernel::block_size, samples - index * kernel::block_size);
        const bool plotted = input.histograms && index * kernel::block_size * devices < plotted_device_samples;
        seed_block(block, input.seed, index);
        for (std::size_t device = 0; device < devices; ++device) {
            kernel::add_device(p, device, block);
            current.add(block.current.data(), size, index, thread, plotted);
            if (p.thermal) {
                rise.add(block.rise.data(), size, index, thread, plotted);
            }
        }
        kernel::take_ranges(block);
        for (std::size_t r = 0; r < snubbers.size(); ++r) {
            snubbers[r].add(&block.last[r * kernel::block_size], size, index, thread, true);
        }
    });
    if (!finished) {
        return std::nullopt;
    }

    const auto device_samples = static_cast<double>(samples * devices);
    SpreadResult result{.device_current = current.finish<Current>(device_samples, input.histograms)};
    if (input.thermal) {
        result.junction_temperature = rise.finish(device_samples, input.histograms, input.thermal->heat_sink);
    }
    for (Variable& snubber : snubbers) {
        result.snubber_currents.push_back(finish_snubber(snubber, static_cast<double>(samples), input));
    }
    return result;
}

} // namespace sb
