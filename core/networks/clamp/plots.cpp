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
            .y = linear_axis(Text::tr("Relative frequency"),
                             {percent(0.0), percent(*std::max_element(bins.shares.begin(), bins.shares.end()))}),
            .curves = {curve}};
}

Chart snubber_histogram(const std::string& id, Text title, const SnubberCurrent& current,
                        std::optional<Current> given) {
    Chart chart = histogram(id, title, current.histogram, {current.quantile, given.value_or(current.quantile)});
    chart.add_wall(Text::tr("Mean + 2σ"), current.mean + 2.0 * current.sigma);
    chart.add_wall(Text::tr("Coverage quantile"), current.quantile);
    if (given) {
        chart.add_wall(Text::tr("Design current"), *given);
    }
    return chart;
}

Chart voltage_against_cs(const Context& context, const Evaluation& evaluation, const Parts& parts,
                         const Fault& fault) {
    const Stack& s = context.range.heaviest.back();
    const auto with = [&](Capacitance value) {
        return Parts{{value, parts.cs.tolerance}, parts.rs, parts.rp, parts.dz};
    };
    const std::vector<Duty> duties = duties_of(context.range, parts.rs, fault);
    const auto in_fault = [&](Capacitance value) { return highest_voltages(duties, with(value)).worst; };
    Chart chart{.id = "cs",
                .title = Text::tr("Device voltage and Cs"),
                .x = part_axis(evaluation, cs),
                .y = linear_axis(Text::tr("Worst-case device voltage"),
                                 {s.share(), s.device.voltage_rating, in_fault(parts.cs.nominal)})};
    chart.curves = {
        sampled<Capacitance>(chart.x, Text::tr("In a short circuit"), Style::line, in_fault),
        sampled<Capacitance>(chart.x, Text::tr("In normal switching"), Style::line,
                             [&](Capacitance value) { return highest_voltages(duties, with(value)).switching; })};
    add_voltage_levels(s, chart);
    mark_design_on(context, chart, parts.cs.nominal, in_fault);
    return chart;
}

Chart current_against_rs(const Context& context, const Parts& parts, const Fault& fault) {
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

    Curve quantile{Text::tr("Coverage quantile")};
    Curve two_sigma{Text::tr("Mean + 2σ")};
    std::vector<Measure> currents;
    for (std::size_t i = 0; i < grid.size(); ++i) {
        const SnubberCurrent& current = study->snubber_currents[i];
        quantile.points.push_back({grid[i].value(), current.quantile.value()});
        two_sigma.points.push_back({grid[i].value(), (current.mean + 2.0 * current.sigma).value()});
        currents.insert(currents.end(), {current.quantile, current.mean + 2.0 * current.sigma});
    }
    Chart chart{.id = "snubber_current_rs",
                .title = Text::tr("Snubber current and Rs"),
                .x = over_rs,
                .y = log_axis(Text::tr("Snubber current"), currents, 1.5),
                .curves = {quantile, two_sigma}};
    if (sensed) {
        chart.design = {parts.rs.nominal.value(), fault.study->snubber_currents.front().quantile.value()};
    }
    return chart;
}

} // namespace

void plot(const Context& context, Evaluation& out) {
    const Parts parts = Parts::from(out.part_values);
    const Fault fault = fault_with(context, parts.rs);
    out.windows = {part_plane(context, out, "cs_rs", Text{"Cs, Rs"}, rs, cs),
                   voltage_against_cs(context, out, parts, fault)};
    if (!fault.study) {
        return;
    }
    out.windows.push_back(current_against_rs(context, parts, fault));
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
