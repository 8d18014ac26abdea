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
    const FieldList required = required_fields(*network);
    std::vector<Problem> problems = missing_inputs(design, required);
    if (!problems.empty()) {
        return problems;
    }
    const Stack s(design);
    const bool needs_drive = std::find(required.begin(), required.end(), &fields::on_voltage) != required.end();
    if (needs_drive && s.on_voltage <= s.threshold_voltage) {
        problems.push_back(
            design.problem(fields::on_voltage, {Text::tr("The on level must exceed the threshold voltage of {0}."),
                                                {s.threshold_voltage}}));
    }
    if (2.0 * s.gate_skew >= s.on_time() || s.gate_skew >= s.off_time()) {
        problems.push_back(design.problem(
            fields::gate_skew,
            {Text::tr("The skew must be below half the on-time of {0} and below the off-time of {1}."),
             {s.on_time(), s.off_time()}}));
    }
    if (network->validate != nullptr) {
        const auto own = network->validate(design, s);
        problems.insert(problems.end(), own.begin(), own.end());
    }
    return problems;
}

} // namespace sb
