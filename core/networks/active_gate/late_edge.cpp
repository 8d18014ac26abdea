#include "core/networks/active_gate/late_edge.hpp"

#include "core/networks/active_gate/equations.hpp"
#include "core/stack/edges.hpp"

namespace sb::active_gate {
namespace {

constexpr int most_steps = 400;
/// For the coarse steps, and for the ringing with the device's own capacitance that is left out.
constexpr double margin = 1.2;

/// One device, with its gate counted from its own threshold.
struct Switch {
    Voltage gate;
    Voltage voltage;
    Current channel;
    /// The running mean of `channel`. The emitter inductance opposes the difference.
    Current mean;
};

} // namespace

Voltage late_edge_rise(const Stack& s, const Cell& cell, Capacitance others, Charge grounded) {
    const Device& device = s.device;
    const Capacitance own = series_capacitance(cell);
    const Time lag = gate_time_constant(s);
    const Voltage on = std::max(s.on_voltage - device.threshold_voltage, 1e-3 * volt);
    const Voltage off = s.off_voltage - device.threshold_voltage;
    const Resistance emitter = device.emitter_inductance / lag;
    const Conductance gain = 1.0 / (1.0 / device.transconductance + emitter);
    const double miller = ratio(device.miller_capacitance(2.0 * s.share()), device.gate_capacitance());
    const double sensed = ratio(cell.c11, cell.c11 + cell.c12);
    const double feedback = ratio(s.gate_resistance, cell.rg);

    // The step resolves the skew, the gate and the ringing of the feedback.
    const Time ringing = sqrt(own * current_time_constant(s) / (device.transconductance * (feedback + miller)));
    const Time step = std::max((s.gate_skew + lag) / (most_steps / 2.0),
                               std::min({(s.gate_skew + lag) / 24.0, lag / 4.0, ringing / 5.0}));
    const double moved = ratio(step, lag);
    const Inductance inductance =
        std::max(s.stray_inductance + s.n * s.loop_inductance, Inductance(s.n * squared(step) / own));
    const double in_loop = ratio(s.loop_inductance, inductance);
    const double ground = ratio(Capacitance(grounded / s.share()), others);
    // How much of what the others discharge comes down to the late device through the capacitances to ground. No
    // more can come than the lowest of them carries, whose gate Cres holds back least.
    const double slowed =
        1.0 + ratio(Capacitance(device.transconductance * s.gate_resistance * device.miller_capacitance(s.share())),
                    others);
    const double from_ground =
        std::min(ground / (1.0 + ground / s.n),
                 slowed * (1.0 - 1.0 / std::cosh(std::min(30.0, std::sqrt(2.0 * ground / slowed)))));
    const Resistance into_own = step / own;
    const Resistance into_others = step / others;
    const Conductance through_stray = step / inductance;
    const Resistance in_spike = s.loop_inductance / step;

    // Time starts when the other gates reach their threshold.
    const Time late_start = s.gate_skew - lag * std::log(ratio(on - off, on));
    Switch other{.voltage = s.share()};
    Switch late{.gate = on + (off - on) * std::exp(std::min(0.0, ratio(late_start, lag))), .voltage = s.share()};
    Current stack;
    Current in_capacitor;
    // The freewheeling stack of a leg blocks once its diodes have recovered.
    Charge recovering = s.leg ? device.recovery_charge(s.load_current) : Charge{};
    Voltage freewheeling;
    Voltage highest = s.share();
    for (int i = 0; i < most_steps; ++i) {
        const Current before = (s.n - 1.0) * other.channel + late.channel;
        other.channel = std::max(Current{}, gain * (other.gate + emitter * other.mean));
        late.channel = std::max(Current{}, gain * (late.gate - device.threshold_excess() + emitter * late.mean));
        const bool collapsed = other.voltage <= Voltage{} && other.channel > stack;
        other.channel = collapsed ? stack : other.channel;
        stack += through_stray * (s.dc_voltage - (s.n - 1.0) * other.voltage - late.voltage - freewheeling) +
                 in_loop * ((s.n - 1.0) * other.channel + late.channel - before);
        if (!s.leg) {
            stack = std::min(stack, s.load_current);
        } else if (const Current surge = stack - s.load_current; recovering > Charge{}) {
            recovering -= std::max(Current{}, surge) * step;
        } else {
            freewheeling = std::max(Voltage{}, freewheeling + s.n * into_others * surge);
        }

        const Current emptying = other.channel - stack;
        const Current charging = stack + from_ground * std::max(Current{}, emptying) - late.channel;
        const Voltage fall = std::min(other.voltage, Voltage(into_others * emptying / (1.0 + ground / s.n)));
        const Voltage rise = into_own * charging;
        other.voltage -= fall;
        late.voltage += rise;
        highest = std::max(highest, late.voltage + in_spike * (charging - in_capacitor));
        in_capacitor = charging;
        if (late.voltage < 0.9 * s.share() && late.channel > Current{}) {
            break;
        }

        const double driven = std::clamp(static_cast<double>(i + 1) - ratio(late_start, step), 0.0, 1.0);
        const Voltage fed = std::max(Voltage{}, sensed * (late.voltage - s.share()) - (late.gate - off));
        other.gate += (on - other.gate) * moved - miller * fall;
        late.gate += (off + driven * (on - off) - late.gate + feedback * fed) * moved + miller * rise;
        other.mean += (other.channel - other.mean) * moved;
        late.mean += (late.channel - late.mean) * moved;
    }
    return margin * (highest - s.share());
}

} // namespace sb::active_gate
