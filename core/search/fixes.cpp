#include "core/search/fixes.hpp"

#include "core/files/device_edits.hpp"
#include "core/model/fields.hpp"
#include "core/search/changes.hpp"

#include <map>
#include <set>

namespace sb {
namespace {

/// Factors on the loss or the parts. Above the first a change counts like a new warning; above the second it is no
/// fix.
constexpr double notably_dearer = 2.0;
constexpr double most_dearer = 20.0;

/// What a change does to the checks.
struct Aftermath {
    std::map<std::string, Status> checks;
    std::set<std::string_view> unchecked;
    /// The worst status that a check has which was better before.
    Status harm = Status::pass;
    Message outcome;

    [[nodiscard]] bool mends(const Check& check) const {
        const auto found = checks.find(check.id);
        return found != checks.end() ? found->second == Status::pass : !unchecked.contains(check.id);
    }
};

class Fixer {
public:
    /// It has a cache of its own, so that its studies do not push out those of the design.
    Fixer(const Evaluation& evaluation, const Resources& resources, const DeviceLibrary& library,
          Progress& progress)
        : before_(evaluation), resources_{resources.stock, resources.spice_model}, library_(library),
          progress_(progress) {}

    [[nodiscard]] Change fix_for(const Check& check) {
        std::vector<Change> with_warning;
        // Another device is a great deal to ask, so it is tried only after the changes that bring a warning.
        auto found = first_harmless(
            check, {Reach::correction, Reach::parts, Reach::driver, Reach::count, Reach::network}, with_warning);
        if (!found && !with_warning.empty()) {
            std::vector<Change> left_for_later;
            found = first_harmless(check, {Reach::limit}, left_for_later);
        }
        found = found ? found : first_with_warning(check, std::exchange(with_warning, {}));
        found = found ? found : first_harmless(check, {Reach::device, Reach::limit}, with_warning);
        found = found ? found : first_with_warning(check, with_warning);
        return found.value_or(Change{});
    }

    [[nodiscard]] Message outcome_of(const Change& change) {
        return aftermath(change, !before_.network->covers_short_circuit).outcome;
    }

private:
    /// Those that it passes over only for a new warning are added to `with_warning`.
    std::optional<Change> first_harmless(const Check& check, std::initializer_list<Reach> reaches,
                                         std::vector<Change>& with_warning) {
        for (const Reach reach : reaches) {
            for (const Change& change : changes_for(before_, check, reach, resources_, library_)) {
                if (holds(change, check, Status::pass)) {
                    return change;
                }
                if (const Aftermath& rough = aftermath(change, true);
                    rough.mends(check) && rough.harm == Status::warn) {
                    with_warning.push_back(change);
                }
            }
        }
        return std::nullopt;
    }

    std::optional<Change> first_with_warning(const Check& check, const std::vector<Change>& changes) {
        const auto found =
            std::ranges::find_if(changes, [&](const Change& each) { return holds(each, check, Status::warn); });
        return found != changes.end() ? std::optional(*found) : std::nullopt;
    }

    /// Only a study differs between a rough and a full evaluation, and only a fault needs one.
    bool holds(const Change& change, const Check& check, Status allowed) {
        const auto good = [&](const Aftermath& each) { return each.mends(check) && each.harm <= allowed; };
        return good(aftermath(change, true)) &&
               (!before_.network->covers_short_circuit || good(aftermath(change, false)));
    }

    const Aftermath& aftermath(const Change& change, bool rough) {
        std::string key = rough ? "rough" : "full";
        for (const Edit& edit : change) {
            key += std::string(edit.field->key) + '=' + edit.spelling.value_or("") + '\n';
        }
        const auto [place, fresh] = known_.try_emplace(key, Aftermath{.harm = Status::fail});
        if (fresh && !change.empty() && !progress_.cancelled()) {
            const Design design = edited(before_.design, change);
            Resources resources = resources_;
            resources.stock =
                design.given(fields::stock_list) != nullptr || before_.design.given(fields::stock_list) == nullptr
                    ? resources.stock
                    : nullptr;
            if (const auto after =
                    evaluate(design, resources, {.progress = &progress_, .rough = rough, .tolerated = false})) {
                place->second = compared(*after);
            }
        }
        return place->second;
    }

    [[nodiscard]] Aftermath compared(const Evaluation& after) const {
        Aftermath result{.outcome = {Text::tr("Then: peak {0}, loss {1}, parts {2}"),
                                     {after.peak_voltage, after.total_loss(), count(after.component_count())}}};
        const auto harms = [&](Status status) { result.harm = std::max(result.harm, status); };
        for (const Check& check : after.checks) {
            result.checks[check.id] = check.status;
            const Check* was = before_.find_check(check.id);
            const bool worse = check.status > (was != nullptr ? was->status : Status::pass);
            const bool far_further = was != nullptr && check.margin < std::min(was->margin, 0.0) * 1.5 - 0.1;
            harms(worse || far_further ? check.status : Status::pass);
        }
        for (const Unchecked& each : after.unchecked) {
            result.unchecked.insert(each.id);
            if (std::ranges::find(before_.unchecked, each.id, &Unchecked::id) == before_.unchecked.end()) {
                harms(Status::fail);
            }
        }
        const double dearer = std::max(ratio(after.total_loss(), before_.total_loss() + 10.0 * watt),
                                       after.component_count() / (before_.component_count() + 10.0));
        harms(dearer > most_dearer ? Status::fail : dearer > notably_dearer ? Status::warn : Status::pass);
        return result;
    }

    const Evaluation& before_;
    Resources resources_;
    const DeviceLibrary& library_;
    Progress& progress_;
    std::map<std::string, Aftermath> known_;
};

} // namespace

Result<Evaluation> with_fixes(Evaluation evaluation, const Resources& resources, const DeviceLibrary& library,
                              Progress& progress) {
    Fixer fixer(evaluation, resources, library, progress);
    for (Check& check : evaluation.checks) {
        if (check.status == Status::pass || check.id == measured_peak_id) {
            continue;
        }
        const Check* calculated =
            check.id.starts_with("simulated_") ? evaluation.find_check(check.counterpart) : &check;
        if (calculated != nullptr && calculated->status != Status::pass) {
            check.fix = fixer.fix_for(*calculated);
            check.fix_outcome = fixer.outcome_of(check.fix);
        }
    }
    return progress.cancelled() ? Result<Evaluation>(interrupted()) : std::move(evaluation);
}

} // namespace sb
