#pragma once

#include "core/model/simulation.hpp"
#include "core/model/stack.hpp"
#include "core/spice/circuit.hpp"

namespace sb::spice {

/// One IGBT and its driver. A network may change these before the stack is wired.
struct Position {
    Conductance transconductance;
    Voltage threshold;
    Voltage drive;
    Node driver_return;
};

/// The test circuit: supply, load, n IGBTs and their drivers, around the network under test.
/// Devices count from 1 at ground, and device 2 is the one with skew. Time starts in the off state.
class Rig {
public:
    Rig(const Evaluation& design, const SimulationRequest& asked);

    [[nodiscard]] static Node collector(int device) { return numbered("n", device); }
    [[nodiscard]] static Node emitter(int device) { return device == 1 ? "0" : collector(device - 1); }
    [[nodiscard]] static Node gate(int device) { return numbered("g", device); }
    [[nodiscard]] static std::string ammeter(int device) { return numbered("Vc", device); }
    static constexpr std::string_view supply = "p";

    /// What each device blocks when the run starts.
    [[nodiscard]] Voltage initial_share() const {
        return request.scenario == Scenario::ramp ? Voltage{} : stack.share();
    }
    [[nodiscard]] bool periodic() const {
        return request.scenario == Scenario::worst || request.scenario == Scenario::late;
    }
    /// When the punctual devices turn on, or the ramp starts.
    [[nodiscard]] Time turn_on() const;
    /// When they turn off, or the ramp ends.
    [[nodiscard]] Time turn_off() const { return turn_on() + event_duration; }
    /// Of one cycle, or of the whole event.
    [[nodiscard]] Time duration() const;
    /// About how long the gates and the devices take over an edge, with the skew.
    [[nodiscard]] Time edge_time() const;

    /// Starts a node at `offset` above the collector of `device`, or above ground for device 0.
    void start(const Node& node, int device, Voltage offset = {});
    /// The state at rest with these voltages across the devices, from S1 up.
    [[nodiscard]] State state_with(const std::vector<Voltage>& device_voltages) const;
    [[nodiscard]] State initial_state() const { return state_with(std::vector(positions.size(), initial_share())); }

    /// Adds another IGBT like the stack's, driven with the punctual ones.
    void add_auxiliary_switch(const std::string& name, const Node& high, const Node& low);
    /// Adds everything but the network. Call it once, after the network is wired.
    void wire_stack();
    /// A diode model that drops `drop` at the current `at`.
    void add_diode_model(const std::string& name, Voltage drop, Current at, Capacitance capacitance);

    const Evaluation& evaluation;
    const SimulationRequest request;
    const Stack stack;
    Circuit circuit;
    std::vector<Position> positions;
    /// The on-time, or the length of the ramp or the fault.
    Time event_duration;
    /// Use the design's load resistance and inductance, where they give its load current.
    bool prefer_passive_load = false;
    /// How many cycles the slowest drift needs to fall by the factor e, at most.
    double settling_cycles = 1.0;
    /// Set where only the capacitors drift, each on its own, and zeners stop them at this voltage.
    std::optional<Voltage> capacitor_ceiling;

private:
    void add_models();
    void add_supply();
    void add_load();
    void add_switch(const std::string& name, const Node& high, const Node& gate_node, const Node& low,
                    const Position& position, bool skewed);

    std::map<Node, std::pair<int, Voltage>> starts_;
};

} // namespace sb::spice
