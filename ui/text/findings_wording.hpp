#pragma once

#include "core/model/evaluation.hpp"

#include <QString>

/// Wording for what an evaluation finds besides its checks.
namespace sb::ui {

inline constexpr char16_t unchecked_sign = u'?';
inline constexpr char16_t typical_sign = u'≈';

/// "All checks pass", or "1 warning, 2 not checked".
[[nodiscard]] QString findings(const Evaluation& evaluation);
/// That, and whether it is calculated or verified.
[[nodiscard]] QString verdict(const Evaluation& evaluation);
/// Which inputs would let the check be made.
[[nodiscard]] QString needs(const Unchecked& unchecked);
/// Its title, that it is not checked, and what it needs.
[[nodiscard]] QString say(const Unchecked& unchecked);
/// "tolerates up to 180 pF", once the range has been found.
[[nodiscard]] QString tolerated_range(const Typical& typical);
/// "typical; tolerates up to 180 pF".
[[nodiscard]] QString origin_of(const Typical& typical);
/// The input, its value and that origin.
[[nodiscard]] QString say(const Typical& typical);
/// The typical values that stand in for inputs of this network, those with the tightest range first.
[[nodiscard]] std::vector<Typical> typical_in_use(const Evaluation& evaluation);
/// The worst device voltage as the sum of its parts, in a sentence.
[[nodiscard]] QString budget_summary(const Evaluation& evaluation);
/// "2400 V, 40 A, 5 kHz, duty cycle 50 %".
[[nodiscard]] QString say(const OperatingPoint& point);

/// What a fix changes: "Rb 62 kΩ; size the other parts anew".
[[nodiscard]] QString say(const std::vector<Edit>& fix);
/// "+12 %", or nothing for a check that compares no numbers.
[[nodiscard]] QString margin_text(const Check& check);

} // namespace sb::ui
