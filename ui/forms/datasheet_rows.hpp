#pragma once

#include "core/device/device.hpp"

#include <QString>

/// Where a datasheet prints each input of a device. Labels, ranges and hints are those of the fields.
namespace sb::ui {

struct DatasheetFigure {
    const FieldSpec* field = nullptr;
    /// An underscore starts the subscript.
    std::string_view igbt_symbol;
    /// Empty if it is the same.
    std::string_view mosfet_symbol;
    /// The units that datasheets use, separated by `|`, the most common first. Empty for the field's own.
    std::string_view units;
    /// A consequence of omitting it, other than a typical value or a network that requires it.
    Text if_omitted;

    /// As rich text.
    [[nodiscard]] QString symbol(DeviceKind kind) const;
};

struct DatasheetRow {
    DatasheetFigure figure;
    /// Which of the datasheet's figures to take.
    Text take;
    /// The test conditions that are inputs themselves.
    std::vector<DatasheetFigure> conditions;
    /// For a table of points: the list that pairs with `figure`, and the table's name.
    DatasheetFigure paired;
    Text title;
    int points_per_band = 8;
};

struct DatasheetSection {
    Text title;
    std::vector<DatasheetRow> rows;
};

/// Every one of `device_fields()` but name and type, once.
[[nodiscard]] const std::vector<DatasheetSection>& datasheet_sections();

} // namespace sb::ui
