#include "core/networks/clamp/duty.hpp"
#include "core/networks/shared/drawing.hpp"
#include "core/statistics/studies.hpp"

namespace sb::clamp {
namespace {

using Style = Curve::Style;

template <Quantity Q>
Chart histogram(const std::string& id, Text title, const Histogram<Q>& bins,
                const std::vector<Measure>& also_shown = {}) {
    Curve curve{title, Style::steps};
    for (const Ratio share : bins.shares) {
        curve.points.push_back(
            {(bins.first_centre + bins.bin_width * static_cast<double>(curve.points.size())).value(), share});
    }
    std::vector<Measure> shown{bins.first_centre, Q::from_value(curve.points.back().x)};
    shown.insert(shown.end(), also_shown.begin(), also_shown.end());
    return {.id = id,
            .title = title,
            .x = linear_axis(title, shown),
            .y = linear_axis(Text::tr("Share in each bin"),
                             {percent(0.0), percent(*std::max_element(bins.shares.begin(), bins.shares.end()))}),
            .curves = {curve}};
}

Chart snubber_histogram(const std::string& id, Text title, const SnubberCurrent& current,
                        std::optional<Current> given) {
    Chart chart = histogram(id, title, current.histogram, {current.quantile, given.value_or(current.quantile)});
    chart.add_wall(Text::tr("Mean + 2σ"), current.mean + 2.0 * current.sigma);
    chart.add_wall(Text::tr("At the coverage"), current.quantile);
    if (given) {
        chart.add_wall(Text::tr("Design current"), *given);
    }
    return chart;
}

Chart voltage_against_cs(const Context& context, const Parts& parts, const Fault& fault) {
    const Stack& s = context.range.heaviest.back();
    const Capacitance least = least_cs(s, fault, parts.cs.tolerance);
    const auto with = [&](Capacitance value) {
        return Parts{{value, parts.cs.tolerance}, parts.rs, parts.rp, parts.dz};
    };
    const std::vector<Duty> duties = duties_of(context.range, parts.rs, fault);
    const auto in_fault = [&](Capacitance value) { return highest_voltages(duties, with(value)).worst; };
    Chart chart{.id = "cs",
                .title = Text::tr("Device voltage and Cs"),
                .x = field_axis(cs, {parts.cs.nominal, least}, 6.0),
                .y = linear_axis(Text::tr("Worst-case device voltage"),
                                 {s.share(), s.device.voltage_rating, in_fault(parts.cs.nominal)})};
    chart.curves = {sampled<Capacitance>(chart.x, Text::tr("In a short circuit"), Style::line, in_fault),
                    sampled<Capacitance>(chart.x, Text::tr("In switching"), Style::line, [&](Capacitance value) {
                        return highest_voltages(duties, with(value)).switching;
                    })};
    add_voltage_levels(s, chart);
    chart.add_wall(Text::tr("Least: allowed voltage rise"), least);
    allow_within_rating(s, chart, least, chart.x.max * farad);
    mark_design_on(context, chart, parts.cs.nominal, in_fault);
    return chart;
}

void add_sense_charts(const Context& context, const Parts& parts, const Fault& fault, Evaluation& out) {
    const Stack& s = context.range.heaviest.back();
    const bool sensed = parts.rs.nominal > Resistance{};
    const Resistance least = least_loop_gain / fault_line(s).transconductance / (1.0 - parts.rs.tolerance);
    const Resistance most = std::min(s.gate_resistance, calm_sense_max(s)) / (1.0 + parts.rs.tolerance);
    Axis over_rs = field_axis(rs, {least / 10.0, most}, 2.0);
    if (sensed && (parts.rs.nominal.value() < over_rs.min || parts.rs.nominal.value() > over_rs.max)) {
        over_rs = field_axis(rs, {least / 10.0, most, parts.rs.nominal}, 2.0);
    }
    std::vector<Resistance> grid;
    for (const double value : positions(over_rs, 16)) {
        grid.push_back(value * ohm);
    }
    // A curve needs fewer samples than the design current does: about 200 beyond the quantile.
    SpreadInput input = study_input(context.design, s, grid);
    input.samples =
        std::min(input.samples, std::max<std::int64_t>(20000, std::llround(200.0 / (1.0 - input.coverage))));
    const auto study = context.studies.spread(input);

    Curve quantile{Text::tr("At the coverage")};
    Curve two_sigma{Text::tr("Mean + 2σ")};
    Curve needed{Text::tr("Least: voltage rise at the coverage"), Style::limit};
    Curve needed_as_given{Text::tr("Least: voltage rise at the given current"), Style::limit};
    const Capacitance as_designed = least_cs(s, fault, parts.cs.tolerance);
    std::vector<Measure> currents;
    std::vector<Measure> capacitances{parts.cs.nominal, as_designed};
    for (std::size_t i = 0; i < grid.size(); ++i) {
        const SnubberCurrent& current = study->snubber_currents[i];
        const Capacitance capacitance =
            cs_min_with_skew(s, current.quantile * fault.duration, fault.allowed_rise) / (1.0 - parts.cs.tolerance);
        quantile.points.push_back({grid[i].value(), current.quantile.value()});
        two_sigma.points.push_back({grid[i].value(), (current.mean + 2.0 * current.sigma).value()});
        needed.points.push_back({grid[i].value(), capacitance.value()});
        needed_as_given.points.push_back({grid[i].value(), as_designed.value()});
        currents.insert(currents.end(), {current.quantile, current.mean + 2.0 * current.sigma});
        capacitances.emplace_back(capacitance);
    }

    Chart current{.id = "snubber_current_rs",
                  .title = Text::tr("Snubber current and Rs"),
                  .x = over_rs,
                  .y = log_axis(Text::tr("Snubber current"), currents, 1.5),
                  .curves = {quantile, two_sigma}};
    current.allow_between(least, most);
    Chart capacitance{
        .id = "cs_rs", .title = Text::tr("Cs and Rs"), .x = over_rs, .y = field_axis(cs, capacitances, 2.0)};
    Curve ceiling = needed;
    for (Point& point : ceiling.points) {
        point.y = capacitance.y.max;
    }
    const bool given = context.pinned(design_current);
    capacitance.curves = {given ? needed_as_given : needed, ceiling};
    capacitance.allow_between_curves(least, most);
    capacitance.curves.pop_back();
    if (given) {
        capacitance.curves.push_back(needed);
    }
    for (Chart* chart : {&capacitance, &current}) {
        chart->add_wall(Text::tr("Least: loop gain"), least);
        chart->add_wall(Text::tr("Most: gate resistor, or oscillation"), most);
    }
    if (sensed) {
        mark_design(context, capacitance, parts.rs.nominal, parts.cs.nominal);
        mark_design(context, current, parts.rs.nominal, fault.study->snubber_currents.front().quantile);
        current.standard_values.clear();
    }
    out.windows.insert(out.windows.end(), {capacitance, current});
}

} // namespace

void plot(const Context& context, Evaluation& out) {
    const Parts parts = Parts::from(out.part_values);
    const Fault fault = fault_with(context, parts.rs);
    out.windows = {voltage_against_cs(context, parts, fault)};
    if (!fault.study) {
        return;
    }
    add_sense_charts(context, parts, fault, out);
    const SpreadResult& study = *fault.study;
    out.spreads = {snubber_histogram("snubber_current", Text::tr("Snubber current"), study.snubber_currents.front(),
                                     context.design.find(design_current))};
    if (parts.rs.nominal > Resistance{}) {
        out.spreads.push_back(snubber_histogram("conventional_current", Text::tr("Snubber current without Rs"),
                                                study.snubber_currents.back(), std::nullopt));
    }
    out.spreads.push_back(histogram("device_current", Text::tr("Device current"), study.device_current.histogram));
    if (study.junction_temperature) {
        out.spreads.push_back(histogram("junction_temperature", Text::tr("Junction temperature"),
                                        study.junction_temperature->histogram));
    }
}

} // namespace sb::clamp
