#pragma once

#include "core/units/text.hpp"

#include <array>
#include <optional>

namespace sb {

/// What a component is rated for.
enum class Rated {
    voltage,
    power,
    tolerance,
    average_current,
    rms_current,
    peak_current,
    slew,
    recovery_time,
    pulse_energy
};

struct RatedInfo {
    Rated rated;
    /// As in JSON.
    std::string_view id;
    /// As within a sentence.
    Text label;
    Unit unit;
    /// A component meets the need with this much or less.
    bool at_most = false;
};

inline constexpr std::array rated_table{
    RatedInfo{Rated::voltage, "voltage", Text::tr("voltage"), Unit::volts},
    RatedInfo{Rated::power, "power", Text::tr("power"), Unit::watts},
    RatedInfo{Rated::tolerance, "tolerance", Text::tr("tolerance"), Unit::percent, true},
    RatedInfo{Rated::average_current, "average_current", Text::tr("average current"), Unit::amperes},
    RatedInfo{Rated::rms_current, "rms_current", Text::tr("RMS current"), Unit::amperes},
    RatedInfo{Rated::peak_current, "peak_current", Text::tr("peak current"), Unit::amperes},
    RatedInfo{Rated::slew, "dv_dt", Text::tr("dV/dt"), Unit::volts_per_second},
    RatedInfo{Rated::recovery_time, "recovery_time", Text::tr("recovery time"), Unit::seconds, true},
    RatedInfo{Rated::pulse_energy, "pulse_energy", Text::tr("pulse energy"), Unit::joules},
};

/// The ratings that a component has, or those that it needs. Zero stands for one that is not known or not needed.
struct Ratings {
    Voltage voltage;
    Power power;
    Ratio tolerance = 0.0;
    Current average_current;
    Current rms_current;
    /// Repetitive.
    Current peak_current;
    SlewRate slew;
    Time recovery_time;
    Energy pulse_energy;

    /// For code that treats all ratings alike.
    [[nodiscard]] constexpr std::array<double, rated_table.size()> numbers() const {
        return {voltage.value(),     power.value(),        tolerance,    average_current.value(),
                rms_current.value(), peak_current.value(), slew.value(), recovery_time.value(),
                pulse_energy.value()};
    }
    [[nodiscard]] constexpr std::optional<Measure> operator[](Rated rated) const {
        const auto index = static_cast<std::size_t>(rated);
        const double number = numbers().at(index);
        return number > 0.0 ? std::optional(Measure(number, rated_table.at(index).unit)) : std::nullopt;
    }
    /// Whether that rating is known, and falls short of the one in `needed`.
    [[nodiscard]] constexpr bool lacks(const RatedInfo& which, const Ratings& needed) const {
        const auto index = static_cast<std::size_t>(which.rated);
        return falls_short(which, numbers()[index], needed.numbers()[index]);
    }
    /// The first of `needed` that a known rating falls short of.
    [[nodiscard]] constexpr std::optional<Rated> short_of(const Ratings& needed) const {
        const auto own = numbers();
        const auto wanted = needed.numbers();
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (falls_short(rated_table[i], own[i], wanted[i])) {
                return rated_table[i].rated;
            }
        }
        return std::nullopt;
    }
    [[nodiscard]] static constexpr bool falls_short(const RatedInfo& which, double own, double wanted) {
        constexpr double rounding = 1.0 + 1e-9;
        return own > 0.0 && wanted > 0.0 && (which.at_most ? own > wanted * rounding : own * rounding < wanted);
    }

    bool operator==(const Ratings&) const = default;
};

/// How a component is made, as far as that decides what it can be used for.
enum class Technology {
    unknown,
    polypropylene,
    /// Polyphenylene sulphide, class 1 ceramics and mica, which take pulses as well.
    low_loss,
    /// A film that is not named.
    film,
    polyester,
    ceramic,
    electrolytic,
    non_inductive,
    wirewound,
    fast_recovery,
    schottky,
    standard_recovery,
    zener,
    suppressor,
};

/// What a part has to do, as far as that decides how it must be made.
enum class Job { any, pulse_capacitor, pulse_resistor, steady_resistor, fast_diode, zener, suppressor };

enum class Fitness { unfit, unconfirmed, fit };

[[nodiscard]] Fitness fitness(Technology technology, Job job);
[[nodiscard]] Text technology_name(Technology technology);

} // namespace sb
