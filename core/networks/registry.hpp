#pragma once

#include "core/networks/network.hpp"

namespace sb {

[[nodiscard]] const std::vector<const Network*>& networks();
/// The field `network`, whose choices are the ids of `networks()`.
[[nodiscard]] const Field<std::string>& network_field();
/// Null if the design selects none.
[[nodiscard]] const Network* selected_network(const Design& design);

/// Every key of the design file but `format`, in the order of the form.
[[nodiscard]] const FieldList& all_fields();
/// Ignores letter case. Null if there is no such key.
[[nodiscard]] const FieldSpec* find_field(std::string_view key);
/// The headings of all tables but those of the parts.
[[nodiscard]] const std::vector<Section>& all_sections();

[[nodiscard]] FieldList required_fields(const Network& network, const Design& design);
/// The inputs that only a simulation needs.
[[nodiscard]] FieldList simulation_fields(const Design& design);
/// The inputs that have any effect with this network and kind of device, without its parts, in the order of the
/// form.
[[nodiscard]] FieldList used_fields(const Network& network, const Design& design);
/// Those of them for which the design takes the default.
[[nodiscard]] FieldList defaults_in_use(const Design& design, const Network& network);

} // namespace sb
