#pragma once

#include "core/networks/active_gate/corners.hpp"
#include "core/stack/stepped_edge.hpp"

#include <map>
#include <memory>

namespace sb::active_gate {

/// The feedback through `resistor` of a device that rests at `blocking`. Its diode is then at the knee, and
/// C11/(C11 + C12) of any rise appears on the mid node.
[[nodiscard]] stepping::Feedback feedback_from_rest(const Stack& s, const Parts& parts, Resistance resistor,
                                                    Voltage blocking);

/// How far a late device rises at turn-on while its feedback opens its channel, as a function of Rg. That has no
/// closed form, so the edge is stepped: for four values of Rg in each decade, as they are needed, with straight
/// lines between them. Sizing and the plots can then ask for any number of values.
class LateEdge {
public:
    /// Keeps a reference to the stack. Of `parts` only the capacitors count.
    LateEdge(const Stack& s, const Parts& parts, stepping::End end);

    [[nodiscard]] Voltage rise(Resistance feedback);
    /// An edge does not depend on the frequency or the duty cycle. So if `other` is of the same capacitors and end,
    /// at an operating point with the same voltage and current, each node is stepped once for both.
    void share_with(const LateEdge& other);

private:
    [[nodiscard]] Voltage rise_at_node(int node);

    const Stack* s_;
    Parts parts_;
    stepping::End end_;
    std::shared_ptr<std::map<int, Voltage>> nodes_ = std::make_shared<std::map<int, Voltage>>();
};

} // namespace sb::active_gate
