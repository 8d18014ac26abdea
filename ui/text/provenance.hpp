#pragma once

#include "core/files/design_file.hpp"
#include "core/files/device_import.hpp"

#include <QString>

/// Comments that the program itself puts after a value, to say where it came from. Unlike the user's own
/// comments, they go when the value is changed.
namespace sb::ui {

inline constexpr std::string_view source_mark = "source: ";
inline constexpr std::string_view derived_mark = "derived: ";

/// The text of such a comment on this field; empty if it has none.
[[nodiscard]] QString provenance(const DesignFile& file, const FieldSpec& field);
[[nodiscard]] bool is_derived(const DesignFile& file, const FieldSpec& field);
/// Gives a field a new value, and drops such a comment with the old one.
[[nodiscard]] Edit overwrite(const DesignFile& file, const FieldSpec& field, std::optional<std::string> spelling);

/// Sets what was imported and removes what was not, so that nothing of the previous device stays.
[[nodiscard]] std::vector<Edit> edits_for(const ImportedDevice& device);

} // namespace sb::ui
