#include "ui/document/resources.hpp"

#include "core/files/design_file.hpp"
#include "core/model/fields.hpp"
#include "ui/text/wording.hpp"

#include <QDir>
#include <QFile>

namespace sb::ui {

std::string resource_text(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
}

std::string relocated(const std::string& text, const QString& from_folder, const QString& to_folder) {
    const auto file = parse_design(text);
    const QString name = file ? qt(file->design.get(fields::stock_list)) : QString();
    const QDir from(QDir(from_folder).absolutePath());
    const QDir to(QDir(to_folder).absolutePath());
    if (name.isEmpty() || QDir::isAbsolutePath(name) || from == to) {
        return text;
    }
    return apply_edits(text, {{&fields::stock_list, to.relativeFilePath(from.filePath(name)).toStdString()}})
        .value_or(text);
}

} // namespace sb::ui
