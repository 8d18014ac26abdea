#include "core/verify/runner.hpp"

#include "core/model/fields.hpp"
#include "core/model/spice_model.hpp"
#include "core/networks/network.hpp"
#include "core/rig/measure.hpp"
#include "core/spice/ngspice.hpp"
#include "core/verify/settling.hpp"

#include <algorithm>
#include <cmath>

namespace sb::spice {
namespace {

constexpr int coarse_restarts = 10;
constexpr int most_restarts = 30;

struct Solver {
    std::string_view options;
    /// The smallest current that counts, as a share of the load current. Following ringing further down
    /// takes four times as long and moves no peak by more than 0.2 %.
    double resolution;
};

/// Tried in turn while ngspice gives up. They differ in how it steps. The last also puts 0.1 pF on every node,
/// which carries the freewheeling stack of a leg through the moment when all its currents vanish.
constexpr std::array solvers{Solver{"method=gear vntol=1e-3 chgtol=1e-11 reltol=3e-4 itl4=100", 2e-4},
                             Solver{"method=gear vntol=1e-2 chgtol=1e-10 reltol=2e-4 itl4=200", 2e-5},
                             Solver{"method=gear maxord=1 vntol=1e-2 chgtol=1e-10 reltol=1e-4 itl4=200", 2e-4},
                             Solver{"method=gear vntol=1e-1 chgtol=1e-9 reltol=1e-3 itl4=500", 1e-3},
                             Solver{"method=gear vntol=1e-3 chgtol=1e-11 reltol=3e-4 itl4=100 cshunt=1e-13", 2e-4}};

void wire(Rig& rig) {
    rig.circuit.line({"* Balancing network"});
    rig.evaluation.network->wire(rig);
    rig.wire_stack();
}

Syntax syntax_of(const Rig& rig) {
    return rig.evaluation.spice_model && rig.evaluation.spice_model->pspice ? Syntax::pspice : Syntax::spice;
}

/// Our own model starts from a state that we give in full. Of a maker's we do not know the inside, so ngspice
/// first tries to find that from the charges of the network, and only then starts it empty.
std::size_t attempts_for(const Rig& rig) {
    return solvers.size() * (rig.evaluation.spice_model ? 2 : 1);
}

std::string deck(const Rig& rig, const State& state, int cycles, std::size_t attempt, bool fine = false) {
    const Solver& solver = solvers.at(attempt % solvers.size());
    const bool whole_state = attempt + solvers.size() >= attempts_for(rig);
    const Time length = rig.duration();
    const Time step = std::min(length / 100.0, std::max(length / 2000.0, rig.event_duration / 20.0));
    // A tiny first step drowns the currents of large capacitors at kilovolts in rounding error.
    const Time first_step = std::min(step, rig.turn_on());
    // The shunt from each node to ground helps the solver. It must leak far less than any real resistor.
    const Resistance shunt = std::max(1e11 * ohm, Resistance(rig.stack.dc_voltage / (2e-9 * ampere)));
    return "StackBalance " + std::string(rig.evaluation.network->id) + ", " + std::to_string(rig.stack.devices) +
           " devices, scenario " + std::string(scenario_info(rig.nominal() ? rig.scenario : Scenario::corner).id) +
           (rig.bare ? ", bare" : "") + "\n" +
           (syntax_of(rig) == Syntax::pspice ? "* Run it with: ngspice -b -D ngbehavior=psa\n" : "") +
           rig.circuit.text(whole_state ? state : rig.circuit.charges_in(state)) + ".options " +
           std::string(solver.options) +
           (fine                    ? " trtol=1"
            : rig.needs_short_steps ? " trtol=2"
                                    : "") +
           " abstol=" + number(solver.resolution * rig.stack.load_current) + " rshunt=" + number(shunt) +
           "\n.tran " + number(first_step) + " " + number(length * static_cast<double>(cycles)) + " " +
           number(std::max(Time{}, length * (cycles - 1.0) - 2.0 * step)) + " " + number(step) +
           (whole_state ? " uic\n" : "\n");
}

/// Keeps to the first solver options that work.
class Runner {
public:
    Runner(const Rig& rig, Deadline deadline, const Progress& progress)
        : rig_(rig), progress_(progress), deadline_(deadline) {}

    /// The last of `cycles` cycles from `state`.
    Result<Recording> run(const State& state, int cycles) {
        while (true) {
            auto recording = run_ngspice(deck(rig_, state, cycles, options_, fine_) + ".end\n", syntax_of(rig_),
                                         rig_.duration() * static_cast<double>(cycles), deadline_, progress_);
            if (recording) {
                recording->start_at(rig_.duration().value() * (cycles - 1));
            }
            if (recording || progress_.cancelled() || Deadline::clock::now() > deadline_ ||
                options_ + 1 == attempts_for(rig_)) {
                return recording;
            }
            ++options_;
        }
    }

    /// Takes shorter steps, whose error no longer hides a small drift.
    void refine() { fine_ = true; }

    /// Goes back to the first options. False if there is no time left to try them.
    bool start_over() {
        options_ = 0;
        fine_ = false;
        return !progress_.cancelled() && Deadline::clock::now() < deadline_;
    }

private:
    const Rig& rig_;
    const Progress& progress_;
    Deadline deadline_;
    std::size_t options_ = 0;
    bool fine_ = false;
};

/// Our own model runs where a maker's may not, so the user should know what to try.
Failure blamed(Failure failure, const Evaluation& evaluation) {
    if (evaluation.spice_model && failure.kind == Failure::Kind::unfinished && ngspice_available()) {
        Problem& problem = failure.problems.front();
        problem.key = fields::spice_model.key;
        problem.message =
            Message(Text::tr("This model does not run in the stack."))
                .then(problem.message)
                .then(Text::tr(
                    "Try another edition of it, or leave the field empty to simulate from the datasheet."));
    }
    return failure;
}

Simulation measured(const Rig& rig, const Recording& recording, int cycles, bool settled) {
    Meter meter(rig, recording);
    meter.measure_stack();
    if (!rig.bare && rig.scenario != Scenario::ramp) {
        rig.evaluation.network->measure(meter);
    }
    meter.result.cycles = cycles;
    meter.result.settled = settled;
    if (!settled) {
        meter.result.checks.push_back(
            {"simulated_settling", Text::tr("Simulated steady state"), Status::warn, 0.0,
             Text::tr("The waveforms did not repeat within %n cycles. The peaks may still grow.", nullptr,
                      cycles)});
    }
    return std::move(meter.result);
}

} // namespace

std::string standalone_netlist(const Evaluation& evaluation, const Run& run) {
    Rig rig(evaluation, run);
    wire(rig);
    // On its own the circuit has to wait for its steady state.
    const int cycles =
        rig.periodic() ? static_cast<int>(std::clamp(std::ceil(4.0 * rig.settling_cycles), 2.0, 100.0)) : 1;
    const Time stop = rig.duration() * static_cast<double>(cycles);
    std::string text = deck(rig, rig.initial_state(), cycles, 0);
    for (int i = 1; i <= rig.device_count(); ++i) {
        const std::string across =
            i == 1 ? "v(n1)" : "par('v(" + Rig::collector(i) + ")-v(" + Rig::emitter(i) + ")')";
        text += ".meas tran " + numbered("s", i, "_peak_voltage") + " max " + across +
                " from=" + number(stop - rig.duration()) + " to=" + number(stop) + "\n";
    }
    return text + ".end\n";
}

Result<Simulation> run_until_settled(const Evaluation& evaluation, const Run& run, Deadline deadline,
                                     const Progress& progress, const std::function<void(double)>& report) try {
    Rig rig(evaluation, run);
    wire(rig);
    const std::unique_ptr<Settling> settling = make_settling(rig);
    Runner runner(rig, deadline, progress);
    if (run.short_steps) {
        runner.refine();
    }

    const int cycles = rig.periodic() ? settling->cycles_per_run() : 1;
    State reached;
    for (int restart = 1;; ++restart) {
        auto recording = runner.run(restart == 1 ? rig.initial_state() : settling->next, cycles);
        if (!recording && restart > 1 && runner.start_over()) { // a guess can start a diode far into conduction
            recording = runner.run(reached, cycles);
        }
        if (!recording) {
            return tl::unexpected(blamed(recording.error(), evaluation));
        }
        reached = recording->last_state();
        const bool settled = !rig.periodic() || settling->observe(recording->first_state(), reached);
        if (restart == coarse_restarts) {
            runner.refine();
        }
        report(settled ? 1.0 : 1.0 - std::pow(0.7, restart));
        if (settled || restart == most_restarts) {
            return measured(rig, *recording, restart * cycles, settled);
        }
    }
} catch (const std::out_of_range&) { // the result lacks a vector of the circuit
    return unfinished(Text::tr("ngspice left an incomplete or damaged result."));
}

} // namespace sb::spice
