#pragma once

#include "core/networks/active_gate/late_edge.hpp"
#include "core/networks/active_gate/response.hpp"

#include <map>

namespace sb::active_gate {

/// The voltages of the worst device, which has the least capacitance and the most Rg, and has been early in
/// every cycle so far. What the edges bring depends on the capacitors alone, and is worked out once for them.
class Cycle {
public:
    /// Keeps a reference to the stack. The functions below take no other capacitors than these.
    Cycle(const Stack& s, const Parts& parts);

    [[nodiscard]] DeviceVoltages voltages(const Parts& parts);
    /// The sum of `voltages`, far more quickly; where edges are stepped, it may be higher. Nothing if it exceeds
    /// `limit`.
    [[nodiscard]] std::optional<Voltage> worst_within(const Parts& parts, Voltage limit);
    [[nodiscard]] bool stays_within(const Parts& parts, Voltage limit);
    /// The largest nominal Rg that holds the worst voltage to `limit`; zero if none does. Each step halves the
    /// error.
    [[nodiscard]] Resistance rg_max(Parts parts, Voltage limit, int steps);
    /// With the cycle of the same capacitors at another operating point; see `LateEdge::share_with`.
    void share_edges_with(const Cycle& other);

private:
    /// An end of the stack.
    struct End {
        stepping::End place = stepping::End::bottom;
        Excess<VoltageBudget> parts;
        Excess<Voltage> sums;
        LateEdge late;
        std::optional<Excess<Voltage>> stepped;
    };

    /// Its sums, limited to what stepping finds without the feedback.
    [[nodiscard]] Excess<Voltage>& stepped(End& end) const;
    /// With the feedback in the stepped edges. That depends on every part, and so is too slow for a search.
    [[nodiscard]] Voltage peak_with_feedback(const Parts& parts, const Response& response);
    /// The peak, or a bound that lies on the same side of `least` to `most`, where that spares solving the edge.
    [[nodiscard]] Voltage peak(const Parts& parts, Voltage least, Voltage most);
    [[nodiscard]] Voltage highest_of(const Parts& parts, const Response& response, const Interval<Voltage>& wanted,
                                     bool step);

    const Stack& s_;
    Parts capacitors_;
    Current surge_;
    Voltage link_limit_;
    VoltageBudget base_;
    VoltageBudget at_first_;
    std::vector<End> ends_;
};

/// The cycles of the heaviest operating points, kept for each pair of capacitors that has been asked for.
class Cycles {
public:
    explicit Cycles(const OperatingRange& range) : range_(range) {}

    /// As those of `Cycle`, over the range.
    [[nodiscard]] std::optional<Voltage> worst_within(const Parts& parts, Voltage limit);
    [[nodiscard]] bool stay_within(const Parts& parts, Voltage limit);

private:
    /// Whether `holds` at every point. The one that failed last is tried first, which spares most of the others.
    template <class Test>
    [[nodiscard]] bool all(const Parts& parts, Test holds);

    const OperatingRange& range_;
    std::map<std::pair<Capacitance, Capacitance>, std::map<std::size_t, Cycle>> cycles_;
    std::size_t hardest_ = 0;
};

} // namespace sb::active_gate
