#pragma once

#include "core/units/text.hpp"

#include <array>
#include <initializer_list>
#include <numeric>

namespace sb {

/// What puts voltage on the worst device.
enum class Cause {
    share,
    tolerance,
    leakage,
    ground,
    skew,
    threshold,
    stored_charge,
    recovery,
    settling,
    fault,
    overshoot,
    loop,
    drops,
    feedback,
    allowance,
    breakdown,
    gate_charging,
};

struct CauseInfo {
    Cause cause;
    /// The id of its value in JSON.
    std::string_view id;
    Text label;
};

inline constexpr std::array cause_table{
    CauseInfo{Cause::share, "budget_share", Text::tr("Equal share")},
    CauseInfo{Cause::tolerance, "budget_tolerance", Text::tr("Tolerance of the parts")},
    CauseInfo{Cause::leakage, "budget_leakage", Text::tr("Unequal leakage")},
    CauseInfo{Cause::ground, "budget_ground_capacitance", Text::tr("Capacitance to ground")},
    CauseInfo{Cause::skew, "budget_skew", Text::tr("Gate skew")},
    CauseInfo{Cause::threshold, "budget_threshold", Text::tr("Spread of the threshold")},
    CauseInfo{Cause::stored_charge, "budget_stored_charge", Text::tr("Spread of stored charge")},
    CauseInfo{Cause::recovery, "budget_recovery", Text::tr("Unequal diode recovery")},
    CauseInfo{Cause::settling, "budget_settling", Text::tr("Built up over many cycles")},
    CauseInfo{Cause::fault, "budget_fault", Text::tr("Unequal fault currents")},
    CauseInfo{Cause::overshoot, "budget_overshoot", Text::tr("Stray overshoot")},
    CauseInfo{Cause::loop, "budget_loop_inductance", Text::tr("Loop inductance")},
    CauseInfo{Cause::drops, "budget_drops", Text::tr("Drops across diodes and resistors")},
    CauseInfo{Cause::feedback, "budget_feedback", Text::tr("Taken off by the gate feedback")},
    CauseInfo{Cause::allowance, "budget_allowance", Text::tr("Allowance for what the equations leave out")},
    CauseInfo{Cause::breakdown, "budget_breakdown", Text::tr("Up to the breakdown of the clamp")},
    CauseInfo{Cause::gate_charging, "budget_gate_charging", Text::tr("While the clamp charges the gate")},
};

/// A device's voltage in one event, as a sum of named parts.
class VoltageBudget {
public:
    constexpr VoltageBudget() = default;
    constexpr VoltageBudget(std::initializer_list<std::pair<Cause, Voltage>> parts) {
        for (const auto& [cause, voltage] : parts) {
            (*this)[cause] += voltage;
        }
    }

    constexpr Voltage& operator[](Cause cause) { return parts_[static_cast<std::size_t>(cause)]; }
    constexpr Voltage operator[](Cause cause) const { return parts_[static_cast<std::size_t>(cause)]; }
    [[nodiscard]] constexpr Voltage total() const {
        return std::accumulate(parts_.begin(), parts_.end(), Voltage{});
    }

    constexpr VoltageBudget operator+(VoltageBudget other) const {
        for (std::size_t i = 0; i < parts_.size(); ++i) {
            other.parts_[i] += parts_[i];
        }
        return other;
    }
    constexpr VoltageBudget operator*(double factor) const {
        VoltageBudget scaled = *this;
        for (Voltage& part : scaled.parts_) {
            part *= factor;
        }
        return scaled;
    }
    /// By their totals, so that `std::max` gives the worse event.
    constexpr bool operator<(const VoltageBudget& other) const { return total() < other.total(); }

private:
    std::array<Voltage, cause_table.size()> parts_{};
};

} // namespace sb
