#pragma once

#include "core/model/field.hpp"

#include <QString>

/// Names for the keys and choices of a design file.
namespace sb::ui {

/// "Inverter leg" for `leg`.
[[nodiscard]] QString say_choice(const FieldSpec& field, std::string_view choice);
/// The name of a choice, or any other value with all its digits.
[[nodiscard]] QString say_value(const FieldSpec& field, const FieldValue& value);
/// Their labels, or on the command line their keys.
[[nodiscard]] QString say(const FieldList& fields);

} // namespace sb::ui
