#include "ui/plots/budget.hpp"

#include "core/model/fields.hpp"
#include "core/stack/stack.hpp"
#include "core/units/format.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {

std::optional<Voltage> simulated_peak(const Evaluation& evaluation) {
    std::optional<Voltage> peak;
    for (const auto& each : evaluation.simulations) {
        if (!each->request.bare) {
            peak = std::max(peak.value_or(Voltage{}), each->stresses.at("S").voltage);
        }
    }
    return peak;
}

Chart budget_chart(const Evaluation& evaluation) {
    const Stack s(evaluation.design);
    const auto simulated = simulated_peak(evaluation);
    Curve totals{.style = Curve::Style::spans};
    Curve causes = totals;
    Curve run = totals;
    std::vector<Message> rows;
    std::vector<Measure> shown{s.derated_voltage()};
    const auto add = [&](Curve& curve, const Text form, Text label, Voltage from, Voltage to) {
        rows.insert(rows.begin(),
                    {form, {label, round_to_digits(abs(to - from).value(), from > Voltage{} ? 3 : 4) * volt}});
        curve.points.insert(curve.points.end(),
                            {{std::min(from, to).value(), 0.0}, {std::max(from, to).value(), 0.0}});
        shown.emplace_back(to);
        for (Curve* each : {&totals, &causes, &run}) { // rows count from the bottom
            std::ranges::for_each(each->points, [](Point& point) { ++point.y; });
        }
    };
    constexpr Text whole{"{0}  {1}"};
    Voltage reached = evaluation.budget[Cause::share];
    add(totals, whole, cause_table.front().label, {}, reached);
    for (const CauseInfo& each : std::span(cause_table).subspan(1)) {
        const Voltage part = evaluation.budget[each.cause];
        if (abs(part) >= 5e-4 * evaluation.peak_voltage) {
            add(causes, {part > Voltage{} ? "{0}  +{1}" : "{0}  −{1}"}, each.label, reached, reached + part);
        }
        reached += part;
    }
    add(totals, whole, Text::tr("Worst device voltage"), {}, evaluation.peak_voltage);
    if (simulated) {
        add(run, whole, Text::tr("Simulated peak"), {}, *simulated);
    }
    Chart chart{.id = "budget",
                .title = Text::tr("Voltage budget"),
                .x = linear_axis(Text::tr("Voltage on the worst device; the axis does not start at zero"), shown),
                .y = {.min = 0.4, .max = static_cast<double>(rows.size()) + 0.6, .categories = rows},
                .curves = {totals, causes, run}};
    chart.x.most_ticks = 4; // the names of the rows take much of the width
    for (const auto& [label, level] : {std::pair(Text::tr("Allowed overvoltage"), s.allowed_voltage()),
                                       std::pair(Text::tr("Derated rating"), s.derated_voltage()),
                                       std::pair(fields::voltage_rating.label, s.device.voltage_rating)}) {
        if (level.value() <= chart.x.max) {
            chart.add_wall(label, level);
        }
    }
    return chart;
}

QString budget_explanation(const Evaluation& evaluation) {
    const auto simulated = simulated_peak(evaluation);
    const QString sum =
        Ui::tr("The worst voltage, %1, is the one to sign: it has every cause at its worst in one event.")
            .arg(spell(evaluation.peak_voltage));
    if (!simulated) {
        return sum + ' ' + Ui::tr("This design has not been simulated.");
    }
    const QString difference = spell(abs(evaluation.peak_voltage - *simulated), 3);
    const bool corner = std::ranges::any_of(evaluation.simulations, [](const auto& each) {
        return !each->request.bare && each->request.scenario == Scenario::corner;
    });
    return sum + ' ' +
           (*simulated > evaluation.peak_voltage
                ? Ui::tr(
                      "But the simulation reaches %1 more, so the sum misses something here. Go by the simulation.")
            : corner ? Ui::tr("The simulation stays %1 lower, because its causes do not all peak at once and it "
                              "has no allowance.")
                     : Ui::tr("The simulation stays %1 lower, because it has nominal parts. Simulate runs the "
                              "worst corner."))
               .arg(difference);
}

} // namespace sb::ui
