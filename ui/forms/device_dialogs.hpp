#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

namespace sb::ui {

/// The searchable library: use a device, save the design's own, remove one, or import one.
void pick_device(QWidget* parent, Document& document);

/// Reads a transistordatabase file, shows what it gave, asks for the rest, and replaces the design's device.
/// False if it failed or the user cancelled.
bool import_device_file(QWidget* parent, Document& document, const QString& path);
/// The same, after asking for the file.
bool ask_and_import_device(QWidget* parent, Document& document);

} // namespace sb::ui
