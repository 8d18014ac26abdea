#include "ui/export/output_file.hpp"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace sb::ui {

Result<void> write_file(const QString& path, const std::function<Result<void>(QIODevice&)>& write) {
    const auto failed = [&](const QFileDevice& file) {
        return unfinished(
            {Text::tr("{0} could not be written: {1}"), {path.toStdString(), file.errorString().toStdString()}});
    };
    const QFileInfo existing(path);
    const bool special = existing.exists() && !existing.isFile() && !existing.isDir();
    QFile direct(path);
    QSaveFile replacement(path);
    QFileDevice& file = special ? static_cast<QFileDevice&>(direct) : replacement;
    if (!file.open(QIODevice::WriteOnly)) {
        return failed(file);
    }
    if (auto written = write(file); !written) {
        return written;
    }
    // QSaveFile can miss an error in its last flush, so that is asked for first.
    if (file.error() != QFileDevice::NoError || !file.flush() || (!special && !replacement.commit())) {
        return failed(file);
    }
    return {};
}

Result<void> write_file(const QString& path, const QByteArray& content) {
    return write_file(path, [&](QIODevice& file) {
        file.write(content);
        return Result<void>{};
    });
}

} // namespace sb::ui
