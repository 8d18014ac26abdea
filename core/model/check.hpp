#pragma once

#include "core/model/field.hpp"

#include <string>
#include <vector>

namespace sb {

/// In order of severity.
enum class Status { pass, warn, fail };

struct Check {
    std::string id;
    Text title;
    Status status = Status::pass;
    /// The distance to the limit as a fraction; negative beyond it.
    double margin = 0.0;
    /// The value, the limit and, unless it passes, what to change.
    Message message;
    /// The input most worth changing.
    const FieldSpec* field = nullptr;
};

/// What a check is about and what it says when its limit is crossed.
struct Rule {
    std::string_view id;
    Text title;
    const FieldSpec* field = nullptr;
    Status severity = Status::fail;
    Message advice;
};

[[nodiscard]] Check check_measure_at_most(const Rule& rule, Measure value, Measure limit);
[[nodiscard]] Check check_measure_at_least(const Rule& rule, Measure value, Measure limit);

template <Quantity Q>
[[nodiscard]] Check check_at_most(const Rule& rule, Q value, Q limit) {
    return check_measure_at_most(rule, value, limit);
}

template <Quantity Q>
[[nodiscard]] Check check_at_least(const Rule& rule, Q value, Q limit) {
    return check_measure_at_least(rule, value, limit);
}

/// Warns where `value` misses a rule of thumb by more than a factor of two.
[[nodiscard]] Check check_rule_of_thumb(const Rule& rule, Measure value, Measure usual);

[[nodiscard]] Status worst_status(const std::vector<Check>& checks);
/// `pass`, `warn` or `fail`, as in JSON.
[[nodiscard]] std::string_view status_id(Status status);

} // namespace sb
