#pragma once

#include "ui/document/document.hpp"
#include "ui/document/file_watch.hpp"

#include <QMainWindow>
#include <QMenu>

namespace sb::ui {

/// New, open and save, with their dialogs. Nothing unsaved is dropped without asking.
class FileCommands {
public:
    FileCommands(QMainWindow& window, Document& document);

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
    /// Reloads a file that another program has changed, or asks if that would hide unsaved changes.
    void follow_disk();
    void reload();

    QMainWindow& window_;
    Document& document_;
    FileWatch watch_{[this] { follow_disk(); }};
    /// The content that the user was last asked about.
    std::optional<std::string> asked_about_;
};

} // namespace sb::ui
