#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace sb::spice {

struct Command {
    std::filesystem::path program;
    std::vector<std::string> arguments;
    /// As `NAME=value`, on top of our own.
    std::vector<std::string> environment;
    std::filesystem::path folder;
    /// It takes both output streams.
    std::filesystem::path log;
};

/// Empty if no folder of the path has a program of this name.
[[nodiscard]] std::filesystem::path find_on_path(std::string_view name);

/// Gives the exit status, or 128 plus the signal, or nothing if `stop` had the child killed. The child never
/// outlives this program. It throws a `std::system_error` if there can be no child.
[[nodiscard]] std::optional<int> run_process(const Command& command, const std::function<bool()>& stop);

} // namespace sb::spice
