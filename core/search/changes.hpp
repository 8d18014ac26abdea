#pragma once

#include "core/search/fixes.hpp"

namespace sb {

/// The changes that are worth trying on a design that does not pass. None lowers the load current or makes a
/// parasitic smaller than the user said, and only the correction of a contradiction touches the load.
using Change = std::vector<Edit>;

/// The kinds of change.
enum class Reach { correction, parts, driver, count, network, device, limit };
inline constexpr std::array all_reaches{Reach::correction, Reach::parts,  Reach::driver, Reach::count,
                                        Reach::network,    Reach::device, Reach::limit};

[[nodiscard]] std::vector<Change> changes_for(const Evaluation& evaluation, const Check& check, Reach reach,
                                              const Resources& resources, const DeviceLibrary& library);

/// `first` and then `next` as one change of `design`: one edit for each field, and none that changes nothing.
[[nodiscard]] Change combined(const Design& design, const Change& first, const Change& next);
/// The parts of a change that make sense alone. The figures of a device stay together.
[[nodiscard]] std::vector<Change> pieces_of(const Change& change);

[[nodiscard]] bool loosens_limit(const Change& change);

} // namespace sb
