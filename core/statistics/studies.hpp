#pragma once

#include "core/statistics/spread.hpp"

#include <deque>
#include <exception>
#include <memory>
#include <mutex>

namespace sb {

/// Finished studies by their whole input, so that none can be stale. Safe to share between threads.
class StudyCache {
public:
    StudyCache() = default;
    /// What is stored in the copy pushes nothing out of the original.
    StudyCache(const StudyCache& other);
    StudyCache& operator=(const StudyCache&) = delete;

    [[nodiscard]] std::shared_ptr<const SpreadResult> find(const SpreadInput& input) const;
    void store(const SpreadInput& input, std::shared_ptr<const SpreadResult> result);

private:
    mutable std::mutex mutex_;
    std::deque<std::pair<SpreadInput, std::shared_ptr<const SpreadResult>>> entries_;
};

/// Ends an evaluation whose study was cancelled or may not run now. It never leaves the core.
struct StudyInterrupted : std::exception {};

/// Gives a network the results of long studies. Without a `Progress` it serves only the cache, which
/// is how the GUI thread finds out, without waiting, that a background run is needed.
class Studies {
public:
    /// With `rough`, a large study that is not in the cache draws fewer samples than the design asks for.
    Studies(StudyCache& cache, Progress* progress, bool rough = false)
        : cache_(cache), progress_(progress), rough_(rough) {}

    [[nodiscard]] std::shared_ptr<const SpreadResult> spread(SpreadInput input);

private:
    StudyCache& cache_;
    Progress* progress_;
    bool rough_;
};

} // namespace sb
