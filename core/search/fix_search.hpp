#pragma once

#include "core/search/trials.hpp"

namespace sb {

/// The least intrusive change that meets the goal and does no damage; empty if none is found.
[[nodiscard]] Change search_fix(const Goal& goal, Trials& trials);

/// The fix of the worst other check, and on top of it what the goal then still needs. A design that fails by far
/// may have to be mended of that first, which no small step shows. The whole has yet to be tried.
[[nodiscard]] Change search_after_another(const Goal& goal, Trials& trials);

} // namespace sb
