#include "ui/document/device_library.hpp"

#include "core/model/fields.hpp"
#include "ui/document/resources.hpp"
#include "ui/export/output_file.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace sb::ui {
namespace {

QDir own_folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/devices"};
}

LibraryDevice load(const QFileInfo& entry) {
    const QString path = entry.filePath();
    const auto text =
        path.startsWith(':') ? Result<std::string>(resource_text(path)) : read_design_text(to_path(path));
    const auto file = text.and_then(parse_design);
    if (!file || !file->problems.empty()) {
        return {
            path, entry.fileName(), {}, describe(file ? Failure{.problems = file->problems} : file.error(), path)};
    }
    const QString name = qt(file->design.get(fields::device_name));
    return {path, name.isEmpty() ? entry.completeBaseName() : name, *file};
}

} // namespace

std::vector<Edit> LibraryDevice::edits() const {
    std::vector<Edit> list;
    for (const FieldSpec* field : device_fields()) {
        const auto spelling = file.spellings.find(field);
        list.push_back(spelling == file.spellings.end() ? Edit{field, std::nullopt, ""}
                                                        : Edit{field, spelling->second, file.comments.at(field)});
    }
    return list;
}

std::vector<LibraryDevice> library_devices() {
    std::vector<LibraryDevice> devices;
    for (const QDir& folder : {QDir(":/devices"), own_folder()}) {
        const QFileInfoList entries = folder.entryInfoList({"*.toml"}, QDir::Files, QDir::Name);
        std::transform(entries.begin(), entries.end(), std::back_inserter(devices), load);
    }
    return devices;
}

QString library_path(const QString& name) {
    // The hash keeps apart names that differ only in what a file name cannot hold.
    const QString readable = name.left(40).replace(QRegularExpression("[^A-Za-z0-9-]+"), "_");
    return own_folder().filePath(
        readable + '-' + QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha256).toHex().left(8) +
        ".toml");
}

Result<void> save_to_library(const DesignFile& design) {
    const QString name = qt(design.design.get(fields::device_name));
    if (name.trimmed().isEmpty()) {
        return bad_input(Text::tr("Give the device a name first."), fields::device_name.key);
    }
    for (const Problem& problem : design.problems) {
        if (problem.key.starts_with("device.")) {
            return bad_input(problem.message, problem.key);
        }
    }
    own_folder().mkpath(".");
    return apply_edits("format = " + std::to_string(design_format) + "\n", LibraryDevice{.file = design}.edits())
        .and_then([&](const std::string& text) {
            return write_file(library_path(name), QByteArray::fromStdString(text));
        });
}

} // namespace sb::ui
