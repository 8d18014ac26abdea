#pragma once

#include "core/units/text.hpp"

#include <tl/expected.hpp>

#include <string>
#include <utility>
#include <vector>

namespace sb {

/// One thing that is wrong, and where.
struct Problem {
    Message message;
    /// The design key or the column concerned, if any.
    std::string key;
    /// From 1; 0 if the problem has no line.
    int line = 0;
    /// Set only where the problem lies in another file than the one being worked on.
    std::string file;
    /// The input was left out, as opposed to being wrong.
    bool missing = false;
};

/// Why there is no result.
struct Failure {
    enum class Kind { bad_input, unfinished, interrupted };
    Kind kind = Kind::bad_input;
    std::vector<Problem> problems;
    /// Files that show what went wrong, by name and content.
    std::vector<std::pair<std::string, std::string>> evidence;
};

template <class T>
using Result = tl::expected<T, Failure>;

inline tl::unexpected<Failure> bad_input(std::vector<Problem> problems) {
    return tl::unexpected(Failure{Failure::Kind::bad_input, std::move(problems)});
}

inline tl::unexpected<Failure> bad_input(Message message, std::string_view key = {}, int line = 0) {
    return bad_input(std::vector{Problem{std::move(message), std::string(key), line}});
}

/// The input was sound, but the work could not be done.
inline tl::unexpected<Failure> unfinished(Message message) {
    return tl::unexpected(Failure{Failure::Kind::unfinished, {Problem{std::move(message)}}});
}

inline tl::unexpected<Failure> interrupted() {
    return tl::unexpected(Failure{Failure::Kind::interrupted, {Problem{Text::tr("The operation was cancelled.")}}});
}

} // namespace sb
