#include "core/engine/analysis.hpp"
#include "core/model/fields.hpp"
#include "core/networks/shared/crossing.hpp"

namespace sb {
namespace {

Check rating_check(const Analysed& point) {
    const Stack& s = point.stack;
    const Voltage worst = point.voltages.worst().total();
    const Voltage rating = s.device.voltage_rating;
    const bool overloaded = s.share() >= s.derated_voltage();
    const Message more_devices = Text::tr("Use more devices, or devices of a higher rating.");
    // Where the allowed overvoltage is kept, or is itself beyond the rating, the network is not to blame.
    const bool network_helps =
        !overloaded && worst > s.allowed_voltage() && s.allowed_voltage() <= s.derated_voltage();
    const Message advice = network_helps
                               ? point.burden.advice.then(worst > rating ? more_devices : Message{})
                               : Message(Text::tr("The equal share alone is {0}."), {s.share()}).then(more_devices);
    return check_derated({"device_voltage", Text::tr("Device voltage"),
                          network_helps ? point.burden.remedy : &fields::devices, Status::fail, advice},
                         worst, s.derated_voltage(), rating);
}

/// Where the loop inductance adds most, no capacitor helps, so the network's own advice would mislead.
Analysed with_advice_for_layout(Analysed point) {
    const VoltageBudget& budget = point.voltages.switching;
    if (budget[Cause::loop] > (budget.total() - budget[Cause::share]) / 2.0) {
        point.burden.remedy = &fields::loop_inductance;
        point.burden.advice = {Text::tr("The loop inductance alone adds {0}. Shorten the loop, or slow the edge "
                                        "with a larger gate resistor."),
                               {budget[Cause::loop]}};
    } else {
        point.burden.advice = untried(point.burden.advice);
    }
    return point;
}

struct Parasitic {
    const FieldSpec& field;
    Equation equation;
    void (*set)(Stack&, double);
};

constexpr Text tolerated_note = Text::tr("With these parts, and all else as it is. Beyond it the device voltage or "
                                         "the overvoltage comes off worse than now.");

constexpr std::array parasitics{
    Parasitic{
        fields::ground_capacitance,
        {"ground_capacitance_max", Text::tr("Largest capacitance to ground"), "Cgmax", "", {}, tolerated_note},
        [](Stack& s, double value) { s.ground_capacitance = value * farad; }},
    Parasitic{fields::loop_inductance,
              {"loop_inductance_max", Text::tr("Largest loop inductance"), "Lloopmax"},
              [](Stack& s, double value) { s.loop_inductance = value * henry; }},
    Parasitic{fields::stray_inductance,
              {"stray_inductance_max", Text::tr("Largest stray inductance"), "Lsmax"},
              [](Stack& s, double value) { s.stray_inductance = value * henry; }},
    Parasitic{fields::charge_spread,
              {"charge_spread_max", Text::tr("Largest spread of stored charge"), "δmax"},
              [](Stack& s, double value) { s.device.charge_spread = value; }},
    Parasitic{fields::threshold_spread,
              {"threshold_spread_max", Text::tr("Largest spread of the threshold"), "δthmax"},
              [](Stack& s, double value) { s.device.threshold_spread = value; }},
};

} // namespace

void add_voltage_findings(const std::vector<Analysed>& points, Evaluation& out) {
    const Analysed& worst = worst_of(points, [](const Analysed& each) { return each.voltages.worst().total(); });
    out.budget = worst.voltages.worst();
    out.peak_voltage = out.budget.total();
    out.peak_point = worst.stack.point();
    out.add({"worst_device_voltage",
             Text::tr("Worst device voltage"),
             "Vworst",
             "",
             {},
             Text::tr("The sum of the parts further down: on the worst device, at the worst edge, with every "
                      "tolerance, spread and "
                      "parasitic against it, anywhere in the operating range.")},
            out.peak_voltage);
    const auto before = std::ranges::find(out.values, out.network->before_worst_voltage,
                                          [](const Value& each) { return each.equation.id; });
    std::rotate(std::min(before, out.values.end() - 2) + 1, out.values.end() - 1, out.values.end());
    for (const CauseInfo& each : std::span(cause_table).first(static_cast<std::size_t>(Cause::simulation))) {
        // Parts that are differences leave rounding errors where they are zero.
        const Voltage part = out.budget[each.cause];
        out.add({each.id, each.label, "", "", {}, each.method},
                abs(part) > 1e-9 * out.peak_voltage ? part : Voltage{});
    }
    check_everywhere(points, out,
                     [](const Analysed& point) { return rating_check(with_advice_for_layout(point)); });
    check_everywhere(points, out, [](const Analysed& plain_point) {
        const Analysed point = with_advice_for_layout(plain_point);
        return check_at_most({"overvoltage", Text::tr("Overvoltage in switching"), point.burden.remedy,
                              Status::warn, point.burden.advice},
                             point.voltages.switching.total(), point.stack.allowed_voltage());
    });
}

void narrow_capacitors(const Context& context, Evaluation& out) {
    const Stack s = context.stack.at(out.peak_point);
    for (Part& part : out.parts) {
        const double least = part.allowed.min.value_or(Measure{}).value;
        if (part.field == nullptr || part.kind != PartKind::capacitor || least <= 0.0) {
            continue;
        }
        const Toleranced<double> now = out.part_values.untyped(*part.field);
        const auto breaks = [&](double value) {
            PartValues values = out.part_values;
            values.set_untyped(*part.field, {value, now.tolerance});
            return out.network->voltage_model(context, values)(s).worst().total() > s.device.voltage_rating;
        };
        const double enough = out.peak_voltage <= s.device.voltage_rating ? now.nominal
                              : part.allowed.max                          ? part.allowed.max->value
                                                                          : 100.0 * least;
        if (constexpr int steps = 10; least < enough && breaks(least) && !breaks(enough)) {
            const double last = last_that_holds(least, enough, breaks, steps);
            part.allowed.min->value = std::min(enough, last * std::pow(enough / least, 1.0 / (1 << steps)));
        }
    }
}

void add_tolerated(const Context& context, Evaluation& out) {
    const Stack& own = context.stack;
    const VoltageModel model = out.network->voltage_model(context, out.part_values);
    const Voltage worst_limit =
        out.peak_voltage <= own.derated_voltage() ? own.derated_voltage() : own.device.voltage_rating;
    const Voltage switching_limit =
        out.find_check("overvoltage")->status == Status::pass ? own.allowed_voltage() : worst_limit;
    // The point of the highest voltage nearly always tolerates least, and then spares the others their search.
    std::vector<Stack> points = context.range.heaviest;
    std::ranges::partition(points, [&](const Stack& s) { return s.point() == out.peak_point; });
    for (const Parasitic& each : parasitics) {
        const Range range = each.field.range;
        const double least = std::max(range.min, range.max * 1e-9);
        const auto typical = std::ranges::find(out.typical, &each.field, &Typical::field);
        const double now = std::max(
            least,
            (typical != out.typical.end() ? typical->value : context.design.measure(each.field).value()).value);
        double most = range.max;
        for (Stack s : points) {
            const auto holds = [&](double value) {
                each.set(s, value);
                const DeviceVoltages voltages = model(s);
                return voltages.switching.total() <= switching_limit && voltages.worst().total() <= worst_limit;
            };
            // The search starts from the present value, so that a design never seems not to tolerate what it has.
            constexpr int steps = 12;
            if (most > 0.0 && !holds(most)) {
                most = now < most && holds(now) ? last_that_holds(now, most, holds, steps)
                       : holds(least)           ? last_that_holds(least, std::min(now, most), holds, steps)
                                                : 0.0;
            }
        }
        out.add(each.equation, {most, each.field.unit});
        if (typical != out.typical.end()) {
            typical->most = out.values.back().result;
        }
    }
}

} // namespace sb
