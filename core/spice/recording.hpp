#pragma once

#include "core/model/failure.hpp"
#include "core/spice/circuit.hpp"

#include <istream>

namespace sb::spice {

/// Samples in SI units, one for each point in time of a recording.
using Wave = std::vector<double>;

/// A stretch of a recording, in seconds from its start.
struct Stretch {
    double from = 0.0;
    double to = 1e300;
};

/// The vectors of a transient analysis, and measurements on them.
class Recording {
public:
    /// Reads ngspice's raw file. A file that is cut short or holds a non-number is an error.
    [[nodiscard]] static Result<Recording> read(std::istream& raw);

    /// Drops all before `time` and counts from there.
    void start_at(double time);

    [[nodiscard]] const Wave& time() const { return time_; }
    [[nodiscard]] Wave voltage(const Node& plus, const Node& minus) const;
    /// Through an ammeter or an inductor.
    [[nodiscard]] const Wave& current(const std::string& name) const;
    [[nodiscard]] State first_state() const { return state_at(0); }
    [[nodiscard]] State last_state() const { return state_at(time_.size() - 1); }

    [[nodiscard]] double at(const Wave& wave, double time) const;
    [[nodiscard]] double highest(const Wave& wave, Stretch stretch = {}) const;
    [[nodiscard]] double time_of_highest(const Wave& wave, Stretch stretch = {}) const;
    /// The integral of the product of two waves over the whole recording.
    [[nodiscard]] double integral(const Wave& a, const Wave& b) const;
    /// When a wave first passes `level` after the time `after`, in either direction.
    [[nodiscard]] std::optional<double> crossing(const Wave& wave, double level, double after) const;

private:
    [[nodiscard]] State state_at(std::size_t index) const;
    [[nodiscard]] std::size_t index_at(double time) const;

    Wave time_;
    std::map<std::string, Wave> vectors_;
};

} // namespace sb::spice
