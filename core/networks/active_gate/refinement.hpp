#pragma once

#include "core/networks/active_gate/cycle.hpp"

namespace sb::active_gate {

/// Nothing if the peak exceeds `limit`, or if static sharing or the gate fails with nominal parts.
[[nodiscard]] std::optional<Score> score_of(const OperatingRange& range, Cycles& cycles, const Parts& parts,
                                            bool free_r11, Voltage limit);

/// Lowers both the peak voltage and the loss of parts that pass. A pattern search over the standard values
/// minimises (Vpeak − Vshare)² · Ploss. The result is never worse on either count, but the minimum may be a local
/// one.
[[nodiscard]] Parts refined(const Context& context, Cycles& cycles, const Parts& start,
                            const std::pair<Resistance, Resistance>& r11_limits);

} // namespace sb::active_gate
