#include "core/search/recommend.hpp"

#include "core/engine/verification.hpp"
#include "core/files/device_edits.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/parts/e_series.hpp"
#include "core/spice/ngspice.hpp"
#include "core/statistics/parallel.hpp"
#include "core/units/format.hpp"
#include "core/units/strings.hpp"

#include <map>

namespace sb {
namespace {

constexpr std::size_t most_proposed = 12;
constexpr int most_for_one_device = 4;

/// One device of the library in the specification.
struct Fitted {
    std::vector<Edit> edits;
    Design design;
};

Current highest_current(const Design& design) {
    return ends_of(design, fields::load_current, fields::load_current_range).second;
}

/// Those that carry the current and are not far too large for it, as far as there are any.
std::vector<Fitted> devices_for(const Design& specification, const DeviceLibrary& library) {
    if (specification.given(fields::voltage_rating) != nullptr) {
        return {{{}, specification}};
    }
    const auto name = [](const Design& design) {
        return replaced(lowered(design.get(fields::device_name)), " ", "");
    };
    const Current load = highest_current(specification);
    std::vector<Fitted> all;
    for (const std::vector<Edit>& device : library) {
        const Design figures = edited({}, device);
        if (name(specification).empty() ? figures.get(fields::pulse_current) > 1.2 * load
                                        : name(figures) == name(specification)) {
            std::vector<Edit> edits = replacing_device(device);
            std::erase_if(edits, [&](const Edit& edit) {
                return !edit.spelling ||
                       (edit.field != &fields::device_name && specification.given(*edit.field) != nullptr);
            });
            all.push_back({edits, edited(specification, edits)});
        }
    }
    const auto size = [](const Fitted& each) { return each.design.get(fields::continuous_current); };
    std::ranges::stable_sort(all, {}, size);
    constexpr std::size_t fewest = 4;
    while (all.size() > fewest && size(all.back()) > 5.0 * load) {
        all.pop_back();
    }
    return all;
}

std::vector<Assumption> assumptions_for(const Design& design, const Network& network) {
    const Stack s = OperatingRange(design).heaviest.back();
    const double room =
        std::clamp(std::floor(100.0 * (0.98 * ratio(s.derated_voltage(), s.share()) - 1.0)) / 100.0, 0.05, 1.5);
    const Text usual = Text::tr("a typical value");
    std::vector<Assumption> list{
        {&fields::gate_skew, (s.device.kind == DeviceKind::igbt ? 50e-9 : 10e-9) * second,
         Text::tr("identical drivers on a common trigger")},
        {&fields::stray_inductance, s.stray_inductance, Text::tr("50 nH per device")},
        {&fields::on_voltage, s.on_voltage, usual},
        {&fields::off_voltage, s.off_voltage, usual},
        {&fields::gate_resistance, s.gate_resistance, usual},
        {&fields::forward_voltage, s.forward_voltage, usual},
        {&fields::heat_sink, 70.0 * kelvin, usual},
        {&fields::overvoltage, percent(room), Text::tr("up to just below the derated rating")}};
    if (network.assume != nullptr) {
        std::ranges::copy(network.assume(design, s), std::back_inserter(list));
    }
    std::erase_if(list, [&](const Assumption& each) { return design.given(*each.field) != nullptr; });
    for (Assumption& each : list) {
        each.value.value =
            std::clamp(round_to_digits(each.value.value, 3), each.field->range.min, each.field->range.max);
    }
    return list;
}

/// `slower` multiplies the gate resistor of the datasheet.
Result<Proposal> propose(const Fitted& device, const Network& network, int devices, double slower,
                         const Resources& resources, Progress& progress) {
    Proposal proposal{device.edits};
    const std::vector<Edit> chosen{{&network_field(), std::string(network.id)},
                                   {&fields::devices, std::to_string(devices)}};
    proposal.edits.insert(proposal.edits.begin(), chosen.begin(), chosen.end());
    Design design = edited(device.design, chosen);
    proposal.assumed = assumptions_for(design, network);
    for (const FieldSpec* field : FieldList{&fields::on_voltage, &fields::off_voltage, &fields::gate_resistance}) {
        if (touches(device.edits, *field) && (field != &fields::gate_resistance || slower <= 1.0)) {
            proposal.assumed.push_back(
                {field, design.measure(*field).value_or(Measure{}), Text::tr("as in the datasheet's test")});
        }
    }
    if (slower > 1.0) {
        const double tested = std::max(0.5 * ohm, design.get(fields::gate_resistance)).value();
        proposal.assumed.push_back({&fields::gate_resistance, series_nearest(Series::e12, slower * tested) * ohm,
                                    Text::tr("above the datasheet value, for slower edges")});
    }
    for (const Assumption& each : proposal.assumed) {
        design.set(*each.field, each.value);
    }
    return evaluate(design, resources, {.progress = &progress, .tolerated = false}).map([&](Evaluation evaluation) {
        proposal.evaluation = std::move(evaluation);
        return std::move(proposal);
    });
}

std::ptrdiff_t checks_that(const Proposal& proposal, Status status) {
    return std::ranges::count_if(proposal.evaluation.checks, [&](const Check& check) {
        return is_calculated(check) && check.status == status;
    });
}

/// A design whose heat is not known cannot lead, and one with a thinner voltage margin than is asked comes late.
auto standing_of(const Proposal& proposal) {
    const Evaluation& evaluation = proposal.evaluation;
    return std::tuple(proposal.verdict == Alternative::Verdict::rejected, checks_that(proposal, Status::fail),
                      !evaluation.device_loss, evaluation.find_check("device_voltage")->status,
                      checks_that(proposal, Status::warn), proposal.cost());
}

bool leads(const Proposal& one, const Proposal& other) {
    return standing_of(one) < standing_of(other);
}

struct Finding {
    std::optional<Proposal> best;
    std::size_t examined = 0;
    std::vector<Problem> problems;

    void keep(Proposal proposal) {
        if (!best || leads(proposal, *best)) {
            best = std::move(proposal);
        }
    }
};

/// From few devices to many. A slower gate is tried only while it helps, and more devices only until a design
/// passes.
Finding best_with(const Design& specification, const Fitted& device, const Network& network,
                  const Resources& resources, Progress& progress) {
    const Voltage link = ends_of(specification, fields::dc_voltage, fields::dc_voltage_range).second;
    const Voltage derated = device.design.get(fields::voltage_rating) * device.design.get(fields::voltage_derating);
    const bool own_driver = touches(device.edits, fields::gate_resistance);
    Finding finding;
    int devices = 0;
    for (const double share : {0.75, 0.625, 0.5, 0.4}) {
        const auto wanted = static_cast<int>(
            std::clamp(std::ceil(ratio(link, share * derated) - 1e-9), 2.0, fields::devices.range.max));
        const int next = specification.find(fields::devices).value_or(wanted);
        if (std::exchange(devices, next) == next) {
            continue;
        }
        std::optional<decltype(standing_of(Proposal{}))> before;
        for (const double slower : {1.0, 2.2, 4.7, 10.0}) {
            auto proposal = propose(device, network, devices, slower, resources, progress);
            if (!proposal) {
                finding.problems = proposal.error().problems;
                return finding;
            }
            ++finding.examined;
            const Evaluation& tried = proposal->evaluation;
            const auto crossed = [&](std::string_view id) {
                return tried.find_check(id) != nullptr && tried.find_check(id)->status != Status::pass;
            };
            const bool done = tried.status() == Status::pass || crossed("continuous_current");
            const bool too_fast = own_driver && !crossed("junction_temperature") &&
                                  (crossed("device_voltage") || crossed("pulse_current") ||
                                   crossed("gate_voltage") || crossed("overvoltage"));
            const auto now = standing_of(*proposal);
            const bool harmed = before && std::get<1>(now) > std::get<1>(*before);
            before = now;
            finding.keep(std::move(*proposal));
            if (done) {
                return finding;
            }
            if (!too_fast || harmed) {
                break;
            }
        }
    }
    return finding;
}

Message obstacle(const std::vector<Proposal>& sorted, const std::vector<Finding>& findings) {
    if (sorted.empty()) {
        const auto explained =
            std::ranges::find_if(findings, [](const Finding& each) { return !each.problems.empty(); });
        return Message(Text::tr("No design could be sized."))
            .then(explained != findings.end() ? explained->problems.front().message
                                              : Text::tr("The selected network does not cover a short circuit."));
    }
    const Evaluation& nearest = sorted.front().evaluation;
    Message message(Text::tr("No design passes. The closest has {0} × {1} with the network “{2}”."),
                    {count(nearest.design.get(fields::devices)), excerpt(nearest.design.get(fields::device_name)),
                     nearest.network->name});
    for (const Check& check : nearest.checks) {
        if (check.status == Status::fail) {
            message = message.then(titled(check));
        }
    }
    return message;
}

Result<Recommendation> without_device(const Design& specification, const DeviceLibrary& library) {
    if (specification.given(fields::device_name) != nullptr) {
        return bad_input({specification.problem(
            fields::device_name,
            Text::tr("The library has no device with this name. Enter its parameters, or leave the name empty."))});
    }
    Current most;
    for (const std::vector<Edit>& device : library) {
        most = std::max(most, edited({}, device).get(fields::pulse_current));
    }
    return Recommendation{
        .conclusion = {Text::tr("No library device has enough headroom above {0}: the highest pulse current rating "
                                "is {1}. Paralleled devices are not supported."),
                       {highest_current(specification), most}}};
}

} // namespace

const Check& Proposal::voltage_check() const {
    return *evaluation.find_check("device_voltage");
}

Ratio Proposal::unused_rating() const {
    return 1.0 - ratio(evaluation.peak_voltage, evaluation.design.get(fields::voltage_rating));
}

double Proposal::cost() const {
    return std::log(evaluation.total_loss().value()) +
           0.5 * std::log(evaluation.component_count() + 5.0 * evaluation.design.get(fields::devices)) -
           2.0 * (1.0 - ratio(evaluation.calculated_peak(), evaluation.design.get(fields::voltage_rating)));
}

std::optional<Voltage> Proposal::simulated_peak() const {
    return evaluation.simulated_peak();
}

std::vector<Problem> validate_specification(const Design& specification) {
    FieldList needed{&fields::dc_voltage, &fields::load_current, &fields::switching_frequency};
    if (specification.given(fields::pulse_width) == nullptr) {
        needed.push_back(&fields::duty_cycle);
    }
    const std::vector<Problem> problems = missing_inputs(specification, needed);
    return problems.empty() ? validate_range(specification) : problems;
}

Result<Recommendation> recommend(const Design& specification, const DeviceLibrary& library,
                                 bool cover_short_circuit, const Resources& resources, Progress& progress) {
    if (auto problems = validate_specification(specification); !problems.empty()) {
        return bad_input(std::move(problems));
    }
    const std::vector<Fitted> devices = devices_for(specification, library);
    if (devices.empty()) {
        return without_device(specification, library);
    }
    std::vector<const Network*> wanted =
        selected_network(specification) != nullptr ? std::vector{selected_network(specification)} : networks();
    std::erase_if(wanted, [&](const Network* each) { return cover_short_circuit && !each->covers_short_circuit; });
    std::vector<Finding> findings(devices.size() * wanted.size());
    if (!run_in_parallel(findings.size(), thread_count(0), progress, [&](std::size_t index, unsigned /*thread*/) {
            Progress step(progress);
            findings[index] =
                best_with(specification, devices[index / wanted.size()], *wanted[index % wanted.size()],
                          {resources.stock, resources.spice_model}, step);
        })) {
        return interrupted();
    }
    Recommendation out;
    std::vector<Proposal> all;
    for (Finding& each : findings) {
        out.examined += each.examined;
        if (each.best) {
            all.push_back(std::move(*each.best));
        }
    }
    std::ranges::stable_sort(all, leads);
    std::map<std::string, int> listed;
    for (const Proposal& each : all) {
        if (each.evaluation.status() != Status::fail && out.ranked.size() < most_proposed &&
            (++listed[each.evaluation.design.get(fields::device_name)] <= most_for_one_device ||
             devices.size() == 1)) {
            out.ranked.push_back(each);
        }
    }
    out.conclusion =
        out.ranked.empty() ? obstacle(all, findings) : Text::tr("The designs are calculated, not simulated.");
    return out;
}

Result<Recommendation> verify_leaders(Recommendation recommendation, int wanted, Progress& progress) {
    std::vector<Proposal>& ranked = recommendation.ranked;
    const auto tried = std::min(ranked.size(), static_cast<std::size_t>(wanted) + 3);
    for (std::size_t i = 0;
         i < tried && std::ranges::count(ranked, Alternative::Verdict::verified, &Proposal::verdict) < wanted;
         ++i) {
        Proposal& each = ranked[i];
        if (each.verdict != Alternative::Verdict::not_simulated) {
            continue;
        }
        Progress step(progress, 1.0 - std::pow(0.4, i), 1.0 - std::pow(0.4, i + 1));
        const auto runs = simulate_each(each.evaluation, verifying_scenarios(*each.evaluation.network),
                                        {.time_limit = 60.0 * second}, step);
        if (!runs && runs.error().kind == Failure::Kind::interrupted) {
            return interrupted();
        }
        if (!runs && (runs.error().kind == Failure::Kind::bad_input || !spice::ngspice_available())) {
            recommendation.conclusion = recommendation.conclusion.then(runs.error().problems.front().message);
            break;
        }
        each.simulations = runs.value_or(Simulations{});
        each.objection = runs ? objection_to(each.evaluation, *runs) : runs.error().problems.front().message;
        each.evaluation = with_simulations(std::move(each.evaluation), each.simulations);
        each.verdict = each.objection.empty() ? Alternative::Verdict::verified : Alternative::Verdict::rejected;
    }
    std::ranges::stable_sort(ranked, leads);
    if (!ranked.empty() && ranked.front().verdict == Alternative::Verdict::verified) {
        recommendation.conclusion = Text::tr("The top-ranked design also passes in simulation.");
    } else if (!ranked.empty() && ranked.back().verdict == Alternative::Verdict::rejected) {
        recommendation.conclusion =
            Message(Text::tr("The top-ranked designs did not pass in simulation, and now rank last."))
                .then(ranked.back().objection);
    }
    return recommendation;
}

} // namespace sb
