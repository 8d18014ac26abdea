#pragma once

#include "core/units/text.hpp"

namespace sb {

struct ScopeChannel {
    std::string name;
    /// Nothing if the file does not say. If it does, the samples are in volts or amperes.
    std::optional<Unit> unit;
    std::vector<float> samples;
    /// The scope marked samples as beyond its range.
    bool over_range = false;
};

/// What an oscilloscope has recorded, at even steps.
struct Capture {
    double start = 0.0;
    double step = 1.0;
    /// If not, `start` and `step` are in a unit that the file does not name.
    bool in_seconds = false;
    /// All of one length, and at least one.
    std::vector<ScopeChannel> channels;
    /// What was assumed or left out in reading.
    std::vector<Message> remarks;

    [[nodiscard]] std::size_t size() const { return channels.front().samples.size(); }
};

} // namespace sb
