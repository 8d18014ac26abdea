#pragma once

#include <string_view>

namespace sb::testing {

/// Feeds bytes to one of our parsers (`value`, `design`, `stock`, `device`, `model` or `raw`) and to what uses its
/// result. Throws `std::logic_error` if an invariant breaks.
void fuzz(std::string_view target, std::string_view bytes);

} // namespace sb::testing
