#include "core/statistics/studies.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

namespace sb {
namespace {

/// Every Rs of a study sees the same random devices, so a study of several answers for any of them.
std::shared_ptr<const SpreadResult> part_of(const SpreadInput& known, const SpreadResult& result,
                                            SpreadInput wanted) {
    const std::vector<Resistance> senses = std::exchange(wanted.sense_resistances, known.sense_resistances);
    if (wanted != known) {
        return nullptr;
    }
    auto part = std::make_shared<SpreadResult>(SpreadResult{result.device_current, result.junction_temperature});
    for (const Resistance& sense : senses) {
        const auto found = std::ranges::find(known.sense_resistances, sense);
        if (found == known.sense_resistances.end()) {
            return nullptr;
        }
        part->snubber_currents.push_back(result.snubber_currents[found - known.sense_resistances.begin()]);
    }
    return part;
}

std::shared_ptr<const SpreadResult> at_upper_confidence(SpreadResult result) {
    for (SnubberCurrent& each : result.snubber_currents) {
        each.quantile = each.quantile_high;
    }
    return std::make_shared<const SpreadResult>(std::move(result));
}

constexpr std::int64_t rough_samples = 20'000;

/// Takes the sampling error out of a short study, given a short and a full one at another Rs.
std::shared_ptr<const SpreadResult> anchored(SpreadResult result, const SpreadResult& brief,
                                             const SpreadResult& full) {
    const Current reference = brief.snubber_currents.front().quantile;
    for (SnubberCurrent& each : result.snubber_currents) {
        each.quantile *= reference > Current{} ? ratio(full.snubber_currents.front().quantile, reference) : 1.0;
    }
    result.device_current = full.device_current;
    return std::make_shared<const SpreadResult>(std::move(result));
}

} // namespace

StudyCache::StudyCache(const StudyCache& other) {
    const std::scoped_lock lock(other.mutex_);
    entries_ = other.entries_;
}

std::shared_ptr<const SpreadResult> StudyCache::find(const SpreadInput& input) const {
    const std::scoped_lock lock(mutex_);
    for (const auto& [key, result] : entries_) {
        if (key == input) {
            return result;
        }
    }
    for (const auto& [key, result] : entries_) {
        if (auto part = part_of(key, *result, input)) {
            return part;
        }
    }
    return nullptr;
}

std::optional<std::pair<Resistance, std::shared_ptr<const SpreadResult>>>
StudyCache::find_alike(SpreadInput input) const {
    const std::scoped_lock lock(mutex_);
    for (const auto& [key, result] : entries_ | std::views::reverse) {
        input.sense_resistances = key.sense_resistances;
        if (key == input && !key.sense_resistances.empty()) {
            return std::pair(key.sense_resistances.front(), result);
        }
    }
    return std::nullopt;
}

void StudyCache::store(const SpreadInput& input, std::shared_ptr<const SpreadResult> result) {
    constexpr std::size_t capacity = 256;
    const std::scoped_lock lock(mutex_);
    entries_.emplace_front(input, std::move(result));
    if (entries_.size() > capacity) {
        entries_.pop_back();
    }
}

std::shared_ptr<const SpreadResult> Studies::cached_or_run(const SpreadInput& input) {
    if (auto known = cache_.find(input)) {
        return known;
    }
    auto fresh =
        progress_ == nullptr ? std::nullopt : run_spread(input, *progress_, input.samples > rough_samples ? 0 : 1);
    if (!fresh) {
        throw StudyInterrupted();
    }
    auto result = std::make_shared<const SpreadResult>(std::move(*fresh));
    cache_.store(input, result);
    return result;
}

std::shared_ptr<const SpreadResult> Studies::spread(SpreadInput input) {
    constexpr std::int64_t most_confirmed_in_full = 1'000'000;
    constexpr double least_in_tail = 10.0;
    const bool rough = sampling_ == Sampling::rough;
    const std::int64_t in_tail = std::max<std::int64_t>(8000, std::llround(least_in_tail / (1.0 - input.coverage)));
    const std::int64_t enough = std::max<std::int64_t>(rough ? rough_samples : 200'000, in_tail);
    if (sampling_ == Sampling::as_asked ||
        input.samples <= (rough ? enough : std::max(enough, most_confirmed_in_full)) || cache_.find(input)) {
        return cached_or_run(input);
    }
    const auto full = rough ? cache_.find_alike(input) : std::nullopt;
    // Scaling a full study takes no more than a few samples in the tail.
    input.samples = full ? std::min(enough, in_tail) : enough;
    input.histograms = false;
    auto result = cached_or_run(input);
    if (!full) {
        return rough ? result : at_upper_confidence(*result);
    }
    input.sense_resistances = {full->first};
    return anchored(*result, *cached_or_run(input), *full->second);
}

} // namespace sb
