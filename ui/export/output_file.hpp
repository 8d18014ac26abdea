#pragma once

#include "core/model/failure.hpp"

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>

namespace sb::ui {

/// Writes a file beside `path` and renames it over that only when it is complete, so a failed or killed
/// save leaves the old file whole. A pipe or device is written directly.
[[nodiscard]] Result<void> write_file(const QString& path, const std::function<Result<void>(QIODevice&)>& write);
[[nodiscard]] Result<void> write_file(const QString& path, const QByteArray& content);

} // namespace sb::ui
