#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QTimer>

#include <functional>

namespace sb::ui {

/// Follows a name, not a file: editors replace a file by another, or remove it and write it anew.
class FileWatch {
public:
    /// `changed` is called once the writing has paused.
    explicit FileWatch(std::function<void()> changed);
    /// True if that is another file, or another state of it, than at the last call. An empty path watches nothing.
    bool follow(const QString& path);

private:
    using State = std::tuple<QString, QDateTime, QDateTime, qint64>;
    [[nodiscard]] static State state_of(const QString& path);

    State state_;
    QFileSystemWatcher watcher_;
    QTimer pause_;
};

} // namespace sb::ui
