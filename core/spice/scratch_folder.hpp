#pragma once

#include <filesystem>

namespace sb {

/// A private temporary folder that goes with its owner. It throws a `std::system_error` if it cannot be made.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// Removes those that killed programs have left. The lock of a living owner protects the others.
    static void remove_abandoned();

private:
    std::filesystem::path path_;
    int lock_ = -1;
};

} // namespace sb
