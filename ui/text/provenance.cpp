#include "ui/text/provenance.hpp"

#include "ui/document/example_values.hpp"
#include "ui/document/examples.hpp"
#include "ui/text/field_wording.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

constexpr std::string_view assumed_mark = "assumed: ";
/// On a value that the user has entered although it equals the example's. Any earlier comment follows it.
constexpr std::string_view confirmed_mark = "confirmed";
constexpr std::string_view confirmed_prefix = "confirmed; ";

std::string_view comment_on(const DesignFile& file, const FieldSpec& field) {
    const auto found = file.comments.find(&field);
    return found == file.comments.end() ? std::string_view{} : found->second;
}

/// The source, or the reason for an assumption, that the comment gives.
QString stated_origin(std::string_view comment) {
    for (const std::string_view mark : {source_mark, derived_mark}) {
        if (comment.starts_with(mark)) {
            return qt(comment.substr(mark.size()));
        }
    }
    if (comment.starts_with(assumed_mark)) {
        return Ui::tr("assumed") + ": " + qt(comment.substr(assumed_mark.size()));
    }
    // The examples mark their figures so.
    return comment == "assumed" ? Ui::tr("assumed") : comment.starts_with("datasheet") ? qt(comment) : QString();
}

bool is_confirmed(std::string_view comment) {
    return comment == confirmed_mark || comment.starts_with(confirmed_prefix);
}

/// The inputs of a paper's example have that paper as their source, until the design departs from it.
bool is_left_from_example(const DesignFile& file, const FieldSpec& field) {
    const std::string_view comment = comment_on(file, field);
    const FieldValue* given = file.design.given(field);
    return given != nullptr && is_example_value(file, field, *given) && !is_confirmed(comment) &&
           stated_origin(comment).isEmpty() && published_case(file.design) == nullptr;
}

} // namespace

QString provenance(const DesignFile& file, const FieldSpec& field) {
    return is_left_from_example(file, field) ? Ui::tr("assumed") + ": " + Ui::tr("example value")
                                             : stated_origin(comment_on(file, field));
}

bool is_derived(const DesignFile& file, const FieldSpec& field) {
    return comment_on(file, field).starts_with(derived_mark);
}

bool is_assumed(const DesignFile& file, const FieldSpec& field) {
    return comment_on(file, field).starts_with("assumed") || is_left_from_example(file, field);
}

Edit overwrite(const DesignFile& file, const FieldSpec& field, std::optional<std::string> spelling) {
    const std::string_view before = comment_on(file, field);
    std::string comment(stated_origin(before).isEmpty() ? before : "");
    if (is_confirmed(comment)) {
        comment.erase(0, confirmed_prefix.size());
    }
    // The user's own remark stays, behind the mark that overrules it.
    const auto value = spelling ? parse_field(field, *spelling) : tl::unexpected(Message{});
    if (value && (comment.starts_with("assumed") || is_example_value(file, field, *value))) {
        comment = comment.empty() ? std::string(confirmed_mark) : std::string(confirmed_prefix) + comment;
    }
    return {&field, std::move(spelling), comment == before ? std::nullopt : std::optional(comment)};
}

QString dropped_notice(const Design& design) {
    const QString names = say(dropped_with_device(design));
    return names.isEmpty() ? QString()
                           : Ui::tr("These inputs belong to the previous device and are removed: %1").arg(names);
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
