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
    /// A study that differs in its values of Rs alone, with the first of them.
    [[nodiscard]] std::optional<std::pair<Resistance, std::shared_ptr<const SpreadResult>>>
    find_alike(SpreadInput input) const;
    void store(const SpreadInput& input, std::shared_ptr<const SpreadResult> result);

private:
    mutable std::mutex mutex_;
    std::deque<std::pair<SpreadInput, std::shared_ptr<const SpreadResult>>> entries_;
};

/// Ends an evaluation whose study was cancelled or may not run now. It never leaves the core.
struct StudyInterrupted : std::exception {};

/// How many samples a study draws when it is not in the cache. None draws more than the design asks for.
enum class Sampling {
    as_asked,
    /// For confirming a fix, of which a search has many. Beyond the default number of samples the study is
    /// shortened, and its quantiles are the upper ends of their confidence intervals.
    confirming,
    /// For hundreds of trials. If the full study is known for another Rs, the short one only scales that, as both
    /// start with the same random devices.
    rough,
};

/// Gives a network the results of long studies. Without a `Progress` it serves only the cache, which
/// is how the GUI thread finds out, without waiting, that a background run is needed.
class Studies {
public:
    Studies(StudyCache& cache, Progress* progress, Sampling sampling = Sampling::as_asked)
        : cache_(cache), progress_(progress), sampling_(sampling) {}

    [[nodiscard]] std::shared_ptr<const SpreadResult> spread(SpreadInput input);

private:
    [[nodiscard]] std::shared_ptr<const SpreadResult> cached_or_run(const SpreadInput& input);

    StudyCache& cache_;
    Progress* progress_;
    Sampling sampling_;
};

} // namespace sb
