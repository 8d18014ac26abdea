#pragma once

#include "core/model/chart.hpp"
#include "core/model/check.hpp"
#include "core/model/design.hpp"
#include "core/model/part.hpp"
#include "core/model/sources.hpp"

#include <memory>

namespace sb {

struct Network;
struct Simulation;

/// The one description of a calculated value.
struct Equation {
    /// The key in JSON.
    std::string_view id;
    Text label;
    /// What later formulas call the result.
    std::string_view symbol;
    /// With each symbol in braces, as in `{I}·{tf}/(2·{V})`. Empty where `note` gives the method.
    std::string_view formula;
    Source source;
    Text note;
};

struct Value {
    Equation equation;
    Measure result;
};

/// A value for each device, in the order of the schematic.
struct DeviceValues {
    Equation equation;
    std::vector<Measure> results;
};

/// All that is known about one design. Every view and export shows this and computes nothing.
struct Evaluation {
    Design design;
    const Network* network = nullptr;
    PartValues part_values;
    std::vector<Part> parts;
    std::vector<Value> values;
    std::vector<DeviceValues> device_values;
    std::vector<Check> checks;
    /// The design windows.
    std::vector<Chart> windows;
    /// Plots of the statistical studies that the network needs.
    std::vector<Chart> spreads;
    /// The simulations of exactly this design.
    std::vector<std::shared_ptr<const Simulation>> simulations;
    /// Numbers that the formulas use in place of, or beside, the inputs and values.
    std::vector<std::pair<std::string_view, Measure>> symbols;

    /// The most that an IGBT carries, if that is more than the load current.
    Current device_current;

    // The figures by which networks are compared.
    Voltage peak_voltage;
    Power loss;
    Energy stored_energy;

    [[nodiscard]] Status status() const { return worst_status(checks); }
    /// Whether a simulation counts in the checks, which one without the network does not.
    [[nodiscard]] bool simulated() const;
    /// The components in the whole stack, without its IGBTs.
    [[nodiscard]] int component_count() const;
    [[nodiscard]] const Value* find_value(std::string_view id) const;
    [[nodiscard]] const Check* find_check(std::string_view id) const;
    [[nodiscard]] const Part* find_part(std::string_view name) const;

    void add(const Equation& equation, Measure result) { values.push_back({equation, result}); }
    void add(Check check) { checks.push_back(std::move(check)); }
};

} // namespace sb
