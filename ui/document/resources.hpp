#pragma once

#include <QString>

#include <string>

namespace sb::ui {

inline const QString starter_design = ":/examples/starter.toml";

/// The content of a file that is built into the program.
[[nodiscard]] std::string resource_text(const QString& path);

/// The text of a design that moves from one folder to another, so that it still finds the files that it names.
[[nodiscard]] std::string relocated(const std::string& text, const QString& from_folder, const QString& to_folder);

} // namespace sb::ui
