#pragma once

#include "core/stack/stepped_cell.hpp"

/// One switching edge, solved step by step for the worst device and the others, which are taken to move as
/// one. It takes some tens of microseconds, and follows what the closed forms of edges.hpp must overstate:
/// effects that do not peak together, and gates that Cres holds back. An edge that rings on, or never ends,
/// gives the peak of its first 4000 steps.
namespace sb::stepping {

/// Where the worst device sits.
enum class End { bottom, top };

struct Setup {
    /// Of the worst device, and of the others.
    Branch worst;
    Branch others;
    End end = End::bottom;
    /// No capacitor lies across the devices. It then matters that a freewheeling stack moves with the midpoint, and
    /// that a tail goes on while the current rings.
    bool bare = false;
};

/// The highest voltage on the worst device or its capacitor, in the stack that switches, and of the one that
/// freewheels in a leg.
struct Peaks {
    Voltage switching;
    Voltage freewheeling;
    /// The highest in any channel of the stack that switches.
    Current current;
};

/// The worst device starts from `blocking`, with `held` on its capacitor, and is driven late. All capacitors
/// of a freewheeling stack start empty.
[[nodiscard]] Peaks turn_on(const Stack& s, const Setup& setup, Voltage blocking, Voltage held);
/// The same from the equal share, until the worst device's own voltage has fallen to half.
[[nodiscard]] Voltage late_peak(const Stack& s, const Setup& setup);
/// The same, only until its channel has caught up.
[[nodiscard]] Voltage turn_on_spike(const Stack& s, const Setup& setup);
/// I + k·(peak − I), with the stepped peak of that turn-on and k = `margins::gate_overshoot`. The closed forms add
/// surges that do not peak together, and are often twice as high.
[[nodiscard]] Current peak_current(const Stack& s, const Setup& setup, Voltage blocking);
/// The worst device is driven early, and all capacitors start empty.
[[nodiscard]] Voltage turn_off(const Stack& s, const Setup& setup);

/// Up to this voltage the closed forms stand alone. No stepped result counts as less, so that the calculated
/// voltage does not jump where stepping sets in.
[[nodiscard]] inline Voltage worthwhile_from(const Stack& s) {
    return margins::closed_forms_alone * s.share();
}
/// Whether stepping could bring a closed form's `stated` voltage down to `limit`.
[[nodiscard]] inline bool worthwhile(const Stack& s, Voltage stated, Voltage limit) {
    return std::min(stated, limit) > worthwhile_from(s);
}
/// What is stated for a stepped rise from `start` to `peak`.
[[nodiscard]] inline Voltage bound(const Stack& s, Voltage start, Voltage peak) {
    return std::max(worthwhile_from(s), start + margins::stepped_rise * (peak - start));
}

/// The closed forms' `rise` from `start`, with all its parts scaled down to a stepped `peak`.
[[nodiscard]] inline VoltageBudget tightened(const VoltageBudget& rise, Voltage start, Voltage peak) {
    return rise.total() > Voltage{} ? rise * std::clamp(ratio(peak - start, rise.total()), 0.0, 1.0) : rise;
}

} // namespace sb::stepping
