#pragma once

#include "ui/document/device_library.hpp"
#include "ui/document/document.hpp"

#include <QWidget>

namespace sb::ui {

/// The searchable library: use, enter, edit, remove or import a device.
void pick_device(QWidget* parent, Document& document);

struct SavedDevice {
    QString path;
    /// The user wants it in the design.
    bool use = false;
};
/// A form laid out like a datasheet, which saves to the user's library. It starts with the figures of `start`,
/// and edits that entry if it has a path. `design` is the one that the device may be used in.
[[nodiscard]] std::optional<SavedDevice> edit_device(QWidget* parent, const LibraryDevice& start,
                                                     const Design& design);

/// Asks before a device is replaced, removed or discarded.
[[nodiscard]] bool confirmed(QWidget* dialog, const QString& question);

/// Reads a transistordatabase file, shows what it gave, asks for the rest, and replaces the design's device.
/// False if it failed or the user cancelled.
bool import_device_file(QWidget* parent, Document& document, const QString& path);
/// The same, after asking for the file.
bool ask_and_import_device(QWidget* parent, Document& document);

} // namespace sb::ui
