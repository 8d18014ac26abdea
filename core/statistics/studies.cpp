#include "core/statistics/studies.hpp"

#include <algorithm>
#include <cmath>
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

void StudyCache::store(const SpreadInput& input, std::shared_ptr<const SpreadResult> result) {
    constexpr std::size_t capacity = 256;
    const std::scoped_lock lock(mutex_);
    entries_.emplace_front(input, std::move(result));
    if (entries_.size() > capacity) {
        entries_.pop_back();
    }
}

std::shared_ptr<const SpreadResult> Studies::spread(SpreadInput input) {
    constexpr std::int64_t most_confirmed_in_full = 1'000'000;
    const bool rough = sampling_ == Sampling::rough;
    const std::int64_t asked = input.samples;
    if ((rough || (sampling_ == Sampling::confirming && asked > most_confirmed_in_full)) && !cache_.find(input)) {
        constexpr double least_in_tail = 10.0;
        const double enough = std::max(rough ? 2e4 : 2e5, least_in_tail / (1.0 - input.coverage));
        input.samples = std::min<std::int64_t>(asked, std::llround(enough));
    }
    auto result = cache_.find(input);
    if (!result) {
        auto fresh = progress_ == nullptr ? std::nullopt : run_spread(input, *progress_);
        if (!fresh) {
            throw StudyInterrupted();
        }
        result = std::make_shared<const SpreadResult>(std::move(*fresh));
        cache_.store(input, result);
    }
    return rough || input.samples == asked ? result : at_upper_confidence(*result);
}

} // namespace sb
