#include "core/model/fields.hpp"
#include "core/networks/active_gate/corners.hpp"
#include "core/networks/shared/static_sharing.hpp"

namespace sb::active_gate {
namespace {

void add_values(const Stack& s, const Parts& parts, const SteadyState& state, Evaluation& out) {
    const Cell cell = parts.nominal();
    const Voltage rest = rest_voltage(s, cell, s.share());
    out.add({"c11_min", Text::tr("Smallest C11"), "C11min", "{I}·{tf}/(2·{V})", {&papers::mandir, "4.2"}},
            c11_min(s.load_current, s.fall_time, s.share()));
    out.add({"c11_max", Text::tr("Largest C11"), "C11max", "4·{Lload}/{Rload}²", {&papers::mandir, "4.4"}},
            c11_max(s.load_resistance, s.load_inductance));
    out.add(
        {"damping_ratio", Text::tr("Damping ratio"), "ξ", "({Rload}/2)·√({C11}/{Lload})", {&papers::mandir, "4.3"}},
        plain(damping_ratio(s.load_resistance, s.load_inductance, cell.c11)));
    out.add({"knee_voltage", Text::tr("Diode knee"), "Vk", "{Voff} + {Vf}"}, knee_voltage(s));
    out.add({"feedback_resistance", Text::tr("Feedback path"), "Rx", "{Rg} + {Rgg}"}, feedback_resistance(s, cell));
    out.add({"gate_lift", Text::tr("Gate lift at load current"), "Vd", "{Vth} + {I}/{gfs} − {Voff}"}, gate_lift(s));
    out.add({"mid_rest_voltage", Text::tr("Mid node at rest"), "Vrest",
             "min({V}·{R12}/({R11} + {R12}), ({V}/{R11} + {Vk}/{Rx})/(1/{R11} + 1/{R12} + 1/{Rx}))"},
            rest);
    out.add(
        {"mid_peak_voltage",
         Text::tr("Mid node after turn-off"),
         "Vpeak",
         "",
         {},
         Text::tr("From the periodic steady state of the mid-node voltage Vm. Each edge moves Vm by V·C11/(C11 + "
                  "C12). Between edges, (C11 + C12)·dVm/dt = (Vce − Vm)/R11 − Vm/R12 − id, with id = max(0, (Vm − "
                  "Vk)/Rx) in the off state.")},
        state.peak);
    out.add({"r11_power", Text::tr("Power in R11"), "P11", "", {}, Text::tr("The cycle mean of (Vce − Vm)²/R11.")},
            state.r11_power);
    out.add({"r12_power",
             Text::tr("Power in R12"),
             "P12",
             "",
             {},
             Text::tr(
                 "The cycle mean of Vm²/R12. It is far above the plain divider's value, because C11 drives the mid "
                 "node negative in the on state.")},
            state.r12_power);
    out.add({"rg_power", Text::tr("Power in Rg"), "Pg", "", {}, Text::tr("The cycle mean of id²·Rg.")},
            state.rg_power);
    out.add({"discharge_power", Text::tr("Discharge into the device"), "Pon",
             "{f}·{V}²·{C11}·{C12}/(2·({C11} + {C12}))"},
            discharge_power(s, cell));
    out.add({"turn_off_gate_voltage", Text::tr("Gate voltage at turn-off"), "Vge",
             "{Voff} + max(0, {Vpeak} − {Vk})·{Rgg}/{Rx}"},
            turn_off_gate_voltage(s, cell, state.peak));
    out.add({"c11_rest_voltage", Text::tr("C11 at rest"), "VC11", "{V} − {Vrest}"}, s.share() - rest);
    out.add({"clamp_voltage",
             Text::tr("Clamp voltage"),
             "Vclamp",
             "{VC11} + {Vk} + {Vd}·{Rx}/{Rgg} + {Vd}·{ts}/({Rgg}·{C11})",
             {},
             Text::tr("Where the feedback holds a device that switches early, before any imbalance has built up.")},
            clamp_voltage(s, cell, s.share()));
    out.add({"dc_slew_max",
             Text::tr("Fastest DC-link rise"),
             "dV/dt",
             "{n}·max(0, ({Vth} − {Voff})/{Rgg} − max(0, {Vrest} − {Vk})/{Rx})/{C11}",
             {},
             Text::tr("A faster rise turns the devices on (Trivedi, section V.C).")},
            dc_slew_max(s, cell));
    out.add({"worst_device_voltage",
             Text::tr("Worst device voltage"),
             "Vworst",
             "",
             {},
             Text::tr("The clamp voltage at the worst tolerance corner, for a device that rests at Vstatic.")},
            worst_clamp_voltage(s, parts));
    out.add(
        {"settled_imbalance_bound",
         Text::tr("Settled imbalance, upper bound"),
         "Vset",
         "",
         {},
         Text::tr("The extra charge that the early device loses through its diode in each cycle, over the charge "
                  "that R11 and R12 return for each volt, at the worst corner. Simulation gives the real value.")},
        settled_imbalance_bound(s, parts));
    out.add(
        {"settled_peak_bound", Text::tr("Settled peak, upper bound"), "Vbound", "{Vworst} + {Vset}·({n} − 1)/{n}"},
        settled_peak_bound(s, parts));
    out.stored_energy = 0.5 * s.n * (cell.c11 * squared(s.share() - rest) + cell.c12 * squared(rest));
    out.add(
        {"stored_energy", Text::tr("Stored energy, whole stack"), "E", "{n}·({C11}·{VC11}² + {C12}·{Vrest}²)/2"},
        out.stored_energy);
}

Window rg_window(const Stack& s, const Parts& parts, const WorstCase& worst, Voltage limit) {
    const Resistance least = rg_min(s, parts, worst.gate_corner);
    return {least > Resistance{} ? std::optional(Bound{least, Text::tr("gate stays off")}) : std::nullopt,
            Bound{rg_max(s, parts, limit), Text::tr("clamp voltage within the rating")}};
}

void add_checks(const Context& context, const Parts& parts, const WorstCase& worst, const Window& feedback,
                Evaluation& out) {
    const Stack& s = context.stack;
    const Resistance enough = rg_max(s, parts, s.voltage_targets().front());
    const bool reachable =
        enough > Resistance{} && enough.value() >= feedback.allowed().min.value_or(Measure{}).value;
    const Voltage clamp = worst_clamp_voltage(s, parts);
    const Message advice =
        reachable ? Message(Text::tr("Use an Rg of {0} or less."), {enough})
        : enough > Resistance{}
            ? Message(Text::tr("An Rg low enough for that would keep the gate on. A larger C11 or R12, a shorter "
                               "on-time or a more negative off level would allow it."))
            : Message(Text::tr("No Rg clamps that low. Lower R11, bring the driver's off level nearer to zero, or "
                               "allow more overvoltage."));
    add_voltage_checks(s, {clamp, clamp, &rg, advice}, out);
    out.peak_voltage = settled_peak_bound(s, parts);
    out.add(check_at_most(
        {"settled_voltage", Text::tr("Settled peak, upper bound"), &r11, Status::warn,
         Message(Text::tr("Imbalance may build up this far over many cycles. Simulate, or lower R11 and R12."))
             .then(
                 out.peak_voltage > s.voltage_rating
                     ? Message(Text::tr("This bound is above the rating of {0} too: do not build it unsimulated."),
                               {s.voltage_rating})
                     : Message{})},
        out.peak_voltage, s.derated_voltage()));
    out.add(check_window(context,
                         {"c11_window", Text::tr("C11 window"), &c11, Status::fail,
                          Text::tr("A shorter fall time, less load current, more load inductance or less load "
                                   "resistance would open the window.")},
                         parts.c11.nominal, c11_window(s, parts.c11.tolerance, s.load_current)));
    out.add(check_window(
        context,
        {"rg_window", Text::tr("Rg window"), &rg, Status::fail,
         Text::tr("More devices, a higher rating, a larger C11 or a shorter on-time would open the window.")},
        parts.rg.nominal, feedback));
    out.add(check_at_most({"turn_off_gate_voltage", Text::tr("Gate voltage at turn-off"), &rg, Status::fail,
                           Text::tr("The device stays on while C11 recharges, and the resistor powers shown do not "
                                    "hold. Raise Rg, R12 or C11.")},
                          worst.gate_voltage, s.threshold_voltage));
    if (const auto rise = context.design.find(fields::dc_rise_time)) {
        const Cell cell{parts.c11.high(), parts.c12.nominal, parts.r11.low(), parts.r12.high(), parts.rg.low()};
        out.add(
            check_at_most({"dc_slew", Text::tr("DC-link rise"), &fields::dc_rise_time, Status::fail,
                           Text::tr("The devices would turn on. Raise the link more slowly or use a smaller C11.")},
                          SlewRate(s.dc_voltage / *rise), dc_slew_max(s, cell)));
    }
    out.add(check_rule_of_thumb({"c12_rule", Text::tr("C12 against C11/10"), &c12, Status::warn,
                                 Text::tr("Too large a C12 slows turn-off; too small a one rings.")},
                                parts.c12.nominal, parts.c11.nominal / 10.0));
    out.add(check_rule_of_thumb({"r12_rule", Text::tr("R12 against R11/10"), &r12, Status::warn,
                                 Text::tr("Bring R12 nearer to a tenth of R11.")},
                                parts.r12.nominal, parts.r11.nominal / 10.0));
    out.add(check_rule_of_thumb({"rg_rule", Text::tr("Rg against 10·Rgg"), &rg, Status::warn,
                                 Text::tr("The sources tried no such ratio. Confirm it by simulation.")},
                                parts.rg.nominal, 10.0 * s.gate_resistance));
}

void add_parts(const Context& context, const Parts& parts, const SteadyState& state, const WorstCase& worst,
               const Allowed& feedback, Evaluation& out) {
    const Stack& s = context.stack;
    const Cell cell = parts.nominal();
    // Parts are rated for the early device once its imbalance has settled. No part need outlast its device.
    const Voltage peak = std::max(worst_clamp_voltage(s, parts), std::min(out.peak_voltage, s.voltage_rating));
    const Voltage resting = static_worst_voltage(s, parts.divider());
    const Voltage settled = std::min(peak, s.share() + settled_imbalance_bound(s, parts) * (s.n - 1.0) / s.n);
    const double heavier = squared(ratio(settled, s.share()));
    const Voltage across = peak + abs(knee_voltage(s));
    // Whatever a device exceeds its share by appears at the mid node, on top of the balanced peak.
    const Voltage swing =
        std::max(feedback_swing(s, cell), peak - s.share() + std::max(Voltage{}, state.peak - knee_voltage(s)));
    const Voltage early = early_swing(s, cell, s.gate_skew, 2.0 * parts.c12.tolerance);
    const Resistance path = feedback_resistance(s, cell);
    const Energy skew_energy = squared(early) * (parts.c12.high() / 2.0 + 2.0 * s.gate_skew / path);
    const Current discharge =
        std::max(s.load_current, Current(s.transconductance * (s.on_voltage - s.threshold_voltage)));

    const PartValues values = parts.values();
    const auto add = [&](const FieldSpec& field, std::string_view reference, Text kind, const Stress& stress,
                         const Allowed& allowed) {
        out.parts.push_back(valued_part(context, values, field, kind, stress, allowed));
        out.parts.back().reference = reference;
    };
    const auto capacitor = [&](Toleranced<Capacitance> value) {
        return Stress{
            .voltage = across, .peak_current = discharge, .pulse_energy = 0.5 * value.high() * squared(across)};
    };
    const auto resistor = [&](Voltage voltage, Resistance value, Power power, Power nominal) {
        return Stress{voltage, power, voltage / value, {}, power / s.frequency, nominal};
    };
    const Voltage standing = rest_voltage(s, cell, resting);
    add(c11, "C#1", descriptions::pulse_capacitor, capacitor(parts.c11),
        c11_window(s, parts.c11.tolerance, s.load_current).allowed());
    add(c12, "C#2", descriptions::pulse_capacitor, capacitor(parts.c12), {cell.c11 / 20.0, cell.c11 / 5.0});
    const Resistance most_divider = static_resistance_max(s, parts.divider().tolerance, s.allowed_voltage());
    add(r11, "R#1", descriptions::pulse_resistor,
        resistor(across, parts.r11.low(),
                 std::max(worst.r11_power * heavier, Power(squared(resting - standing) / parts.r11.low())),
                 state.r11_power),
        {std::nullopt, std::max(Resistance{}, most_divider - cell.r12)});
    add(r12, "R#2", descriptions::pulse_resistor,
        resistor(across, parts.r12.low(),
                 std::max(worst.r12_power * heavier + skew_energy * s.frequency * ratio(path, path + cell.r12),
                          Power(squared(standing) / parts.r12.low())),
                 state.r12_power),
        {cell.r11 / 20.0, cell.r11 / 5.0});
    // The skew pulse adds to the recharging current, so their root-mean-square values add at worst.
    const Power feedback_power =
        squared(sqrt(worst.rg_power * heavier) + sqrt(skew_energy * s.frequency * ratio(cell.rg, path)));
    const Power resting_power = squared(std::max(Voltage{}, standing - knee_voltage(s)) / path) * parts.rg.high();
    add(rg, "Rg#", descriptions::pulse_resistor,
        resistor(swing * ratio(cell.rg, path), cell.rg, std::max(feedback_power, resting_power), state.rg_power),
        feedback);
    out.parts.push_back(
        fast_diode("D", s.devices, {.voltage = across + s.on_voltage, .peak_current = swing / path}));
}

} // namespace

void analyse(const Context& context, const PartValues& values, Evaluation& out) {
    const Stack& s = context.stack;
    const Parts parts = Parts::from(values);
    const SteadyState state = steady_state(s, parts.nominal(), s.share());
    const WorstCase worst = worst_case(s, parts);
    const Window feedback = rg_window(s, parts, worst, s.voltage_rating);

    add_static_sharing(context, parts.divider(), r11, out);
    add_values(s, parts, state, out);
    add_checks(context, parts, worst, feedback, out);
    add_loss(
        s, "{n}·({P11} + {P12} + {Pg} + {Pon})", network_loss(s, parts.nominal(), state), worst.loss,
        Text::tr("Less loss needs a larger R11, which static sharing limits, or a smaller C12. Raise the budget, "
                 "allow more overvoltage or lower the frequency."),
        out);

    Allowed shown = feedback.allowed();
    if (const Resistance tighter = rg_max(s, parts, s.voltage_targets().front()); tighter >= parts.rg.nominal) {
        shown.max = tighter;
    }
    add_parts(context, parts, state, worst, shown, out);
}

} // namespace sb::active_gate
