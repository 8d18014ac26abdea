#pragma once

#include "core/stack/edges.hpp"
#include "core/stack/stepping.hpp"

namespace sb::stepping {

/// The line that a channel follows in the next step, if it now carries `current`. The tangent at zero is flat and
/// would never let it start, so a small part of the load current is the least that counts.
[[nodiscard]] inline TransferLine tangent_near(const TransferCurve& curve, Current current, const Stack& s) {
    return curve.tangent_at(std::max(current, 0.05 * s.load_current));
}

/// A path from the collector's side into the gate, which conducts once `sensed` times a voltage stands `level`
/// above the gate.
struct Feedback {
    Conductance conductance;
    Voltage level;
    double sensed = 1.0;
};

/// A string of zeners from the collector into the gate: `knee`, and `bridged` more with a capacitor across it.
struct Clamp {
    /// Zero for none.
    Resistance resistance;
    Voltage knee;
    Capacitance capacitance;
    Voltage bridged;
};

/// What a network puts across one device, behind the loop inductance.
struct Branch {
    Capacitance capacitance;
    Coupling coupling = Coupling::through_diode;
    Resistance resistance;
    /// It senses the capacitor's voltage.
    Feedback feedback;
    Clamp clamp;
};

/// One device with its driver and its branch: the model of core/device/subcircuit.cpp, with sharp knees.
/// In each step its current is a few straight lines over its voltage.
class Cell {
public:
    Cell(const Stack& s, const Branch& branch, bool worst);

    /// Starts it off, with `held` on its capacitor.
    void block(Voltage voltage, Voltage held);
    /// Starts it on, with the load current in its channel.
    void conduct();
    /// Starts it off, with the load current in its diode.
    void freewheel();
    /// Its driver goes to `level` at `time`.
    void drive(Voltage level, Time time);

    void prepare(const Step& step);
    /// The line that holds at this voltage, and a number that tells it from the other lines.
    [[nodiscard]] std::pair<Line, unsigned> line_at(Voltage voltage) const;
    /// By how much a step to this voltage departs from a straight course, as a part of the share or the swing.
    [[nodiscard]] double bend(const Step& step, Voltage voltage) const;
    void finish(const Step& step, Voltage voltage);

    [[nodiscard]] const Tracked<Voltage>& voltage() const { return voltage_; }
    /// On a capacitor behind a diode, which the loop inductance can charge beyond the device's own peak.
    [[nodiscard]] Voltage held() const {
        return branch_.coupling == Coupling::through_diode ? capacitor_.now : Voltage{};
    }
    [[nodiscard]] Current channel() const { return channel_; }
    /// An IGBT's stored charge, as the current that would have built it up.
    [[nodiscard]] Current stored() const { return stored_.now; }

private:
    [[nodiscard]] Current channel_at(Voltage voltage) const;

    const Stack* s_;
    Branch branch_;
    /// Of the channel alone, without an IGBT's tail.
    TransferCurve transfer_;
    /// Its stored charge, as a share of the typical.
    Ratio charge_;
    Conductance fully_on_;
    Conductance gate_path_;
    Frequency gate_rate_;
    Resistance emitter_;
    Resistance loop_damping_;
    /// With no voltage across them; the last is that of the stored charge, for each ampere.
    Capacitance miller_;
    Capacitance output_;
    Capacitance swept_;
    Time recovery_time_;
    Voltage from_;
    Voltage to_;
    Time edge_;

    Tracked<Voltage> voltage_;
    Tracked<Voltage> gate_;
    Tracked<Charge> in_miller_;
    Tracked<Current> mean_;
    Tracked<Current> stored_;
    Tracked<Current> recovering_;
    Tracked<Current> in_loop_;
    Tracked<Voltage> capacitor_;
    Voltage bridged_;
    Current channel_;

    /// Of the step under way.
    struct Lines {
        /// The gate is `gate` plus `gate_share` of the device's voltage.
        Voltage gate;
        double gate_share = 0.0;
        Charge miller_offset;
        Capacitance miller;
        Line always;
        Line channel;
        Line sweep;
        Line branch;
        Line clamp;
        Conductance diode;
        Resistance loop;
        Current stored;
    } lines_;
};

} // namespace sb::stepping
