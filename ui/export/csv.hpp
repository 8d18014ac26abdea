#pragma once

#include "core/model/chart.hpp"
#include "core/model/simulation.hpp"
#include "ui/tables/table.hpp"

#include <QByteArray>

/// RFC 4180, with commas and decimal points under every locale.
namespace sb::ui {

inline constexpr const char* byte_order_mark = "\xEF\xBB\xBF";

/// Text that a spreadsheet would take for a formula gets an apostrophe in front.
[[nodiscard]] QByteArray csv_text(QString text);
[[nodiscard]] QByteArray csv_number(double value);
[[nodiscard]] QByteArray csv_line(const QByteArrayList& cells);

[[nodiscard]] QByteArray table_csv(const Table& table);
/// One row for each point of each curve, in SI units.
[[nodiscard]] QByteArray chart_csv(const Chart& chart);
/// One column for each trace, in SI units.
[[nodiscard]] QByteArray waveforms_csv(const Simulation& simulation);

} // namespace sb::ui
