#pragma once

#include "core/files/design_file.hpp"

#include <QString>

namespace sb::ui {

/// A TOML file with a `[device]` table: built into the program, or saved by the user.
struct LibraryDevice {
    QString path;
    QString name;
    DesignFile file;
    /// Why the file cannot be used; empty if it can.
    QString trouble;

    [[nodiscard]] bool built_in() const { return path.startsWith(':'); }
    /// Replaces the whole `[device]` table, with the source of each value.
    [[nodiscard]] std::vector<Edit> edits() const;
};

[[nodiscard]] std::vector<LibraryDevice> library_devices();
/// Where a device of this name is saved.
[[nodiscard]] QString library_path(const QString& name);
/// Saves the `[device]` table of a design under its name.
[[nodiscard]] Result<void> save_to_library(const DesignFile& design);

} // namespace sb::ui
