#include "ui/plots/waveforms.hpp"

#include "core/model/fields.hpp"
#include "core/stack/stack.hpp"

#include <algorithm>

namespace sb::ui {
namespace {

std::vector<std::pair<Text, Measure>> limits_of(const Design& design, const Simulation& simulation,
                                                Trace::Group group) {
    const Stack s(design);
    switch (group) {
    case Trace::Group::device_voltage:
        return {{Text::tr("Allowed overvoltage"), s.allowed_voltage()},
                {Text::tr("Derated rating"), s.derated_voltage()},
                {fields::voltage_rating.label, s.device.voltage_rating}};
    case Trace::Group::gate_voltage:
        return {{fields::threshold_voltage.label, s.device.threshold_voltage}};
    case Trace::Group::current:
        if (s.device.pulse_current > Current{} && simulation.request.scenario != Scenario::short_circuit) {
            return {{fields::pulse_current.label, s.device.pulse_current}};
        }
        break;
    case Trace::Group::capacitor_voltage:
    case Trace::Group::part_current:
        break;
    }
    return {};
}

} // namespace

Text group_title(Trace::Group group) {
    constexpr std::array titles{Text::tr("Device voltages"), Text::tr("Gate voltages"),
                                Text::tr("Capacitor voltages"), Text::tr("Currents")};
    return titles.at(static_cast<std::size_t>(group));
}

Chart waveform_chart(const Design& design, const Simulation& simulation, Trace::Group group) {
    const Unit unit = group == Trace::Group::current ? Unit::amperes : Unit::volts;
    Chart chart{.id = "waveforms",
                .title = group_title(group),
                .x = {Text::tr("Time"), Unit::seconds, 0.0, simulation.time.back()}};
    double least = 0.0;
    double most = 0.0;
    for (const Trace& trace : simulation.traces) {
        if (trace.group == group) {
            Curve& curve = chart.curves.emplace_back(Curve{verbatim(trace.name)});
            for (std::size_t i = 0; i < trace.samples.size(); ++i) {
                curve.points.push_back({simulation.time[i], trace.samples[i]});
                least = std::min(least, trace.samples[i]);
                most = std::max(most, trace.samples[i]);
            }
        }
    }
    std::vector<Measure> shown{{least, unit}, {most, unit}};
    for (const auto& [label, level] : limits_of(design, simulation, group)) {
        // A limit far above the waveforms would only flatten them; zooming out shows it.
        if (level.value < 1.8 * most || group == Trace::Group::gate_voltage) {
            shown.push_back(level);
        }
        chart.add_level(label, level);
    }
    chart.y = linear_axis(group_title(group), shown);
    return chart;
}

Chart waveform_chart(const Design& design, const Simulation& simulation, Trace::Group group, const Edge& edge) {
    Chart chart = waveform_chart(design, simulation, group);
    chart.title = {Text{"{0}: {1}"}, {edge.label, group_title(group)}};
    chart.x.min = edge.from.value();
    chart.x.max = edge.to.value();
    return chart;
}

} // namespace sb::ui
