#include "tests/fuzz/targets.hpp"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("SB_FUZZ_TARGET");
    sb::testing::fuzz(target != nullptr ? target : "design", {reinterpret_cast<const char*>(data), size});
    return 0;
}
