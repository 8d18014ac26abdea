#pragma once

#include "core/model/failure.hpp"
#include "core/model/field.hpp"

#include <optional>
#include <utility>
#include <vector>

namespace sb {

/// The inputs that the user gave, for all networks. Every value in it is within its field's range.
class Design {
public:
    /// The given value; null if the user gave none.
    [[nodiscard]] const FieldValue* given(const FieldSpec& field) const;
    /// The given value, or else the default.
    [[nodiscard]] std::optional<FieldValue> value(const FieldSpec& field) const;
    [[nodiscard]] std::optional<Measure> measure(const FieldSpec& field) const;
    /// In the order in which they were given.
    [[nodiscard]] FieldList given_fields() const;
    /// The line of the file that gave the value, or 0.
    [[nodiscard]] int line(const FieldSpec& field) const;
    [[nodiscard]] Problem problem(const FieldSpec& field, Message message) const;

    template <class T>
    [[nodiscard]] std::optional<T> find(const Field<T>& field) const {
        const auto found = value(field);
        if (!found) {
            return std::nullopt;
        }
        if constexpr (std::is_same_v<T, std::string>) {
            return std::get<std::string>(*found);
        } else {
            return from_number<T>(std::get<Measure>(*found).value);
        }
    }

    /// For fields that are required or have a default. Any other gives zero while it is empty.
    template <class T>
    [[nodiscard]] T get(const Field<T>& field) const {
        return find(field).value_or(T{});
    }

    template <class Q>
    [[nodiscard]] std::vector<Q> list(const Field<Q>& field) const {
        std::vector<Q> items;
        if (const FieldValue* found = given(field)) {
            for (const Measure item : std::get<std::vector<Measure>>(*found)) {
                items.push_back(from_number<Q>(item.value));
            }
        }
        return items;
    }

    void set(const FieldSpec& field, FieldValue value, int line = 0);
    void erase(const FieldSpec& field);

    /// Whether results computed for `other` hold for this design too.
    [[nodiscard]] bool same_physics(const Design& other) const;
    bool operator==(const Design& other) const;

private:
    struct Entry {
        const FieldSpec* field;
        FieldValue value;
        int line;
    };
    [[nodiscard]] const Entry* entry(const FieldSpec& field) const;
    [[nodiscard]] bool contained_in(const Design& other, bool physical_only) const;

    std::vector<Entry> entries_;
};

/// Those of `fields` that have neither a value nor a default. A transfer curve takes the place of gfs.
[[nodiscard]] FieldList left_out(const Design& design, FieldList fields);
/// A problem for each of `fields` that has neither a value nor a default.
[[nodiscard]] std::vector<Problem> missing_inputs(const Design& design, const FieldList& fields);

} // namespace sb
