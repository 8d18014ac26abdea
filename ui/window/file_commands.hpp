#pragma once

#include "ui/document/document.hpp"

#include <QMenu>

namespace sb::ui {

/// New, open and save, with their dialogs. Nothing unsaved is dropped without asking.
class FileCommands {
public:
    FileCommands(QWidget& window, Document& document) : window_(window), document_(document) {}

    void open(const QString& path);
    void ask_and_open();
    /// Starts an untitled design from a file that is built in.
    void open_example(const QString& resource);
    bool save();
    bool save_as();
    /// False if the user wants to keep working on unsaved changes.
    [[nodiscard]] bool may_discard();

    void fill_recent(QMenu& menu);
    void fill_examples(QMenu& menu);

private:
    bool save_to(const QString& path);
    void remember() const;

    QWidget& window_;
    Document& document_;
};

} // namespace sb::ui
