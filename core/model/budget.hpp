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
    simulation,
};

struct CauseInfo {
    Cause cause;
    /// The id of its value in JSON.
    std::string_view id;
    Text label;
    /// How it is found, for the sheet.
    Text method;
};

inline constexpr std::array cause_table{
    CauseInfo{Cause::share, "budget_share", Text::tr("Equal share"),
              Text::tr("The link voltage over the number of devices, at the worst point.")},
    CauseInfo{Cause::tolerance, "budget_tolerance", Text::tr("Tolerance of the parts"),
              Text::tr("The divider with one part at one end of its band and all others at the other.")},
    CauseInfo{Cause::leakage, "budget_leakage", Text::tr("Unequal leakage"),
              Text::tr("What the static voltage gains if this device leaks nothing and all others their most.")},
    CauseInfo{Cause::ground, "budget_ground_capacitance", Text::tr("Capacitance to ground"),
              Text::tr("The charge of the nodes' capacitance to ground, which the devices at the ends of the stack "
                       "take unequally.")},
    CauseInfo{Cause::skew, "budget_skew", Text::tr("Gate skew"),
              Text::tr("Up to I·ts over the least capacitance across the device, for each edge. What the turn-off "
                       "leaves can still be there at turn-on, so this can exceed the skew voltage of one edge.")},
    CauseInfo{Cause::threshold, "budget_threshold", Text::tr("Spread of the threshold"),
              Text::tr("As the skew, for the time that the gate takes over the spread of the threshold.")},
    CauseInfo{Cause::stored_charge, "budget_stored_charge", Text::tr("Spread of stored charge"),
              Text::tr("The spread δ times the charge that an IGBT passes with its channel off, over the "
                       "capacitance across it.")},
    CauseInfo{Cause::recovery, "budget_recovery", Text::tr("Unequal diode recovery"),
              Text::tr("δ·Qrr over the capacitance across the device.")},
    CauseInfo{Cause::settling, "budget_settling", Text::tr("Built up over many cycles"),
              Text::tr("What earlier cycles leave on the capacitors, in the steady state.")},
    CauseInfo{Cause::fault, "budget_fault", Text::tr("Unequal fault currents"),
              Text::tr("From the charge by which the currents of the devices differ in a short circuit.")},
    CauseInfo{Cause::overshoot, "budget_overshoot", Text::tr("Stray overshoot"),
              Text::tr("Up to I·√(Ls/(n·C)); less if the gate is slow, or if the worst edge is the turn-on.")},
    CauseInfo{Cause::loop, "budget_loop_inductance", Text::tr("Snubber-loop inductance"),
              Text::tr("Lloop·dI/dt at the slope that the gate allows, and its share of the overshoot.")},
    CauseInfo{Cause::drops, "budget_drops", Text::tr("Drops across diodes and resistors"),
              Text::tr("At the peak current.")},
    CauseInfo{Cause::feedback, "budget_feedback", Text::tr("Taken off by the gate feedback"),
              Text::tr("What the network takes off by turning the gate on.")},
    CauseInfo{Cause::allowance, "budget_allowance", Text::tr("Model margin"),
              Text::tr("A share of V that was chosen from simulation, not derived.")},
    CauseInfo{Cause::breakdown, "budget_breakdown", Text::tr("Up to the breakdown of the clamp"),
              Text::tr("From the equal share up to the nominal breakdown of the string.")},
    CauseInfo{Cause::gate_charging, "budget_gate_charging", Text::tr("While the clamp charges the gate"),
              Text::tr("The overshoot until the string has charged the gate.")},
    CauseInfo{Cause::simulation, "budget_simulation", Text::tr("Found only in simulation"),
              Text::tr("Simulated peak minus calculated peak.")},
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
    /// With all parts but the equal share scaled down, if the total exceeds `limit`.
    [[nodiscard]] constexpr VoltageBudget limited_to(Voltage limit) const {
        const Voltage share = (*this)[Cause::share];
        VoltageBudget scaled = total() > limit ? *this * ratio(limit - share, total() - share) : *this;
        scaled[Cause::share] = share;
        return scaled;
    }
    /// By their totals, so that `std::max` gives the worse event.
    constexpr bool operator<(const VoltageBudget& other) const { return total() < other.total(); }

private:
    std::array<Voltage, cause_table.size()> parts_{};
};

} // namespace sb
