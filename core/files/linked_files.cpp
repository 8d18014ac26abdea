#include "core/files/linked_files.hpp"

#include "core/model/fields.hpp"
#include "core/units/strings.hpp"

namespace sb {

FieldList linked_fields() {
    FieldList list = fields::shared();
    std::ranges::copy(fields::bench::all(), std::back_inserter(list));
    std::erase_if(list, [](const FieldSpec* field) { return field->kind != FieldKind::path; });
    return list;
}

std::filesystem::path linked_path(const Design& design, const FieldSpec& field,
                                  const std::filesystem::path& folder) {
    const FieldValue* given = design.given(field);
    const std::string name = given != nullptr ? std::get<std::string>(*given) : "";
    return name.empty() ? std::filesystem::path{} : folder / std::u8string(name.begin(), name.end());
}

std::vector<std::filesystem::path> further_captures(const Design& design, const std::filesystem::path& folder) {
    const std::filesystem::path first = linked_path(design, fields::bench::capture, folder);
    const std::string names = design.get(fields::bench::more_files);
    std::vector<std::filesystem::path> paths;
    for (const std::string_view each : split(names, ';')) {
        if (const std::string_view name = trimmed(each); !name.empty()) {
            paths.push_back((first.empty() ? folder : first.parent_path()) /
                            std::u8string(name.begin(), name.end()));
        }
    }
    return paths;
}

std::vector<std::filesystem::path> linked_paths(const Design& design, const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths = further_captures(design, folder);
    for (const FieldSpec* field : linked_fields()) {
        paths.push_back(linked_path(design, *field, folder));
    }
    return paths;
}

Result<std::shared_ptr<const SpiceModel>> load_spice_model(const Design& design,
                                                           const std::filesystem::path& folder) {
    const std::filesystem::path path = linked_path(design, fields::spice_model, folder);
    if (path.empty()) {
        return nullptr;
    }
    return read_spice_model(path, design.get(fields::spice_subcircuit)).map([](SpiceModel model) {
        return std::make_shared<const SpiceModel>(std::move(model));
    });
}

} // namespace sb
