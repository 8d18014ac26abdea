#pragma once

#include "core/model/design.hpp"
#include "core/parts/stock.hpp"

#include <filesystem>
#include <memory>

namespace sb {

/// Reads a stock list in CSV, as spreadsheets save it (docs/files.md).
[[nodiscard]] Result<Stock> parse_stock(std::string_view text);

/// Null if the design names no stock list.
[[nodiscard]] Result<std::shared_ptr<const Stock>> load_stock(const Design& design,
                                                              const std::filesystem::path& folder);

} // namespace sb
