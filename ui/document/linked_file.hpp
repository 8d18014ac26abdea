#pragma once

#include "core/files/linked_files.hpp"
#include "ui/text/wording.hpp"

#include <QDateTime>
#include <QFileInfo>
#include <QFileSystemWatcher>

namespace sb::ui {

/// What was read from a file that the design names. It is read again only when it or its name has changed.
template <class Content>
class LinkedFile {
public:
    using Loader = Result<std::shared_ptr<const Content>> (*)(const Design&, const std::filesystem::path&);

    /// `choice` is any further input on which the reading depends.
    LinkedFile(const FieldSpec& field, Loader load, const FieldSpec* choice = nullptr)
        : field_(field), choice_(choice), load_(load) {}

    void follow(const Design& design, const QString& folder) {
        const QString path = QString::fromStdU16String(linked_path(design, field_, to_path(folder)).u16string());
        const QFileInfo file(path);
        const Version version = path.isEmpty()
                                    ? Version{}
                                    : Version(path, file.lastModified(), file.size(),
                                              choice_ != nullptr ? design.value(*choice_) : std::nullopt);
        if (version == version_) {
            return;
        }
        version_ = version;
        if (!watcher.files().isEmpty()) {
            watcher.removePaths(watcher.files());
        }
        if (!path.isEmpty() && file.isFile()) {
            watcher.addPath(path);
        }
        const auto loaded = load_(design, to_path(folder));
        content = loaded.value_or(nullptr);
        problem.reset();
        if (!loaded) {
            const bool of_choice = choice_ != nullptr && loaded.error().problems.front().key == choice_->key;
            problem = Problem{verbatim(describe(loaded.error()).toStdString()),
                              std::string((of_choice ? *choice_ : field_).key)};
        }
    }

    std::shared_ptr<const Content> content;
    std::optional<Problem> problem;
    QFileSystemWatcher watcher;

private:
    using Version = std::tuple<QString, QDateTime, qint64, std::optional<FieldValue>>;
    const FieldSpec& field_;
    const FieldSpec* choice_;
    Loader load_;
    Version version_;
};

} // namespace sb::ui
