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

/// Every key of `[device]` is in one of the two lists.
struct ImportedDevice {
    std::vector<ImportedValue> values;
    std::vector<MissingValue> missing;
};

/// The keys of `[device]`.
[[nodiscard]] FieldList device_fields();

/// Reads the JSON of transistordatabase (Paderborn University, LEA). Nothing is filled in by guessing.
[[nodiscard]] Result<ImportedDevice> parse_device(std::string text);
[[nodiscard]] Result<ImportedDevice> import_device(const std::filesystem::path& path);

} // namespace sb
