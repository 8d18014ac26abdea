#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

/// For each device, the edits that set its figures and the driver of its datasheet.
using DeviceLibrary = std::vector<std::vector<Edit>>;

/// Gives each check that does not pass a `fix`, if one is found: changes after which it passes, nothing else fails
/// that held, and nothing more is unchecked. One that brings no new warning wins; beyond that parts come first,
/// then the driver, the number of devices, the network, the device and last a limit. The load is never changed.
/// A simulated check gets the fix of its calculated counterpart.
[[nodiscard]] Result<Evaluation> with_fixes(Evaluation evaluation, const Resources& resources,
                                            const DeviceLibrary& library, Progress& progress);

} // namespace sb
