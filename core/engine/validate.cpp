#include "core/engine/evaluate.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"

#include <algorithm>

namespace sb {

std::vector<Problem> validate(const Design& design) {
    const Network* network = selected_network(design);
    if (network == nullptr) {
        return missing_inputs(design, {&network_field()});
    }
    const FieldList required = required_fields(*network, design);
    std::vector<Problem> problems = missing_inputs(design, required);
    if (!problems.empty()) {
        return problems;
    }
    problems = validate_range(design);
    if (!problems.empty()) {
        return problems;
    }
    problems = validate_device(design);
    // Each field is blamed once, for the first operating point that contradicts it.
    const auto add = [&](const Problem& problem) {
        if (std::ranges::find(problems, problem.key, &Problem::key) == problems.end()) {
            problems.push_back(problem);
        }
    };
    const bool needs_drive = std::find(required.begin(), required.end(), &fields::on_voltage) != required.end();
    const OperatingRange range(design);
    for (const Stack& s : range.points) {
        if (needs_drive && s.on_voltage <= s.device.threshold_voltage) {
            add(design.problem(fields::on_voltage,
                               {Text::tr("The on level must exceed the threshold voltage of {0}."),
                                {s.device.threshold_voltage}}));
        }
        if (2.0 * s.gate_skew >= s.on_time() || s.gate_skew >= s.off_time()) {
            add(design.problem(
                fields::gate_skew,
                {Text::tr("The skew must be below half the on-time of {0} and below the off-time of {1}."),
                 {s.on_time(), s.off_time()}}));
        }
        if (network->validate != nullptr) {
            std::ranges::for_each(network->validate(design, s), add);
        }
    }
    return problems;
}

} // namespace sb
