#pragma once

#include "core/model/design.hpp"

/// Which device the figures of a design belong to. `device.figures_of` names it, so a design that has come to
/// name another, by whatever route, can tell.
namespace sb {

/// Whether an input holds for one type of device only.
[[nodiscard]] bool bound_to_device(const FieldSpec& field);
/// "IKW40N120H3 (igbt)", or "IKW40N120H3 (igbt, 1.2 kV)".
[[nodiscard]] std::string device_identity(const Design& design, bool with_rating = false);
/// The identity in `device.figures_of` as it is shown: "IKW40N120H3 (IGBT)".
[[nodiscard]] std::string owner_of_figures(const Design& design);
/// The inputs that still hold the figures of another device, whether or not the network uses them.
[[nodiscard]] FieldList left_over_figures(const Design& design);

/// Inputs that cannot all be right.
struct Conflict {
    /// The most likely to be wrong comes first.
    FieldList inputs;
    Message reason;
};

[[nodiscard]] std::vector<Conflict> device_conflicts(const Design& design);
/// The same, each with its first input only.
[[nodiscard]] std::vector<std::pair<const FieldSpec*, Message>> contradictions(const Design& design);

} // namespace sb
