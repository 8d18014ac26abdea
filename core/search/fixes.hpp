#pragma once

#include "core/engine/evaluate.hpp"

namespace sb {

/// For each device, the edits that set its figures and the driver of its datasheet.
using DeviceLibrary = std::vector<std::vector<Edit>>;

/// Gives each check that does not pass a `fix`: changes after which it passes and nothing else fails that held.
/// One that brings no new warning wins; beyond that parts come first, then the driver, the number of devices, the
/// network, the device, a limit, and last several of these together. The load is never changed. What only a
/// simulation shows is fixed by simulating. Where nothing works, `fix_outcome` says why.
[[nodiscard]] Result<Evaluation> with_fixes(Evaluation evaluation, const Resources& resources,
                                            const DeviceLibrary& library, Progress& progress);

} // namespace sb
