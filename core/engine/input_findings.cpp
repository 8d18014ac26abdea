#include "core/engine/analysis.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"

namespace sb {
namespace {

constexpr Text gate_drive_title = Text::tr("Gate drive");

/// It fails where the device with the highest threshold cannot carry the load current. Just above that, the
/// on-state voltage is still far higher than the datasheet's, and the driver's supply has a tolerance too.
Check gate_drive_check(const Design& design, const Stack& s) {
    constexpr Voltage headroom = 2.0 * volt;
    const bool estimated = design.given(fields::transfer_currents) == nullptr;
    const Voltage plateau = required_gate_voltage(design, s.device, s.load_current) + s.device.threshold_excess();
    const bool desaturates = s.on_voltage < plateau;
    Check check = check_at_least(
        {"gate_drive", estimated ? Text::tr("Gate drive, without a transfer curve") : gate_drive_title,
         &fields::on_voltage, desaturates ? Status::fail : Status::warn,
         Message(desaturates
                     ? Text::tr("The device desaturates at the load current.")
                     : Text::tr("So near the Miller plateau, the on-state voltage exceeds the datasheet's."))
             .then(untried(Text::tr("Raise the gate voltage or use a larger device.")))},
        s.on_voltage, desaturates ? plateau : plateau + headroom);
    check.message.text = Text::tr(
        "The driver gives {0}. A load current of {1} requires {2} at the highest threshold, plus {3} of headroom.");
    check.message.arguments = {s.on_voltage, s.load_current, plateau, headroom};
    if (estimated) {
        check.message = check.message.then(
            Text::tr("That is a conservative estimate from Vth and gfs. Enter the datasheet's transfer curve."));
    }
    return check;
}

} // namespace

/// No inductance lets a resistance carry more than the link drives through it.
void add_load_check(const Context& context, Evaluation& out) {
    const Stack& s = context.range.heaviest.back();
    const Resistance most = s.dc_voltage / s.load_current;
    const FieldList& required = out.network->required;
    if (s.load_resistance > 1.1 * most && std::ranges::find(required, &fields::load_resistance) != required.end()) {
        Check check = check_at_most({"load_resistance", Text::tr("Inputs that contradict each other"),
                                     &fields::load_resistance, Status::warn},
                                    s.load_resistance, most);
        check.message = {
            Text::tr(
                "A load of {0} draws {1} from {2}, but the load current is given as {3}. Correct one of them."),
            {s.load_resistance, Current(s.dc_voltage / s.load_resistance), s.dc_voltage, s.load_current}};
        check.contradiction = true;
        out.add(check);
    }
}

void add_input_checks(const Context& context, const std::vector<Analysed>& points, Evaluation& out) {
    const Design& design = context.design;
    const Stack& own = context.stack;
    if (auto missing =
            left_out(design, {&fields::on_voltage, &fields::threshold_voltage, &fields::transconductance});
        !missing.empty()) {
        out.unchecked.push_back({"gate_drive", gate_drive_title, std::move(missing)});
    } else {
        check_everywhere(points, out, [&](const Analysed& point) { return gate_drive_check(design, point.stack); });
    }
    // Typical figures stand in for these in the worst voltage, which is then an estimate.
    FieldList at_edges{&fields::threshold_voltage,  &fields::transconductance,    &fields::input_capacitance,
                       &fields::output_capacitance, &fields::reverse_capacitance, &fields::on_voltage,
                       &fields::off_voltage,        &fields::gate_resistance};
    if (auto missing = left_out(design, at_edges); !missing.empty()) {
        out.unchecked.push_back(
            {"switching_edges", Text::tr("Edges of this device and driver"), std::move(missing)});
    }
    const FieldList& optional = out.network->optional;
    const auto shortest = design.find(fields::min_on_time);
    if (shortest && *shortest > own.on_time() * (1.0 + 1e-9) &&
        std::find(optional.begin(), optional.end(), &fields::min_on_time) != optional.end()) {
        check_everywhere(points, out, [&](const Analysed& point) {
            return check_at_most(
                {"min_on_time", Text::tr("Shortest on-time"), &fields::min_on_time, Status::warn,
                 Text::tr("Duty cycle and frequency give a shorter pulse, which is used in its place.")},
                *shortest, point.stack.on_time());
        });
    }
}

} // namespace sb
