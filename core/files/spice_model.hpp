#pragma once

#include "core/model/failure.hpp"

#include <filesystem>

namespace sb {

/// A maker's model of the device, made safe to put into a netlist.
struct SpiceModel {
    /// Circuit lines only. They define `.subckt maker c g e` (collector or drain, gate, emitter or source) and all
    /// it needs; every other global name in them starts with `maker_`, so nothing collides with the test circuit.
    std::string lines;
    /// ngspice must read them in its PSpice compatibility mode.
    bool pspice = false;
    bool operator==(const SpiceModel&) const = default;
};

/// `subcircuit` may be empty if the text has just one candidate. A problem's line is a line of `text`.
[[nodiscard]] Result<SpiceModel> parse_spice_model(std::string_view text, std::string_view subcircuit);
/// Its problems name the file.
[[nodiscard]] Result<SpiceModel> read_spice_model(const std::filesystem::path& path, std::string_view subcircuit);

} // namespace sb
