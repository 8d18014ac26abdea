#pragma once

#include "core/model/failure.hpp"

#include <filesystem>

namespace sb {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;
/// Of tables, arrays and objects, in any file.
inline constexpr int deepest_nesting = 64;

/// UTF-8 from what editors save: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
/// Windows-1252. Lone carriage returns become line feeds; CRLF stays.
[[nodiscard]] Result<std::string> decode_text(std::string_view bytes);

/// It never reads more than `limit` bytes and one.
[[nodiscard]] Result<std::string> read_bytes(const std::filesystem::path& path, std::size_t limit);
/// The same, decoded.
[[nodiscard]] Result<std::string> read_text_file(const std::filesystem::path& path, std::size_t limit);

[[nodiscard]] tl::unexpected<Failure> too_deeply_nested(int line);

} // namespace sb
