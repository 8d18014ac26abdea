// The two long studies of docs/validation.md. Usage: sb_studies convergence|optimize [COUNT [FIRST_SEED]]
// `sb_studies design SEED` prints one design of the convergence study as a file.

#include "core/model/fields.hpp"
#include "core/search/optimize.hpp"
#include "core/spice/simulate.hpp"
#include "core/statistics/parallel.hpp"
#include "tests/support/designs.hpp"

#include <chrono>
#include <iomanip>
#include <iostream>
#include <map>
#include <mutex>

namespace {

using namespace sb;
using namespace sb::testing;

/// Collects ratios of simulated to calculated values, and counts of outcomes, from several threads.
class Findings {
public:
    void add(const std::string& name, double value, unsigned seed) {
        const std::scoped_lock lock(mutex_);
        samples_[name].emplace_back(value, seed);
    }
    void tally(const std::string& outcome, unsigned seed, const std::string& remark = {}) {
        const std::scoped_lock lock(mutex_);
        ++counts_[outcome];
        if (!remark.empty()) {
            std::cout << "seed " << seed << ", " << outcome << ": " << remark << '\n' << std::flush;
        }
    }
    void print() {
        std::cout << std::fixed << std::setprecision(3);
        for (auto& [name, values] : samples_) {
            std::sort(values.begin(), values.end());
            std::cout << name << ": " << values.size() << " values, least " << values.front().first << ", median "
                      << values[values.size() / 2].first << ", 90 % " << values[values.size() * 9 / 10].first
                      << ", most " << values.back().first << " (seed " << values.back().second << ")\n";
        }
        for (const auto& [outcome, number] : counts_) {
            std::cout << outcome << ": " << number << '\n';
        }
    }

private:
    std::mutex mutex_;
    std::map<std::string, std::vector<std::pair<double, unsigned>>> samples_;
    std::map<std::string, int> counts_;
};

void compare_stresses(const std::string& name, const Evaluation& evaluation, const Simulation& simulation,
                      unsigned seed, Findings& findings) {
    findings.add(name + " peak voltage", ratio(simulation.stresses.at("S").voltage, evaluation.peak_voltage), seed);
    for (const Part& part : evaluation.parts) {
        const auto simulated = simulation.stresses.find(part.name);
        if (simulated == simulation.stresses.end() || part.name == "S") {
            continue;
        }
        findings.add(name + " " + part.name + " voltage", ratio(simulated->second.voltage, part.stress.voltage),
                     seed);
        if (simulated->second.power > 0.01 * watt) {
            findings.add(name + " " + part.name + " power",
                         ratio(simulated->second.power, std::max(part.stress.power, 0.01 * watt)), seed);
        }
    }
    for (const SimulatedValue& value : simulation.values) {
        if (value.calculated && value.calculated->value > 0.0 && !value.id.starts_with("short_circuit_current_")) {
            findings.add(name + " " + value.id, value.simulated.value / value.calculated->value, seed);
        }
    }
}

void converge(unsigned seed, Findings& findings) {
    const Evaluation evaluation = evaluated(realistic_design(seed));
    const std::string network(evaluation.network->id);
    findings.tally("sized: " + std::string(status_id(evaluation.status())), seed);
    for (const Scenario scenario : verifying_scenarios(*evaluation.network)) {
        Progress progress;
        const auto start = std::chrono::steady_clock::now();
        const auto simulation = simulate(evaluation, {scenario}, progress);
        const std::string name(scenario_info(scenario).id);
        if (!simulation || !simulation->settled) {
            findings.tally(name + (simulation ? ": not settled" : ": aborted"), seed,
                           simulation ? network : worded(simulation.error()));
            continue;
        }
        findings.tally(name + ": converged", seed);
        findings.add("seconds", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
                     seed);
        findings.add("cycles", simulation->cycles, seed);
        if (evaluation.status() != Status::fail) {
            compare_stresses(network + " (" + name + ")", evaluation, *simulation, seed, findings);
        }
    }
}

void optimize_and_recheck(unsigned seed, Findings& findings) {
    const Design design = realistic_design(seed, 16);
    Progress progress;
    const auto found = optimize(design, {}, true, progress);
    if (!found || !found->solved()) {
        const std::string objection =
            found && !found->ranked.empty() ? " " + worded(found->ranked.front().objection) : "";
        findings.tally("not solved", seed, found ? worded(found->conclusion) + objection : worded(found.error()));
        return;
    }
    const auto fresh = verified(found->ranked.front(), design, {}, progress);
    const bool holds = fresh && fresh->verdict == Alternative::Verdict::verified;
    findings.tally(holds ? "solved, and passes a fresh simulation" : "SOLVED, BUT FAILS A FRESH SIMULATION", seed,
                   holds ? "" : "see the seed");
}

} // namespace

int main(int argc, char** argv) try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() == 2 && arguments[0] == "design") {
        std::cout << as_text(realistic_design(static_cast<unsigned>(std::stoul(arguments[1]))));
        return 0;
    }
    const bool convergence = arguments.empty() || arguments[0] == "convergence";
    const std::size_t designs = arguments.size() > 1 ? std::stoul(arguments[1]) : convergence ? 200 : 50;
    const std::size_t first_seed = arguments.size() > 2 ? std::stoul(arguments[2]) : 0;
    Findings findings;
    Progress progress;
    const bool finished =
        run_in_parallel(designs, thread_count(0), progress, [&](std::size_t index, unsigned /*thread*/) {
            (convergence ? converge : optimize_and_recheck)(static_cast<unsigned>(first_seed + index), findings);
        });
    findings.print();
    return finished ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
