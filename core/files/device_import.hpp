#pragma once

#include "core/model/design.hpp"

#include <filesystem>

namespace sb {

struct ImportedValue {
    const FieldSpec* field = nullptr;
    FieldValue value;
    /// Read off a curve, not stated in the file.
    bool derived = false;
    Message source;
};

struct MissingValue {
    const FieldSpec* field = nullptr;
    Message reason;
};

/// Each of `essential_device_fields()` is in one of the two lists.
struct ImportedDevice {
    std::vector<ImportedValue> values;
    std::vector<MissingValue> missing;
};

/// The keys of `[device]`.
[[nodiscard]] FieldList device_fields();
/// Those that sizing and simulation of an IGBT cannot do without.
[[nodiscard]] FieldList essential_device_fields();

/// Reads the JSON of transistordatabase (Paderborn University, LEA). Nothing is filled in by guessing.
[[nodiscard]] Result<ImportedDevice> parse_device(std::string text);
[[nodiscard]] Result<ImportedDevice> import_device(const std::filesystem::path& path);

} // namespace sb
