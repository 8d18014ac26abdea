#pragma once

#include "core/model/evaluation.hpp"

#include <QString>

namespace sb::ui {

/// The number that a symbol in a formula stands for.
[[nodiscard]] std::optional<Measure> symbol_value(const Evaluation& evaluation, std::string_view symbol);

/// `C11min = I·tf/(2·V)`; empty for a value without a formula.
[[nodiscard]] QString formula_in_symbols(const Equation& equation);
/// The right side with this design's numbers put in.
[[nodiscard]] QString formula_in_numbers(const Evaluation& evaluation, const Equation& equation);

} // namespace sb::ui
