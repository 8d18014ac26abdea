#pragma once

#include "core/model/field.hpp"

#include <optional>
#include <string>
#include <vector>

namespace sb {

enum class PartKind { resistor, capacitor, inductor, zener, diode, transistor, transformer };

/// The worst that a part has to bear. Zero where a stress does not apply.
struct Stress {
    Voltage voltage;
    Power power;
    Current peak_current;
    Current rms_current;
    Energy pulse_energy;
    /// With nominal parts and no skew, for comparison.
    Power nominal_power;

    /// Takes on each stress of `other` that is higher.
    void raise_to(const Stress& other);
};

/// One kind of physical component among those that make up a part.
struct Piece {
    std::optional<Measure> value;
    Ratio tolerance = 0.0;
    int count = 1;
    /// On one component.
    Stress stress;
    std::optional<Voltage> voltage_rating;
    std::optional<Power> power_rating;
    /// From the stock list; never invented.
    std::string manufacturer;
    std::string part_number;
    std::optional<double> price;
};

/// How a part is put together from components.
struct Build {
    std::vector<Piece> pieces;
    /// The value that the nominal pieces give together.
    double value = 0.0;
    /// How they are wired, with `{0}` for piece 0, `+` for series and `∥` for parallel. Empty for one component.
    std::string wiring;
    /// The part is `in_parallel` strings of `in_series` copies of the wiring.
    int in_series = 1;
    int in_parallel = 1;
    /// False if the stock list cannot supply the part, or if it would take too many components.
    bool available = true;
    /// The stock list lacks a rating, so the piece shows the one it needs.
    bool unrated = false;

    [[nodiscard]] int component_count() const;
};

/// The nominal values that meet a part's bounds at every tolerance corner.
struct Allowed {
    std::optional<Measure> min;
    std::optional<Measure> max;
};

/// A position in the network, such as C11, for all devices.
struct Part {
    std::string name;
    PartKind kind = PartKind::resistor;
    /// The kind of component to buy, with any further specification.
    Message description;
    /// The reference of copy i, with `#` in place of i.
    std::string reference;
    /// How many the stack has; none if the part is not fitted.
    int quantity = 1;
    /// A diode string has at least this many.
    int least_in_series = 1;
    /// The i of the first copy.
    int first_number = 1;
    Stress stress;

    /// The input that pins the part; null if it has no value to choose.
    const FieldSpec* field = nullptr;
    std::optional<Measure> value;
    Ratio tolerance = 0.0;
    bool pinned = false;
    Allowed allowed;
    /// The value to buy, where the circuit already provides some of `value`.
    std::optional<Measure> value_to_buy;
    /// The maker's type, where the user named one.
    std::string type_name;
    /// Set where the rating is an input and not a choice.
    std::optional<Voltage> given_rating;
    /// Set where the network decides how the part is put together. Only the ratings are then left to choose.
    std::optional<Build> given_build;
    Build build;
};

/// The value and tolerance of each part that has one.
class PartValues {
public:
    template <Quantity Q>
    [[nodiscard]] Toleranced<Q> operator[](const Field<Q>& field) const {
        const Toleranced<double> found = untyped(field);
        return {Q::from_value(found.nominal), found.tolerance};
    }
    template <Quantity Q>
    void set(const Field<Q>& field, Toleranced<Q> value) {
        set_untyped(field, {value.nominal.value(), value.tolerance});
    }

    /// For code that treats all parts alike. The number is in the field's unit.
    [[nodiscard]] Toleranced<double> untyped(const FieldSpec& field) const;
    void set_untyped(const FieldSpec& field, Toleranced<double> value);

private:
    std::vector<std::pair<const FieldSpec*, Toleranced<double>>> values_;
};

} // namespace sb
