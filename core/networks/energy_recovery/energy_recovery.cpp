#include "core/networks/energy_recovery/energy_recovery.hpp"

#include "core/model/fields.hpp"
#include "core/networks/shared/drawing.hpp"

namespace sb::energy_recovery {
namespace {

std::vector<Problem> validate(const Design& design, const Stack& s) {
    std::vector<Problem> problems = validate_pulse_current(design, s);
    const Inductance leakage = design.get(leakage_inductance);
    if (design.find(lr).value_or(leakage) < leakage) {
        problems.push_back(design.problem(
            lr, {Text::tr("Lr includes the leakage inductance, so it must be at least {0}."), {leakage}}));
    }
    return problems;
}

Schematic schematic(const Evaluation& evaluation) {
    using Shape = Schematic::Shape;
    using Side = Schematic::Side;
    Schematic s = stack_overview(evaluation, 43.0);
    draw_device(s, evaluation, 12.4);
    draw_upright(s, Shape::resistor, "Rb", 16.0, collector_rail, middle_rail - 1.0);
    s.wires.push_back({{16.0, middle_rail - 1.0}, {16.0, emitter_rail}});
    draw_upright(s, Shape::diode, "Ds", 20.4, collector_rail, middle_rail);
    draw_upright(s, Shape::capacitor, "Cs", 20.4, middle_rail, emitter_rail);
    draw_upright(s, Shape::diode, "Di", 25.0, emitter_rail + 1.3, middle_rail);
    s.wires.insert(s.wires.end(),
                   {{{12.4, collector_rail}, {16.0, collector_rail}, {20.4, collector_rail}},
                    {{20.4, middle_rail}, {25.0, middle_rail}, {25.0, collector_rail - 0.7}},
                    {{9.9, emitter_rail}, {12.4, emitter_rail}, {16.0, emitter_rail}, {20.4, emitter_rail}}});
    s.notes.push_back({{25.0, collector_rail - 0.7}, Text::tr("Di above"), Side::left});
    s.notes.push_back({{25.0, emitter_rail + 1.3}, Text::tr("Cs below"), Side::left});

    s.marks.push_back({{27.8, 0.2}, {27.8, 12.2}});
    s.notes.push_back({{28.0, 0.4}, Text::tr("Once, at the top device"), Side::right, false});
    s.symbols.insert(s.symbols.end(),
                     {{Shape::inductor, {31.0, 3.0}, {31.0, 5.0}, "T", Side::left},
                      {Shape::inductor, {32.6, 5.0}, {32.6, 3.0}, ""},
                      {switch_shape(evaluation), {31.0, 7.6}, {31.0, 9.6}, "Sr", Side::left},
                      {Shape::inductor, {33.6, collector_rail}, {35.6, collector_rail}, "Lr", Side::below},
                      {Shape::diode, {37.6, collector_rail}, {39.6, collector_rail}, "Do", Side::below}});
    draw_upright(s, Shape::zener, "Dz", 33.6, emitter_rail, 7.0);
    s.cores = {{{31.7, 3.0}, {31.7, 5.0}}, {{31.9, 3.0}, {31.9, 5.0}}};
    s.wires.insert(s.wires.end(), {{{31.0, collector_rail - 0.7}, {31.0, 3.0}},
                                   {{31.0, 5.0}, {31.0, 7.0}, {31.0, 7.6}},
                                   {{31.0, 7.0}, {33.6, 7.0}},
                                   {{31.0, 9.6}, {31.0, emitter_rail}, {31.0, emitter_rail + 1.3}},
                                   {{31.0, emitter_rail}, {33.6, emitter_rail}},
                                   {{32.6, 3.0}, {32.6, collector_rail}, {33.6, collector_rail}},
                                   {{35.6, collector_rail}, {37.6, collector_rail}},
                                   {{39.6, collector_rail}, {40.6, collector_rail}},
                                   {{32.6, 5.0}, {32.6, middle_rail}, {40.6, middle_rail}}});
    s.notes.insert(s.notes.end(), {{{31.0, collector_rail - 0.7}, Text::tr("its Cs"), Side::left},
                                   {{31.0, emitter_rail + 1.3}, Text::tr("its collector")},
                                   {{40.6, collector_rail}, verbatim("Vdc +")},
                                   {{40.6, middle_rail}, verbatim("Vdc −")}});
    return s;
}

} // namespace

const Network& network() {
    using namespace fields;
    static const Network description{
        .id = "energy_recovery",
        .name = Text::tr("Energy recovery"),
        .summary = Text::tr("Snubber capacitors discharge through a transformer into the DC link."),
        .assumptions = {Text::tr("The load current is constant during switching, and each capacitor starts the "
                                 "turn-off empty. No credit is taken for the devices' own capacitance."),
                        Text::tr(
                            "Equations 7 to 9 of Zarghani 2021 are misprinted. The corrected forms, which follow "
                            "from its equations 2 to 4, are used."),
                        Text::tr(
                            "The recovery switch is driven together with the stack. Core and winding losses are "
                            "left out: the paper's hardware returned 89 % where its equation gives 95 %.")},
        .sources = {&papers::zarghani21},
        .parts = {&cs, &lr, &rb, &dz},
        .own_inputs = {&leakage_inductance, &magnetising_inductance},
        .sections = {{"energy_recovery", Text::tr("Transformer")}},
        .required = {&stray_inductance, &pulse_current, &saturation_voltage, &forward_voltage},
        .optional = {&min_on_time, &inductor_tolerance},
        .validate = validate,
        .size = size,
        .voltage_model = [](const Context&,
                            const PartValues& values) { return snubber::voltage_model(kind, values); },
        .analyse = analyse,
        .plot = plot,
        .schematic = schematic,
        .search_space = search_space,
        .yield_model = yield_model,
        .wire = wire,
        .measure = measure,
        .before_worst_voltage = "stray_overshoot",
        // Only a device low in the stack evens out its capacitor through the diodes above it.
        .corner_runs = {{Placing::top, Start::settled},
                        {Placing::bottom, Start::settled},
                        {Placing::bottom, Start::at_rest},
                        {Placing::none, Start::settled}},
    };
    return description;
}

} // namespace sb::energy_recovery
