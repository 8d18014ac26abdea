#pragma once

#include "core/model/failure.hpp"
#include "core/model/progress.hpp"

#include <QByteArray>
#include <QString>

#include <condition_variable>
#include <mutex>
#include <thread>

namespace sb::cli {

/// Writes to standard output, and fails if that is full or closed.
[[nodiscard]] Result<void> print(const QByteArray& text);
/// Writes a line to standard error.
void tell(const QString& text);

/// While it lives, an interrupt cancels the work, so that it can clean up, and a terminal shows its progress.
class Watch {
public:
    Watch();
    ~Watch();
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;

    Progress progress;

private:
    void show_progress();

    std::mutex mutex_;
    std::condition_variable wake_;
    bool done_ = false;
    std::thread display_;
};

} // namespace sb::cli
