#include "core/statistics/studies.hpp"

namespace sb {

std::shared_ptr<const SpreadResult> StudyCache::find(const SpreadInput& input) const {
    const std::scoped_lock lock(mutex_);
    for (const auto& [key, result] : entries_) {
        if (key == input) {
            return result;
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

std::shared_ptr<const SpreadResult> Studies::spread(const SpreadInput& input) {
    if (auto known = cache_.find(input)) {
        return known;
    }
    auto fresh = progress_ == nullptr ? std::nullopt : run_spread(input, *progress_);
    if (!fresh) {
        throw StudyInterrupted();
    }
    auto result = std::make_shared<const SpreadResult>(std::move(*fresh));
    cache_.store(input, result);
    return result;
}

} // namespace sb
