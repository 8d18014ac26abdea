#include "ui/text/provenance.hpp"

#include "ui/text/field_wording.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

constexpr std::string_view assumed_mark = "assumed: ";

std::string_view comment_on(const DesignFile& file, const FieldSpec& field) {
    const auto found = file.comments.find(&field);
    return found == file.comments.end() ? std::string_view{} : found->second;
}

} // namespace

QString provenance(const DesignFile& file, const FieldSpec& field) {
    const std::string_view comment = comment_on(file, field);
    for (const std::string_view mark : {source_mark, derived_mark}) {
        if (comment.starts_with(mark)) {
            return qt(comment.substr(mark.size()));
        }
    }
    if (comment.starts_with(assumed_mark)) {
        return Ui::tr("assumed") + ": " + qt(comment.substr(assumed_mark.size()));
    }
    // The examples mark their figures so.
    return comment.starts_with("datasheet") ? qt(comment) : QString();
}

bool is_derived(const DesignFile& file, const FieldSpec& field) {
    return comment_on(file, field).starts_with(derived_mark);
}

bool is_assumed(const DesignFile& file, const FieldSpec& field) {
    return comment_on(file, field).starts_with("assumed");
}

Edit overwrite(const DesignFile& file, const FieldSpec& field, std::optional<std::string> spelling) {
    return {&field, std::move(spelling),
            provenance(file, field).isEmpty() ? std::nullopt : std::optional<std::string>("")};
}

QString dropped_notice(const Design& design) {
    const QString names = say(dropped_with_device(design));
    return names.isEmpty() ? QString() : Ui::tr("These belong to the old device, and go with it: %1").arg(names);
}

std::vector<Edit> edits_for(const ImportedDevice& device) {
    std::vector<Edit> edits;
    edits.reserve(device.missing.size() + device.values.size());
    for (const MissingValue& each : device.missing) {
        edits.push_back({each.field, std::nullopt, ""});
    }
    for (const ImportedValue& each : device.values) {
        edits.push_back({each.field, spell_field(each.value),
                         std::string(each.derived ? derived_mark : source_mark) + say(each.source).toStdString()});
    }
    return edits;
}

std::vector<Edit> edits_for(const Proposal& proposal) {
    std::vector<Edit> edits = proposal.edits;
    for (const Assumption& each : proposal.assumed) {
        edits.push_back(
            {each.field, spell_field(each.value), std::string(assumed_mark) + say(each.reason).toStdString()});
    }
    return edits;
}

} // namespace sb::ui
