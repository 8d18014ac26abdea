#include "core/search/fixes.hpp"

#include "core/model/fields.hpp"
#include "core/search/fix_search.hpp"
#include "core/search/simulated_fix.hpp"

namespace sb {
namespace {

/// Why there is no fix.
Message obstacle_to(const Check& check, const Trials& trials) {
    for (const Aftermath* each : trials.tried()) {
        for (const auto& [id, standing] : each->checks) {
            if (standing.harm == Harm::damage && each->meets({check})) {
                return {
                    Text::tr(
                        "No fix was found: every change that corrects this fails another check, such as “{0}”."),
                    {standing.title}};
            }
        }
    }
    return Text::tr("No fix was found for this load and layout among the parts, driver settings, device counts, "
                    "networks and library devices tried.");
}

void drop_general_advice(Message& message) {
    std::erase_if(message.following, [](const Message& each) { return each.general; });
    std::ranges::for_each(message.following, drop_general_advice);
}

void fix_calculated(Check& check, Trials& trials) {
    check.fix = search_fix({check}, trials);
    check.fix_outcome = check.fix.empty() ? obstacle_to(check, trials) : trials.full(check.fix).outcome;
}

void fix_simulated(Check& check, Trials& trials, SimulatedFixes& simulated) {
    const Check* calculated = trials.before.find_check(check.counterpart);
    if (calculated != nullptr && calculated->status != Status::pass &&
        margin_to_make_up(check, *calculated) <= 0.0) {
        check.fix = calculated->fix;
        check.fix_outcome = calculated->fix_outcome.then(
            check.fix.empty() ? Text{} : Text::tr("Checked by calculation, which is conservative here."));
        return;
    }
    check.fix = simulated.fix_for(check);
    check.fix_outcome = check.fix.empty()
                            ? Text::tr("No fix was found: none of the simulated changes corrects this.")
                            : trials.full(check.fix).outcome.then(Text::tr("Checked in simulation."));
}

/// Hardware cannot be tried. The calculation is given the room by which the trace exceeds it, in proportion to the
/// link voltage, and the trace goes, since it is of the old build.
void fix_measured(Check& check, Trials& trials) {
    const Design& design = trials.before.design;
    const Voltage link = ends_of(design, fields::dc_voltage, fields::dc_voltage_range).second;
    Check seen = check;
    seen.value =
        check.value.value_or(Measure{}).value * volt *
        std::max(1.0, ratio(link, design.find(fields::bench::dc_voltage).value_or(design.get(fields::dc_voltage))));
    const Check& calculated = *trials.before.find_check("device_voltage");
    check.fix = search_fix({calculated, std::max(0.0, margin_to_make_up(seen, calculated))}, trials);
    if (check.fix.empty()) {
        check.fix_outcome = Text::tr("No fix was found: none of the changes tried gives enough margin.");
        return;
    }
    check.fix_outcome = trials.full(check.fix).outcome.then(
        Text::tr("The fix allows for the amount by which the measurement exceeds the calculation. This is an "
                 "estimate: measure again."));
    for (const FieldSpec* trace :
         FieldList{&fields::bench::capture, &fields::bench::more_files, &fields::bench::second_capture}) {
        if (design.given(*trace) != nullptr) {
            check.fix.push_back({trace});
        }
    }
}

} // namespace

Result<Evaluation> with_fixes(Evaluation evaluation, const Resources& resources, const DeviceLibrary& library,
                              Progress& progress) {
    Trials trials(evaluation, resources, library, progress);
    for (const Status status : {Status::fail, Status::warn}) {
        for (Check& check : evaluation.checks) {
            if (check.status == status && is_calculated(check)) {
                fix_calculated(check, trials);
            }
        }
    }
    SimulatedFixes simulated(trials);
    for (Check& check : evaluation.checks) {
        if (check.status != Status::pass && check.id == measured_peak_id) {
            fix_measured(check, trials);
        } else if (check.status != Status::pass && !is_calculated(check)) {
            fix_simulated(check, trials, simulated);
        }
    }
    for (Check& check : evaluation.checks) {
        if (!check.fix.empty() && !loosens_limit(check.fix)) {
            drop_general_advice(check.message);
        }
    }
    return progress.cancelled() ? Result<Evaluation>(interrupted()) : std::move(evaluation);
}

} // namespace sb
