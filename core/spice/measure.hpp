#pragma once

#include "core/spice/recording.hpp"
#include "core/spice/rig.hpp"

namespace sb::spice {

/// Turns the last cycle of a run into a `Simulation`. Networks add their own values through it.
class Meter {
public:
    Meter(const Rig& circuit, const Recording& waves);

    /// Adds the traces, edges, stresses, values and checks that all networks have.
    void measure_stack();
    /// Adds the counterpart of the calculated value with this id.
    void add(std::string_view id, Measure simulated);

    /// Adds the counterpart of `network_loss`, and checks it against any budget.
    void add_loss(Power loss);

    /// The voltage across each element of a part.
    [[nodiscard]] std::vector<Wave> voltages_of(std::string_view part) const;
    [[nodiscard]] Stress stress_of(const std::string& part) const;
    /// Highest less lowest at one time.
    [[nodiscard]] Voltage spread_at(const std::vector<Wave>& waves, double time) const;
    [[nodiscard]] Voltage highest_of(const std::vector<Wave>& waves, Stretch stretch = {}) const;
    [[nodiscard]] Current highest_device_current(Stretch stretch) const;
    [[nodiscard]] Stretch on_state() const {
        return {rig.turn_on().value(), (rig.turn_off() - rig.stack.gate_skew).value()};
    }
    /// From the middle of the on state to the end.
    [[nodiscard]] Stretch around_turn_off() const { return {(rig.turn_on() + rig.event_duration / 2.0).value()}; }
    [[nodiscard]] double end() const { return recording.time().back(); }

    const Rig& rig;
    const Recording& recording;
    std::vector<Wave> device_voltages;
    std::vector<Wave> gate_voltages;
    Wave stack_voltage;
    /// The mean power in all resistors and zeners of the network.
    Power dissipated;
    Simulation result;

private:
    void add_traces();
    void add_stresses();
    void add_edges();
    void add_values_and_checks();
};

} // namespace sb::spice
