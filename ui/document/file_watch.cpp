#include "ui/document/file_watch.hpp"

#include <QFileInfo>

namespace sb::ui {

FileWatch::FileWatch(std::function<void()> changed) {
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    const auto stirred = [this] {
        if (state_of(std::get<QString>(state_)) != state_) {
            pause_.start();
        }
    };
    QObject::connect(&watcher_, &QFileSystemWatcher::fileChanged, &pause_, stirred);
    QObject::connect(&watcher_, &QFileSystemWatcher::directoryChanged, &pause_, stirred);
    QObject::connect(&pause_, &QTimer::timeout, &pause_, std::move(changed));
}

FileWatch::State FileWatch::state_of(const QString& path) {
    const QFileInfo file(path);
    return path.isEmpty() ? State{} : State(path, file.lastModified(), file.metadataChangeTime(), file.size());
}

bool FileWatch::follow(const QString& path) {
    if (const State now = state_of(path); std::exchange(state_, now) == now) {
        return false;
    }
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    for (const QString& each : path.isEmpty() ? QStringList() : QStringList{path, QFileInfo(path).absolutePath()}) {
        if (QFileInfo(each).isFile() || QFileInfo(each).isDir()) {
            watcher_.addPath(each);
        }
    }
    return true;
}

} // namespace sb::ui
