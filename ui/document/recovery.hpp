#pragma once

#include "ui/document/document.hpp"

#include <QLockFile>
#include <QTimer>

namespace sb::ui {

/// Keeps a copy of unsaved changes, so that a crash loses at most the last moment.
class Recovery : public QObject {
public:
    /// What a program that is no longer running left behind.
    struct Orphan {
        QString copy;
        QString original_path;
        std::string text;
        /// What the original held when the changes began.
        std::string on_disk;
    };

    explicit Recovery(Document& document);
    /// Removes the copy: the user has saved or given up the changes.
    ~Recovery() override;

    [[nodiscard]] static std::optional<Orphan> find_orphan();
    static void discard(const Orphan& orphan);
    void write_copy();

private:
    Document& document_;
    QString copy_;
    QLockFile lock_;
    QTimer timer_;
};

} // namespace sb::ui
