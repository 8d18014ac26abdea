#include "core/verify/trial.hpp"

#include "core/model/fields.hpp"
#include "core/model/spice_model.hpp"
#include "core/spice/ngspice.hpp"
#include "core/stack/edges.hpp"
#include "core/units/strings.hpp"

#include <algorithm>
#include <cmath>

namespace sb::spice {
namespace {

/// Leaves time for other solver options after a run that stalls.
constexpr std::chrono::seconds longest_attempt{5};
constexpr int off_state_samples = 40;

/// The link rises from zero, where any model finds its operating point. Then the gate is on for `width`, and off
/// for as long.
struct TrialPulse {
    explicit TrialPulse(const Stack& s)
        // Long beside the expected edges, so that a model slower than the entered figures still switches.
        : width(std::max({10e-6 * second, Time(20.0 * gate_edge_time(s)), Time(10.0 * s.device.lifetime()),
                          Time(20.0 * s.device.output_capacitance(s.share()) * s.share() / s.load_current)})) {}

    Time width;
    /// Slow enough for the Miller current to leave the gate at its off level.
    Time ramp = 20.0 * width;
    Time turn_on = ramp + width;
    Time turn_off = turn_on + width;
    Time end = turn_off + width;
};

std::string trial_netlist(const Stack& s, const SpiceModel& model, const TrialPulse& pulse, const Solver& solver) {
    Circuit circuit;
    circuit.line({"Vdc p 0 pwl(0 0", number(pulse.ramp), number(s.share()) + ")"});
    if (s.stray_inductance > Inductance{}) {
        circuit.inductor({"", "Lstray"}, "p", "top", s.stray_inductance / s.n);
        circuit.resistor({"", "Rstray"}, "p", "top", stray_damping(s) / s.n);
    } else {
        circuit.ammeter("Vtop", "p", "top");
    }
    circuit.line({"Iload top c", number(s.load_current)});
    circuit.diode({"", "Dfree"}, "c", "top");
    circuit.diode({"", "Dap"}, "0", "c");
    circuit.line({".model fast d(is=" + number(s.load_current / 1e9),
                  "n=2 rs=" + number(Resistance(0.5 * volt / s.load_current)), "cjo=1e-11)"});
    circuit.resistor({"", "Rlead"}, "c", "h", 1e-3 * ohm);
    circuit.line({"XS h g 0", std::string(SpiceModel::name)});
    const std::string edge = number(std::min(driver_edge_time(s), pulse.width / 100.0));
    circuit.line({"Vg d 0 pulse(" + number(s.off_voltage), number(s.on_voltage), number(pulse.turn_on), edge, edge,
                  number(pulse.width), number(2.0 * pulse.end) + ")"});
    circuit.resistor({"", "Rg"}, "d", "g", s.gate_resistance);
    return "StackBalance, the vendor model alone\n" + circuit.text({}) + model.lines + ".options " +
           std::string(solver.options) + " abstol=" + number(solver.resolution * s.load_current) +
           " rshunt=1e11\n.tran " + number(pulse.width / 100.0) + " " + number(pulse.end) + " 0 " +
           number(pulse.width / 5.0) + "\n.end\n";
}

/// Nothing if the device has switched, by the limits of the stack's own checks.
std::optional<Message> switching_fault(const Stack& s, const TrialPulse& pulse, const Recording& recording) {
    const Wave across = recording.voltage("c", "0");
    const auto voltage_at = [&](Time time) { return recording.at(across, time.value()) * volt; };
    for (const Time& time : {pulse.turn_on, pulse.end}) {
        if (voltage_at(time) < 0.9 * s.share()) {
            return Message{
                Text::tr("The device does not turn off: with {0} at its gate, it blocks {1} instead of {2}."),
                {s.off_voltage, voltage_at(time), s.share()}};
        }
    }
    if (voltage_at(pulse.turn_off) > 0.5 * s.share()) {
        return Message{
            Text::tr("The device does not turn on: with {0} at its gate and a load current of {1}, it drops {2}."),
            {s.on_voltage, s.load_current, voltage_at(pulse.turn_off)}};
    }
    return std::nullopt;
}

ModelTrial learned_from(const Recording& recording, const TrialPulse& pulse, std::size_t solver) {
    constexpr std::string_view inside = "v(xs.";
    const auto sampled = [&](const Node& node) {
        const Wave wave = recording.voltage(node, "0");
        Wave samples;
        for (int i = 0; i <= off_state_samples; ++i) {
            samples.push_back(recording.at(wave, pulse.ramp.value() * i / off_state_samples));
        }
        return samples;
    };
    ModelTrial trial{.solver = solver};
    for (const double voltage : sampled("c")) {
        trial.blocked.push_back(voltage * volt);
    }
    for (const auto& [name, value] : recording.first_state()) {
        if (name.starts_with(inside)) {
            const Node node = name.substr(inside.size(), name.size() - inside.size() - 1);
            trial.inner_nodes[node] = sampled("xs." + node);
        }
    }
    return trial;
}

} // namespace

void ModelTrial::complete(State& state, const std::string& instance, Voltage voltage) const {
    // Between two samples, or beyond the first or last two.
    const auto above =
        std::find_if(blocked.begin() + 1, blocked.end() - 1, [&](Voltage at) { return at > voltage; });
    const auto index = static_cast<std::size_t>(above - blocked.begin());
    const double share =
        ratio(voltage - blocked[index - 1], std::max<Voltage>(*above - blocked[index - 1], 1e-3 * volt));
    for (const auto& [node, samples] : inner_nodes) {
        state.try_emplace("v(" + lowered(instance) + "." + node + ")",
                          std::lerp(samples[index - 1], samples[index], share));
    }
}

Failure blamed_on_model(Failure failure, Text summary) {
    if (failure.kind == Failure::Kind::unfinished && ngspice_available()) {
        Problem& problem = failure.problems.front();
        problem.key = fields::spice_model.key;
        problem.message =
            Message(summary)
                .then(problem.message)
                .then(Text::tr(
                    "Try another version of the model, or leave the field empty to simulate from the datasheet."));
    }
    return failure;
}

Result<ModelTrial> try_vendor_model(const Evaluation& evaluation, Deadline deadline, const Progress& progress) try {
    const Stack stack(evaluation.design);
    const TrialPulse pulse(stack);
    const Deadline last = std::min(deadline, Deadline::clock::now() + trial_limit);
    std::optional<Failure> failure;
    std::optional<Failure> not_switching;
    for (std::size_t solver = 0; solver < solvers.size() && (solver == 0 || Deadline::clock::now() < last);
         ++solver) {
        const std::string netlist = trial_netlist(stack, *evaluation.spice_model, pulse, solvers.at(solver));
        const auto recording =
            run_ngspice(netlist, pulse.end, std::min(last, Deadline::clock::now() + longest_attempt), progress);
        if (progress.cancelled()) {
            return interrupted();
        }
        if (!recording) {
            failure = failure.value_or(recording.error());
        } else if (const std::optional<Message> fault = switching_fault(stack, pulse, *recording)) {
            const Message message =
                Message(Text::tr("The vendor model does not switch in a single-device test."))
                    .then(*fault)
                    .then(Text::tr("Check the pin order, the gate voltages and the device ratings."));
            not_switching = not_switching.value_or(Failure{Failure::Kind::unfinished,
                                                           {{message, std::string(fields::spice_model.key)}},
                                                           {{"stack.cir", netlist}}});
        } else {
            return learned_from(*recording, pulse, solver);
        }
    }
    return tl::unexpected(
        not_switching
            ? *not_switching
            : blamed_on_model(*failure, Text::tr("The vendor model does not run in a single-device test.")));
} catch (const std::out_of_range&) { // the result lacks a vector of the circuit
    return unfinished(Text::tr("ngspice left an incomplete or damaged result."));
}

} // namespace sb::spice
