#include "core/search/simulated_fix.hpp"

#include "core/engine/verification.hpp"
#include "core/search/fix_search.hpp"
#include "core/verify/simulate.hpp"

#include <ranges>

namespace sb {
namespace {

/// Changes simulated for one design, and the time that each may take.
constexpr std::size_t most_changes_simulated = 8;
constexpr Time time_for_each = 60.0 * second;

/// From each kind of change the first that does no harm, then the second of each, and so on.
std::vector<Change> harmless_of_each_kind(const Check& check, Trials& trials) {
    std::multimap<int, Change> by_turn;
    for (const Reach reach : {Reach::parts, Reach::driver, Reach::count, Reach::network}) {
        int turn = 0;
        for (const Change& change : trials.candidates(trials.before, check, reach)) {
            const Aftermath& rough = trials.rough(change);
            if (turn < 3 && rough.harm <= Harm::warning && rough.differs) {
                by_turn.emplace(turn++, change);
            }
        }
    }
    const auto changes = by_turn | std::views::values;
    return {changes.begin(), changes.end()};
}

/// The checks of `after` with the runs that `before` has.
Result<std::vector<Check>> simulated_as(const Evaluation& before, Evaluation after, Progress& progress) {
    Simulations runs;
    for (const auto& earlier : before.simulations) {
        SimulationRequest request = earlier->request;
        request.time_limit = std::min(request.time_limit, time_for_each);
        Progress step(progress);
        if (request.bare) {
            continue;
        }
        auto run = simulate(after, request, step);
        if (!run) {
            return tl::unexpected(run.error());
        }
        runs.push_back(std::make_shared<const Simulation>(std::move(*run)));
    }
    return with_simulations(std::move(after), runs).checks;
}

} // namespace

std::vector<Change> SimulatedFixes::candidates(const Check& check) {
    std::vector<Change> changes;
    if (const Check* calculated = trials_.before.find_check(check.counterpart)) {
        // The calculation needs as much room as the simulation was worse than it, or more.
        const double gap = std::max(0.0, margin_to_make_up(check, *calculated));
        changes.push_back(search_after_another({*calculated, 0.02}, trials_));
        for (const double more : {0.02, 0.15}) {
            changes.push_back(search_fix({*calculated, gap + more}, trials_));
        }
    }
    // A calculated finding often has the same cause.
    for (const Check& other : trials_.before.checks) {
        if (other.status == Status::fail || other.field == check.field) {
            changes.push_back(other.fix);
        }
    }
    std::ranges::copy(harmless_of_each_kind(check, trials_), std::back_inserter(changes));
    return changes;
}

const std::vector<Check>* SimulatedFixes::simulated(const Change& change) {
    const Aftermath* calculated = &trials_.full(change);
    if (calculated->harm == Harm::damage ||
        (!known_.contains(calculated) && known_.size() == most_changes_simulated)) {
        return nullptr;
    }
    const auto [place, fresh] = known_.try_emplace(calculated);
    auto& checks = place->second;
    if (fresh) {
        checks = trials_.evaluated(change, false)
                     .and_then([&](const Evaluation& after) {
                         return simulated_as(trials_.before, after, trials_.progress);
                     })
                     .map([](std::vector<Check> each) { return std::optional(std::move(each)); })
                     .value_or(std::nullopt);
    }
    return checks ? &*checks : nullptr;
}

Change SimulatedFixes::fix_for(const Check& check) {
    const auto objects = [&](const Check& each) {
        // A run in which the stack does not switch proves nothing.
        return each.id == check.id || each.id == "simulated_conduction" || each.id == "simulated_blocking"
                   ? each.status != Status::pass
                   : each.status == Status::fail && has_worsened(each, trials_.before);
    };
    for (const Change& change : candidates(check)) {
        if (const std::vector<Check>* after = simulated(change);
            after != nullptr && std::ranges::none_of(*after, objects)) {
            return change;
        }
    }
    return {};
}

} // namespace sb
