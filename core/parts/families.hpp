#pragma once

#include "core/parts/stock.hpp"

namespace sb {

/// How a resistor gets rid of its heat. Zero stands for what its datasheet does not give.
struct Cooling {
    /// What it stands without a heat sink, in air of 25 °C. Zero if its rating needs no heat sink.
    Power in_free_air;
    ThermalResistance to_case;
    Temperature hottest;
    bool needs_heat_sink = false;
};

/// Which values of its range a maker lists.
enum class Listed { all, e6, own };

/// A maker's series, or the part of one that has the same ratings.
struct Family {
    std::string_view maker;
    std::string_view name;
    /// The datasheet that the figures were read in.
    std::string_view source;
    PartKind kind = PartKind::resistor;
    Technology technology = Technology::unknown;
    /// In ohms, farads or volts of breakdown.
    double least = 0.0;
    double most = 0.0;
    Ratings ratings;
    Listed listed = Listed::all;
    Cooling cooling;
    /// Of a diode: what its repetitive peak current is held to where none is printed, and its hot leakage.
    Current assumed_peak;
    Current leakage;
    /// Of a suppressor, for a pulse of 10/1000 µs.
    Power pulse_power;

    /// How large one is, beside a small leaded component, which counts as one.
    [[nodiscard]] double bulk() const;
    [[nodiscard]] bool lists(double value) const;
};

/// Within each kind, the smaller ones first.
[[nodiscard]] std::span<const Family> families(PartKind kind);

} // namespace sb
