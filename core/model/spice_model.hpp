#pragma once

#include <string>
#include <string_view>

namespace sb {

/// A vendor model of the device, made safe to put into a netlist.
struct SpiceModel {
    static constexpr std::string_view name = "maker";

    /// One subcircuit of that name with the pins `c g e` (collector or drain, gate, emitter or source). It holds
    /// only plain elements and their `.model` cards, and defines no other global name.
    std::string lines;
    bool operator==(const SpiceModel&) const = default;
};

} // namespace sb
