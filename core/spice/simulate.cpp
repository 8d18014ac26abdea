#include "core/spice/simulate.hpp"

#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/spice/measure.hpp"
#include "core/spice/ngspice.hpp"
#include "core/spice/settling.hpp"

#include <algorithm>
#include <cmath>

namespace sb {
namespace {

using namespace spice;
using Clock = std::chrono::steady_clock;

/// The first cycle of each run lets the fast transients of a restart die away; the second is measured.
constexpr int cycles_per_run = 2;
constexpr int most_runs = 30;

/// Tried in turn while ngspice gives up. They differ in how it steps, not in the circuit.
constexpr std::array<std::string_view, 4> solver_options{
    "method=gear abstol=1e-5 vntol=1e-3 chgtol=1e-12 reltol=1e-4 itl4=100",
    "method=gear abstol=1e-4 vntol=1e-2 chgtol=1e-10 reltol=2e-4 itl4=200",
    "method=gear maxord=1 abstol=1e-3 vntol=1e-2 chgtol=1e-10 reltol=1e-4 itl4=200",
    "method=gear abstol=1e-2 vntol=1e-1 chgtol=1e-9 reltol=1e-3 itl4=500"};

std::vector<Problem> unfit_for_simulation(const Evaluation& evaluation, const SimulationRequest& request) {
    const Design& design = evaluation.design;
    std::vector<Problem> problems = missing_inputs(design, simulation_fields());
    if (!problems.empty()) {
        return problems;
    }
    if (design.get(fields::devices) > most_simulated_devices) {
        problems.push_back(design.problem(fields::devices, {Text::tr("A simulation takes at most {0} devices."),
                                                            {count(most_simulated_devices)}}));
    }
    const Capacitance reverse = design.get(fields::reverse_capacitance);
    if (reverse >= std::min(design.get(fields::input_capacitance), design.get(fields::output_capacitance))) {
        problems.push_back(
            design.problem(fields::reverse_capacitance,
                           Text::tr("Cres is a part of both Cies and Coes, so it must be smaller than each.")));
    }
    if (design.get(fields::on_voltage) <= design.get(fields::threshold_voltage)) {
        problems.push_back(
            design.problem(fields::on_voltage, {Text::tr("The on level must exceed the threshold voltage of {0}."),
                                                {design.get(fields::threshold_voltage)}}));
    }
    if (request.scenario == Scenario::short_circuit && !evaluation.network->covers_short_circuit) {
        problems.push_back(design.problem(
            network_field(), Text::tr("This network does not cover a short circuit, so it has no such scenario.")));
    }
    return problems;
}

void wire(Rig& rig) {
    rig.circuit.line({"* Balancing network"});
    rig.evaluation.network->wire(rig);
    rig.wire_stack();
}

std::string deck(const Rig& rig, const State& state, int cycles, std::string_view options) {
    const Time length = rig.duration();
    const Time step = std::min(length / 100.0, std::max(length / 2000.0, rig.event_duration / 20.0));
    // A tiny first step drowns the currents of large capacitors at kilovolts in rounding error.
    const Time first_step = std::min(step, rig.turn_on());
    // The shunt from each node to ground helps the solver. It must leak far less than any real resistor.
    const Resistance shunt = std::max(1e11 * ohm, Resistance(rig.stack.dc_voltage / (2e-9 * ampere)));
    return "StackBalance " + std::string(rig.evaluation.network->id) + ", " + std::to_string(rig.stack.devices) +
           " devices, scenario " + std::string(scenario_info(rig.request.scenario).id) +
           (rig.request.bare ? ", bare" : "") + "\n" + rig.circuit.text(state) + ".options " +
           std::string(options) + " rshunt=" + number(shunt) + "\n.tran " + number(first_step) + " " +
           number(length * static_cast<double>(cycles)) + " " +
           number(std::max(Time{}, length * (cycles - 1.0) - 2.0 * step)) + " " + number(step) + " uic\n";
}

/// Keeps to the first solver options that work.
class Runner {
public:
    Runner(const Rig& rig, const Progress& progress)
        : rig_(rig), progress_(progress),
          deadline_(Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                       std::chrono::duration<double>(rig.request.time_limit.value()))) {}

    /// The last of `cycles` cycles from `state`.
    Result<Recording> run(const State& state, int cycles) {
        while (true) {
            auto recording = run_ngspice(deck(rig_, state, cycles, solver_options.at(options_)) + ".end\n",
                                         rig_.duration() * static_cast<double>(cycles), deadline_, progress_);
            if (recording) {
                recording->start_at(rig_.duration().value() * (cycles - 1));
            }
            if (recording || progress_.cancelled() || Clock::now() > deadline_ ||
                options_ + 1 == solver_options.size()) {
                return recording;
            }
            ++options_;
        }
    }

private:
    const Rig& rig_;
    const Progress& progress_;
    Clock::time_point deadline_;
    std::size_t options_ = 0;
};

Simulation measured(const Rig& rig, const Recording& recording, int cycles, bool settled) {
    Meter meter(rig, recording);
    meter.measure_stack();
    if (!rig.request.bare && rig.request.scenario != Scenario::ramp) {
        rig.evaluation.network->measure(meter);
    }
    meter.result.cycles = cycles;
    meter.result.settled = settled;
    if (!settled) {
        meter.result.checks.push_back(
            {"simulated_settling",
             Text::tr("Simulated steady state"),
             Status::warn,
             0.0,
             {Text::tr("The waveforms did not repeat within {0} cycles. The peaks may still grow."),
              {count(cycles)}}});
    }
    return std::move(meter.result);
}

Result<Simulation> run_until_settled(const Rig& rig, Progress& progress) {
    const std::unique_ptr<Settling> settling = make_settling(rig);
    Runner runner(rig, progress);
    const int cycles = rig.periodic() ? cycles_per_run : 1;
    for (int run = 1;; ++run) {
        const auto recording = runner.run(run == 1 ? rig.initial_state() : settling->next, cycles);
        if (!recording) {
            return tl::unexpected(recording.error());
        }
        const bool settled =
            !rig.periodic() || settling->observe(recording->first_state(), recording->last_state());
        progress.report(settled ? 1.0 : 1.0 - std::pow(0.7, run));
        if (settled || run == most_runs) {
            return measured(rig, *recording, run * cycles, settled);
        }
    }
}

} // namespace

std::vector<Scenario> scenarios_of(const Network& network) {
    std::vector<Scenario> scenarios{Scenario::worst, Scenario::late, Scenario::ramp};
    if (network.covers_short_circuit) {
        scenarios.push_back(Scenario::short_circuit);
    }
    return scenarios;
}

std::vector<Scenario> verifying_scenarios(const Network& network) {
    std::vector<Scenario> scenarios = scenarios_of(network);
    std::erase_if(scenarios, [](Scenario each) { return each == Scenario::late || each == Scenario::ramp; });
    return scenarios;
}

Result<Simulations> simulate_each(const Evaluation& evaluation, const std::vector<Scenario>& scenarios,
                                  SimulationRequest request, Progress& progress) {
    Simulations all;
    const auto share = [&](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(scenarios.size());
    };
    for (const Scenario scenario : scenarios) {
        Progress step(progress, share(all.size()), share(all.size() + 1));
        request.scenario = scenario;
        auto one = simulate(evaluation, request, step);
        if (!one) {
            return tl::unexpected(one.error());
        }
        all.push_back(std::make_shared<const Simulation>(std::move(*one)));
    }
    return all;
}

Result<std::string> netlist(const Evaluation& evaluation, const SimulationRequest& request) {
    if (auto problems = unfit_for_simulation(evaluation, request); !problems.empty()) {
        return bad_input(std::move(problems));
    }
    Rig rig(evaluation, request);
    wire(rig);
    // On its own the circuit has to wait for its steady state.
    const int cycles =
        rig.periodic() ? static_cast<int>(std::clamp(std::ceil(4.0 * rig.settling_cycles), 2.0, 100.0)) : 1;
    const Time stop = rig.duration() * static_cast<double>(cycles);
    std::string text = deck(rig, rig.initial_state(), cycles, solver_options.front());
    for (int i = 1; i <= rig.stack.devices; ++i) {
        const std::string across =
            i == 1 ? "v(n1)" : "par('v(" + Rig::collector(i) + ")-v(" + Rig::emitter(i) + ")')";
        text += ".meas tran " + numbered("s", i, "_peak_voltage") + " max " + across +
                " from=" + number(stop - rig.duration()) + " to=" + number(stop) + "\n";
    }
    return text + ".end\n";
}

Result<Simulation> simulate(const Evaluation& evaluation, const SimulationRequest& request, Progress& progress) {
    if (auto problems = unfit_for_simulation(evaluation, request); !problems.empty()) {
        return bad_input(std::move(problems));
    }
    Rig rig(evaluation, request);
    wire(rig);
    try {
        return run_until_settled(rig, progress);
    } catch (const std::out_of_range&) { // the result lacks a vector of the circuit
        return unfinished(Text::tr("ngspice left an incomplete or damaged result."));
    }
}

} // namespace sb
