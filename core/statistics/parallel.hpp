#pragma once

#include "core/model/progress.hpp"

#include <algorithm>
#include <cstddef>
#include <thread>
#include <vector>

namespace sb {

[[nodiscard]] inline unsigned thread_count(unsigned wanted) {
    return wanted > 0 ? wanted : std::max(1U, std::thread::hardware_concurrency());
}

/// Calls `work(task, thread)` once for each task below `tasks`, in no fixed order. False if cancelled.
template <class Work>
[[nodiscard]] bool run_in_parallel(std::size_t tasks, unsigned threads, Progress& progress, Work work) {
    std::atomic<std::size_t> next = 0;
    const auto worker = [&](unsigned thread) {
        for (std::size_t task = next++; task < tasks && !progress.cancelled(); task = next++) {
            work(task, thread);
            if (thread == 0) {
                progress.report(static_cast<double>(task + 1) / static_cast<double>(tasks));
            }
        }
    };
    std::vector<std::thread> helpers;
    for (unsigned thread = 1; thread < threads && thread < tasks; ++thread) {
        helpers.emplace_back(worker, thread);
    }
    worker(0);
    for (std::thread& helper : helpers) {
        helper.join();
    }
    return !progress.cancelled();
}

} // namespace sb
