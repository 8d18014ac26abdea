#include "core/engine/evaluate.hpp"

#include "core/engine/analysis.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/parts/builder.hpp"

#include <algorithm>

namespace sb {
namespace {

void add_simulations(const EvaluateOptions& options, Evaluation& out) {
    out.simulations = options.simulations;
    for (const auto& simulation : options.simulations) {
        if (simulation->request.bare) {
            continue;
        }
        for (const Check& check : simulation->checks) {
            keep_worst(out.checks, check);
        }
        for (Part& part : out.parts) {
            if (const auto stress = simulation->stresses.find(part.name); stress != simulation->stresses.end()) {
                part.stress.raise_to(stress->second);
            }
        }
    }
}

/// What a part amounts to once it is built for the value `asked`.
Toleranced<double> as_built(const Context& context, const Builder& builder, const Part& part, double asked) {
    Ratio tolerance = context.tolerance(*part.field);
    for (const Piece& piece : part.build.pieces) {
        tolerance = std::max(tolerance, piece.tolerance);
    }
    if (asked == 0.0 || same_value(asked, part.build.value)) {
        return {asked, tolerance};
    }
    const double error = std::abs(part.build.value / asked - 1.0);
    return error <= builder.accuracy(part.field->unit)
               ? Toleranced<double>{asked, tolerance + error * (1.0 + tolerance)}
               : Toleranced<double>{part.build.value, tolerance};
}

void add_build_checks(const Context& context, const Builder& builder, Evaluation& out) {
    for (const Part& part : out.parts) {
        const bool passive = part.kind == PartKind::resistor || part.kind == PartKind::capacitor;
        const bool stocked = passive && part.field != nullptr && builder.from_stock(part.field->unit);
        const FieldSpec* field = stocked ? &fields::stock_list : part.field;
        if (!part.build.available) {
            out.add(
                {"available_" + part.name, Text::tr("Availability"), Status::fail, -1.0,
                 stocked
                     ? Message(Text::tr("The stock list cannot make {0} = {1} for {2} and {3}. Standard parts are "
                                        "shown in its place; add them to the list."),
                               {part.name, part.value.value_or(Measure{}), part.stress.voltage, part.stress.power})
                     : Message(Text::tr("{0} would take more than {1} components. Raise the largest ratings under "
                                        "Components, or lower its stress."),
                               {part.name, count(most_components)}),
                 field});
        } else if (part.build.unrated) {
            out.add(
                {"unrated_" + part.name,
                 Text::tr("Ratings in stock"),
                 Status::warn,
                 0.0,
                 {Text::tr(
                      "The stock list lacks a rating for {0}. The rating shown is the one it needs; confirm it."),
                  {part.name}},
                 field});
        }
        const auto asked = part.field != nullptr ? context.design.measure(*part.field) : std::nullopt;
        if (asked && part.value && *asked != *part.value) {
            out.add({"built_" + part.name,
                     Text::tr("Value as built"),
                     Status::warn,
                     -std::abs(part.value->value / asked->value - 1.0),
                     {Text::tr("{0} cannot be built as {1}. All results are for the nearest build, {2}."),
                      {part.name, *asked, *part.value}},
                     part.field});
        }
    }
}

/// Builds depend on stresses, and stresses on the values as built, so both are repeated until they agree.
Evaluation size_and_build(const Design& design, const Resources& resources, const EvaluateOptions& options,
                          const Stock* sized_from) {
    const Network& network = *selected_network(design);
    Workbench bench(design, sized_from, *resources.studies, options.progress, options.rough);
    const Builder builder(design, resources.stock.get());
    PartValues asked = network.size(bench.context);
    PartValues values = asked;
    std::vector<Part> earlier;
    for (int round = 0;; ++round) {
        Evaluation out = analyse_range(bench.context, network, values);
        out.spice_model = resources.spice_model;
        add_simulations(options, out);

        bool changed = false;
        bool pin_changed = false;
        for (Part& part : out.parts) {
            // Stresses that only rise cannot swing between two builds for ever.
            if (const auto before = std::ranges::find(earlier, part.name, &Part::name);
                round >= 3 && before != earlier.end()) {
                part.stress.raise_to(before->stress);
            }
            const double wanted = part.field == nullptr
                                      ? 0.0
                                      : design.measure(*part.field)
                                            .value_or(Measure(asked.untyped(*part.field).nominal, Unit::plain))
                                            .value;
            part.build = builder.build(part, wanted);
            if (part.field != nullptr) {
                const Toleranced<double> before = values.untyped(*part.field);
                const Toleranced<double> built = as_built(bench.context, builder, part, wanted);
                if (built.nominal != before.nominal || built.tolerance > before.tolerance + 1e-12) {
                    values.set_untyped(*part.field, built);
                    changed = true;
                    pin_changed = pin_changed || part.pinned;
                }
            }
        }
        constexpr int last_round = 12;
        if (!changed || round == last_round) {
            if (!options.rough) {
                add_tolerated(bench.context, out);
            }
            add_build_checks(bench.context, builder, out);
            if (const auto& stock = resources.stock) {
                out.add({"stock_list",
                         fields::stock_list.label,
                         Status::pass,
                         1.0,
                         {Text::tr("{0} resistors and capacitors were read; {1} other rows were skipped. A kind "
                                   "that the list lacks is not restricted."),
                          {count(stock->items.size()), count(stock->skipped_rows)}},
                         &fields::stock_list});
            }
            if (options.charts) {
                network.plot(bench.context, out);
            }
            return out;
        }
        if (round == 0 && pin_changed) {
            bench.context.built = &values;
            asked = network.size(bench.context);
            bench.context.built = nullptr;
            values = asked;
        }
        earlier = std::move(out.parts);
    }
}

} // namespace

Result<Evaluation> evaluate(const Design& design, const Resources& resources, const EvaluateOptions& options) {
    if (auto problems = validate(design); !problems.empty()) {
        return bad_input(std::move(problems));
    }
    try {
        Evaluation best = size_and_build(design, resources, options, resources.stock.get());
        if (resources.stock && best.status() != Status::pass) {
            // The stock may have no single value that fits, and yet be able to build one.
            const Stock multiples = with_multiples(*resources.stock);
            for (const Stock* values : {&multiples, static_cast<const Stock*>(nullptr)}) {
                if (Evaluation combined = size_and_build(design, resources, options, values);
                    combined.status() < best.status()) {
                    best = std::move(combined);
                }
            }
        }
        return best;
    } catch (const StudyInterrupted&) {
        return interrupted();
    }
}

Result<Evaluation> evaluate(const Design& design, const Resources& resources) {
    Progress progress;
    return evaluate(design, resources, {.progress = &progress});
}

} // namespace sb
