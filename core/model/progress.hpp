#pragma once

#include <atomic>

namespace sb {

/// Shared between long work and whoever watches it from another thread or a signal handler.
class Progress {
public:
    Progress() = default;
    /// One step of a larger job: it covers `from` to `to` of the parent and is cancelled with it.
    Progress(Progress& parent, double from, double to) : parent_(&parent), from_(from), to_(to) { report(0.0); }

    /// A step that runs beside others. It is cancelled with the parent, and reports nothing to it.
    explicit Progress(Progress& parent) : parent_(&parent), to_(0.0) {}

    void report(double fraction) {
        fraction_ = fraction;
        if (parent_ != nullptr && to_ > 0.0) {
            parent_->report(from_ + fraction * (to_ - from_));
        }
    }
    [[nodiscard]] double fraction() const { return fraction_; }
    void cancel() { cancelled_ = true; }
    [[nodiscard]] bool cancelled() const { return cancelled_ || (parent_ != nullptr && parent_->cancelled()); }

private:
    Progress* parent_ = nullptr;
    double from_ = 0.0;
    double to_ = 1.0;
    std::atomic<double> fraction_ = 0.0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace sb
