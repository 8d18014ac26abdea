#pragma once

#include "core/networks/active_gate/equations.hpp"
#include "core/stack/stepped_cell.hpp"

namespace sb::active_gate {

/// What would lift one device above the equal share if its cell were just the capacitors C11 and C12 in series.
/// `V` is a `VoltageBudget`, or a `Voltage` where only the sum is wanted.
template <class V>
struct Excess {
    /// From unequal capacitors; in a long off state; at turn-off; and in the recovery of a leg.
    V tolerance;
    V at_rest;
    V turn_off;
    V recovery;
    /// The share of that which has arrived when the stack overshoots. The rest comes with the diodes' tail.
    Ratio recovered_early = 1.0;
    /// The overshoots of those two edges, and the rise of a late turn-on.
    V overshoot;
    V surge_overshoot;
    V late;
    /// The most that this turn-on can add once the feedback is counted, and the spike across the loop inductance.
    Voltage late_limit;
    V spike;
    /// The most that each edge adds without the feedback, where it has been stepped.
    Voltage turn_on_limit = unlimited;
    Voltage turn_off_limit = unlimited;
    Voltage recovery_limit = unlimited;
};

/// How far above the equal share a device gets once its cycle repeats.
template <class V>
struct Settled {
    /// Between the edges.
    V resting;
    V peak;
    /// What C11 still holds beyond the others' when the voltage rises.
    Voltage kept;
};

/// Solves the cycle of one device against the rest of the stack (derived; docs/equations.md).
///
/// Let u be how much more C11 holds than in the other cells. Turn-on leaves k = C11/(C11 + C12) of it, the on
/// state a of that, and the off state b. Each edge adds what reaches C11, which is all of the excess until the
/// feedback turns the channel on, and that happens the later, the higher u is. Both branches are linear in u,
/// so the cycle that repeats is the lower of two fixed points.
class Response {
public:
    /// For the cell of that device. `surge` is the current that charges it when it freewheels in a leg.
    Response(const Stack& s, const Cell& cell, Current surge);

    template <class V>
    [[nodiscard]] Settled<V> settle(const Excess<V>& e) const {
        const Voltage kick = std::max(sum(e.turn_off), sum(e.recovery));
        const Voltage steady = sum(e.tolerance) * forgotten_ + (1.0 - b_) * sum(e.at_rest) +
                               (1.0 - k_) * turn_off_.passing * sum(e.late);
        const Voltage unclamped = (steady + (1.0 - k_) * kick) / forgotten_;
        const Voltage room = std::max(turn_off_.held, recovery_.held);
        const Voltage clamped =
            (steady + (1.0 - k_) * (room + turn_off_.passing * kick)) / (forgotten_ - (1.0 - k_) * a_);
        const Voltage u = std::min(unclamped, clamped);

        // The first pulse after a long rest finds all of the static excess on C11.
        const Voltage kept = a_ * std::max(u, k_ * sum(e.at_rest));
        const auto after = [&](const Edge& edge, const V& kicked, const V& overshoot) {
            return limited(e.tolerance + kicked + overshoot,
                           edge.room + kept + (1.0 - k_) * edge.passing * sum(kicked + overshoot));
        };
        const V turned_off = limited(after(turn_off_, e.turn_off, e.overshoot), e.turn_off_limit);
        const V recovered =
            std::max(limited(after(recovery_, e.recovery * e.recovered_early, e.surge_overshoot), e.recovery_limit),
                     after(recovery_, e.recovery, V{}));
        // C12 gives up the rest of the edge through the diode, as far as the off state lasts.
        const Voltage left =
            std::max(Voltage{}, std::min(sum(turned_off), sum(e.tolerance + e.turn_off)) - u) * unrelaxed_;
        const V resting = std::max(e.at_rest, raised(e.tolerance, u + left));
        const V late = limited(e.late, std::min(e.late_limit, e.turn_on_limit));
        return {resting, std::max({turned_off, recovered, resting + late, resting + e.spike}), kept};
    }

    /// The diode and Rg of a cell whose C11 holds `kept` more than in the balanced cycle.
    [[nodiscard]] stepping::Feedback feedback(const Stack& s, Resistance resistor, Voltage kept) const {
        return {feedback_conductance(s, resistor), k_ * (s.share() + kept) - at_share_ + s.forward_voltage, k_};
    }

private:
    struct Edge {
        /// Above the share, where the feedback stops a device whose u is zero.
        Voltage room;
        /// Where it then holds that device, once its channel has taken back the overshoot. Only this reaches C11.
        Voltage held;
        /// The share of the current that the diode, and so C11, still takes then.
        Ratio passing = 0.0;
    };

    static Voltage sum(Voltage voltage) { return voltage; }
    static Voltage sum(const VoltageBudget& budget) { return budget.total(); }
    static Voltage limited(Voltage voltage, Voltage limit) { return std::min(voltage, limit); }
    static VoltageBudget limited(VoltageBudget budget, Voltage limit) {
        budget[Cause::feedback] += std::min(Voltage{}, limit - budget.total());
        return budget;
    }
    static Voltage raised(Voltage /*voltage*/, Voltage level) { return level; }
    static VoltageBudget raised(VoltageBudget budget, Voltage level) {
        budget[Cause::settling] += level - budget.total();
        return budget;
    }

    double k_;
    double a_;
    double b_;
    /// 1 − k·a·b.
    double forgotten_;
    double unrelaxed_;
    /// The mid node, when a balanced device has risen to the equal share.
    Voltage at_share_;
    Edge turn_off_;
    Edge recovery_;
};

} // namespace sb::active_gate
