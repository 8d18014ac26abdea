#include "tests/support/designs.hpp"

#include "core/files/design_file.hpp"
#include "core/model/fields.hpp"
#include "core/networks/clamp/inputs.hpp"
#include "core/networks/registry.hpp"
#include "core/units/format.hpp"
#include "core/units/strings.hpp"

#include <cmath>
#include <random>
#include <stdexcept>

namespace sb::testing {
namespace {

template <class T>
T or_throw(Result<T> result) {
    if (!result) {
        throw std::runtime_error(worded(result.error()));
    }
    return std::move(*result);
}

/// Draws the same numbers with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : random_(seed) {}
    double uniform(double low, double high) {
        return std::lerp(low, high, static_cast<double>(random_() >> 11U) * 0x1p-53);
    }
    double spread(double low, double high) {
        return std::clamp(std::exp(uniform(std::log(low), std::log(high))), low, high);
    }
    std::size_t below(std::size_t size) { return random_() % size; }
    double one_of(const std::vector<double>& values) { return values[below(values.size())]; }

private:
    std::mt19937_64 random_;
};

} // namespace

std::filesystem::path source_path(std::string_view relative) {
    return std::filesystem::path(STACKBALANCE_SOURCE_DIR) / relative;
}

std::string example_text(std::string_view name) {
    return or_throw(read_design_text(source_path("resources/examples/" + std::string(name) + ".toml")));
}

Design with(Design design, std::initializer_list<std::string> assignments) {
    for (const std::string& assignment : assignments) {
        const Edit edit = or_throw(parse_assignment(assignment));
        design.erase(*edit.field);
        if (edit.spelling) {
            design.set(*edit.field, parse_field(*edit.field, *edit.spelling).value());
        }
    }
    return design;
}

Design example(std::string_view name, std::initializer_list<std::string> assignments) {
    return with(or_throw(parse_design(example_text(name))).design, assignments);
}

std::string as_text(const Design& design) {
    std::vector<Edit> edits;
    for (const FieldSpec* field : all_fields()) {
        if (const FieldValue* value = design.given(*field)) {
            edits.push_back({field, spell_field(*value)});
        }
    }
    return or_throw(apply_edits("format = 1\n", edits));
}

Design unpinned(Design design) {
    for (const FieldSpec* part : selected_network(design)->parts) {
        design.erase(*part);
    }
    return design;
}

Evaluation evaluated(const Design& design, const Resources& resources) {
    return or_throw(evaluate(design, resources));
}

double value_of(const Evaluation& evaluation, std::string_view id) {
    const Value* value = evaluation.find_value(id);
    return value != nullptr ? value->result.value : throw std::runtime_error("no value " + std::string(id));
}

double value_of(const Simulation& simulation, std::string_view id) {
    for (const SimulatedValue& value : simulation.values) {
        if (value.id == id) {
            return value.simulated.value;
        }
    }
    throw std::runtime_error("no simulated value " + std::string(id));
}

Status status_of(const Evaluation& evaluation, std::string_view check) {
    const Check* found = evaluation.find_check(check);
    return found != nullptr ? found->status : throw std::runtime_error("no check " + std::string(check));
}

std::string worded(const Message& message) {
    std::string text(message.text.source);
    for (std::size_t i = 0; i < message.arguments.size(); ++i) {
        const Argument& argument = message.arguments[i];
        const std::string said =
            std::holds_alternative<Measure>(argument) ? format_rounded(std::get<Measure>(argument))
            : std::holds_alternative<Text>(argument)  ? std::string(std::get<Text>(argument).source)
                                                      : std::get<std::string>(argument);
        text = replaced(text, "{" + std::to_string(i) + "}", said);
    }
    for (const Message& next : message.following) {
        text += " " + worded(next);
    }
    return text;
}

std::string worded(const Failure& failure) {
    std::string text;
    for (const Problem& problem : failure.problems) {
        text += std::to_string(problem.line) + ": " + problem.key + ": " + worded(problem.message) + "\n";
    }
    return text;
}

Design realistic_design(unsigned seed, int most_devices) {
    using namespace fields;
    static const Design starter = example("starter", {"stack.min_on_time=auto", "short_circuit.samples=50000"});
    Dice dice(seed);
    Design design = starter;
    const auto set = [&](const FieldSpec& field, double value) {
        design.set(field, Measure(round_to_digits(value, 3), field.unit));
    };
    design.set(network_field(), std::string(networks()[seed % networks().size()]->id));

    // From a 40 A discrete device to a 400 A module, by scaling the IKW40N120H3.
    const double size = dice.spread(1.0, 10.0);
    const double rating = dice.one_of({650.0, 1200.0, 1200.0, 1700.0, 3300.0});
    for (const FieldSpec* field : FieldList{&pulse_current, &transconductance, &input_capacitance,
                                            &output_capacitance, &reverse_capacitance}) {
        set(*field, starter.measure(*field).value_or(Measure{}).value * size);
    }
    set(voltage_rating, rating);
    set(leakage_current, dice.spread(0.2e-3, 2.5e-3) * std::sqrt(size));
    set(fall_time, dice.spread(40e-9, 300e-9));
    set(threshold_voltage, dice.uniform(5.0, 7.5));
    set(off_voltage, dice.one_of({0.0, -5.0, -8.0, -15.0}));
    set(gate_resistance, dice.spread(8.0, 25.0) / std::sqrt(size));

    const double n = std::floor(dice.spread(2.0, most_devices + 0.99));
    const double link = n * rating * dice.uniform(0.35, 0.55);
    const double current = 40.0 * size * dice.uniform(0.3, 1.0);
    set(devices, n);
    set(dc_voltage, link);
    set(load_current, current);
    set(load_resistance, link / current);
    set(load_inductance, dice.spread(150e-9, 1e-6) * squared(link / current) / 4.0);
    set(stray_inductance, n * dice.spread(15e-9, 80e-9));
    set(switching_frequency, dice.spread(500.0, 10e3));
    set(duty_cycle, dice.uniform(0.1, 0.7));
    set(gate_skew, dice.spread(10e-9, 300e-9));
    set(overvoltage, dice.uniform(0.2, 0.4));
    set(clamp::allowed_rise, 0.1 * link / n);
    return design;
}

Design wild_design(unsigned seed) {
    Dice dice(seed + 1'000'000);
    Design design = with(realistic_design(seed),
                         {"short_circuit.samples=200", "short_circuit.coverage=90 %", "yield.samples=100"});
    FieldList changeable = used_fields(*selected_network(design));
    changeable.insert(changeable.end(), selected_network(design)->parts.begin(),
                      selected_network(design)->parts.end());
    for (std::size_t changes = 1 + dice.below(12); changes > 0; --changes) {
        const FieldSpec& field = *changeable[dice.below(changeable.size())];
        const Range range = field.range;
        if (field.kind == FieldKind::choice) {
            const auto choices = split(field.choices, '|');
            design.set(field, std::string(choices[dice.below(choices.size())]));
        } else if (field.numeric() && field.name() != "samples") {
            const double inside =
                range.min > 0.0 ? dice.spread(range.min, range.max) : dice.uniform(range.min, range.max);
            const double value = dice.one_of({range.min, range.max, range.or_zero ? 0.0 : inside, inside, inside});
            design.set(field, Measure(field.unit == Unit::count ? std::floor(value) : value, field.unit));
        }
    }
    return design;
}

} // namespace sb::testing
