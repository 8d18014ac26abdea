#include "tests/support/sensitivity.hpp"

#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "tests/support/designs.hpp"

namespace sb::testing {

Design with_pinned_parts(const Evaluation& evaluation) {
    Design design = evaluation.design;
    for (const FieldSpec* part : evaluation.network->parts) {
        design.set(*part, Measure(evaluation.part_values.untyped(*part).nominal, part->unit));
    }
    return design;
}

Design pinned_design(unsigned seed, std::string_view network) {
    Design design = with_pinned_parts(
        quickly_evaluated(with(realistic_design(seed, 16, network), {"short_circuit.samples=10000"})));
    unsigned digits = seed / 2;
    for (const FieldSpec* field :
         seed % 2 == 1 ? FieldList{&fields::gate_skew, &fields::threshold_spread, &fields::ground_capacitance}
                       : FieldList{}) {
        Measure value = design.measure(*field).value();
        value.value = std::min(value.value * std::array{3.0, 1.0, 10.0}.at(digits % 3),
                               field == &fields::threshold_spread ? 0.4 : field->range.max);
        design.set(*field, value);
        digits /= 3;
    }
    return design;
}

Sensitivity most_sensitive_input(const Design& design) {
    const Resources resources;
    const auto voltage = [&](const Design& tried) {
        Progress progress;
        return evaluate(tried, resources, {.progress = &progress, .tolerated = false})
            .map([](const Evaluation& evaluation) { return evaluation.peak_voltage; });
    };
    const Voltage before = voltage(design).value();
    FieldList inputs = used_fields(*selected_network(design), design);
    // A string of TVS diodes is left as it is: another voltage takes other diodes, with another resistance.
    std::ranges::copy_if(selected_network(design)->parts, std::back_inserter(inputs),
                         [](const FieldSpec* part) { return part->unit != Unit::volts; });
    const OperatingRange range(design);
    Sensitivity most;
    for (const FieldSpec* field : inputs) {
        const auto typical = std::ranges::find(range.typical, field, &Typical::field);
        const auto now = typical != range.typical.end() ? typical->value : design.measure(*field);
        for (const double factor : {0.98, 1.02}) {
            if (!now || now->unit == Unit::count || !field->range.contains(now->value * factor)) {
                continue;
            }
            Design moved = design;
            moved.set(*field, Measure(now->value * factor, now->unit));
            if (const Ratio change = std::abs(ratio(voltage(moved).value_or(before), before) - 1.0);
                change > most.change) {
                most = {field->key, change};
            }
        }
    }
    return most;
}

} // namespace sb::testing
