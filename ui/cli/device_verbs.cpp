#include "ui/cli/device_verbs.hpp"

#include "core/model/fields.hpp"
#include "ui/cli/terminal.hpp"
#include "ui/document/device_library.hpp"
#include "ui/export/json.hpp"
#include "ui/export/replacement.hpp"
#include "ui/tables/table.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"

#include <QFileInfo>

namespace sb::cli {
namespace {

using namespace ui;

/// Into a design that exists, only its device is written.
Result<Exit> deliver_device(const Job& job, const ImportedDevice& device, std::vector<Edit> edits) {
    const Arguments& arguments = job.arguments;
    edits.insert(edits.end(), job.edits.begin(), job.edits.end());
    edits = replacing_device(edits);
    const bool merging = !arguments.json && !descriptor_named(arguments.output) &&
                         QFileInfo(arguments.output).isFile() && QFileInfo(arguments.output).size() > 0;
    const auto base = merging ? read_design_text(to_path(arguments.output)) : "[device]\n";
    const auto file = base.and_then(parse_design);
    const auto table = file.and_then([&](const DesignFile&) { return apply_edits(*base, edits); });
    if (!table) {
        return bad_input({Text::tr("{0} exists and is not a design file, so the device cannot be added to it."),
                          {arguments.output.toStdString()}},
                         "-o");
    }
    QString text = qt(*table);
    QStringList missing;
    for (const MissingValue& each : device.missing) {
        if (job.design.given(*each.field) == nullptr) {
            missing << qt(each.field->name());
            text += merging ? QString()
                            : "# " + Ui::tr("missing") + ": " + missing.back() + ". " + say(each.reason) + '\n';
        }
    }
    for (const Message& warning : device.warnings) {
        tell(status_sign(Status::warn) + ' ' + say(warning));
    }
    if (!missing.isEmpty() && !arguments.json) {
        tell(Ui::tr("Take these from the datasheet: %1").arg(missing.join(", ")));
    }
    if (const QString dropped = dropped_notice(file->design); !dropped.isEmpty()) {
        tell(dropped);
    }
    return job
        .deliver(arguments.json ? to_json(device) : text.toUtf8(),
                 arguments.json ? Content::other : Content::design)
        .map([] { return exit_passes; });
}

Table library_table(const std::vector<LibraryDevice>& devices) {
    const FieldList shown{&fields::device_name,        &fields::device_kind,   &fields::voltage_rating,
                          &fields::continuous_current, &fields::pulse_current, &fields::short_circuit_time};
    Table table;
    for (const FieldSpec* field : shown) {
        table.header << say(field->label);
    }
    for (const LibraryDevice& device : devices) {
        Row& row = table.rows.emplace_back();
        for (const FieldSpec* field : shown) {
            const auto value = device.file.design.value(*field);
            row.emplace_back(field == &fields::device_name ? device.name
                             : value                       ? spell_exactly(*value)
                                                           : QString());
        }
    }
    return table;
}

} // namespace

Result<Exit> import_verb(const Job& job) {
    return import_device(to_path(job.arguments.file)).and_then([&](const ImportedDevice& device) {
        return deliver_device(job, device, edits_for(device));
    });
}

Result<Exit> devices_verb(const Job& job) {
    std::vector<LibraryDevice> devices = library_devices();
    std::erase_if(devices, [](const LibraryDevice& device) {
        if (!device.trouble.isEmpty()) {
            tell(device.trouble);
        }
        return !device.trouble.isEmpty();
    });
    const QString& name = job.arguments.file;
    if (name.isEmpty()) {
        std::vector<ImportedDevice> all;
        std::ranges::transform(devices, std::back_inserter(all), &LibraryDevice::as_imported);
        return job.deliver(job.arguments.json ? to_json(all) : as_plain_text(library_table(devices)).toUtf8())
            .map([] { return exit_passes; });
    }
    const auto found = std::ranges::find_if(devices, [&](const LibraryDevice& each) {
        return QString(each.name).remove(' ').compare(QString(name).remove(' '), Qt::CaseInsensitive) == 0;
    });
    if (found == devices.end()) {
        return bad_input(
            Text::tr("The library has no device with this name. Run devices without a name for the list."));
    }
    return deliver_device(job, found->as_imported(), found->edits(true));
}

} // namespace sb::cli
