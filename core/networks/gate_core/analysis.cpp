#include "core/networks/gate_core/gate_core.hpp"

namespace sb::gate_core {
namespace {

/// A twisted pair on a toroid comes to about this leakage, as a share of Lm. It is a rule of thumb.
constexpr Ratio tightest_winding = 1e-4;

/// The magnetising current rings into the gates. Miller charge that only one device takes is not drained either.
GatePush ringing_push(const Stack& s, const Core& core, Voltage worst) {
    const Capacitance gate = s.device.gate_capacitance();
    const Time period = sqrt(core.lm.low() * gate);
    const Charge miller = s.device.miller_charge(worst) - s.device.miller_charge(s.share());
    const Voltage excess = std::min(s.gate_swing(), s.gate_swing() * ratio(s.gate_skew, period) + miller / gate);
    return {excess, gate_path(s), 2.0 * gate * excess};
}

} // namespace

Burden analyse(const Context& context, const PartValues& values, const DeviceVoltages& voltages, Evaluation& out) {
    const Stack& s = context.stack;
    const Core core = Core::from(values);
    const Voltage worst = voltages.switching.total();
    Burden burden = rc::analyse(context, kind, values, voltages, behind(core)(s), out);
    // The stepped edge has no cores, whose ringing lifts the gates, so the closed form stands.
    burden.peak_current =
        rc::device_peak_current(behind(core)(s), rc::Parts::from(kind, values), voltages.blocking);
    out.add({"lm_min",
             Text::tr("Lower bound on Lm: gate tracking"),
             "Lmmin",
             "50·{ts}²/{Cgate}",
             {},
             Text::tr("During the skew, the gate voltages match within 1 % of the gate swing.")},
            lm_min(s));
    out.symbols.emplace_back("Cgate", s.device.input_capacitance);
    out.add({"residual_skew",
             Text::tr("Residual skew"),
             "tcell",
             "",
             {},
             Text::tr("Q/Ig, where Q is the charge through Lm and Rk along the chain of cores during an edge, and "
                      "Ig the gate current.")},
            residual_skew(s, core));
    out.add({"leakage_max",
             Text::tr("Max leakage inductance per winding"),
             "Lkmax",
             "",
             {},
             Text::tr("Rgg²·Cge/4, so that the gate does not ring.")},
            leakage_max(s));
    out.add({"volt_seconds",
             Text::tr("Volt-seconds per core"),
             "Ψ",
             "",
             {},
             Text::tr("Gate swing × (skew + gate transition time × max(1, n/4))."),
             true},
            volt_seconds(s));

    const Window window{Bound{lm_min(s) / (1.0 - core.lm.tolerance), Text::tr("gate tracking")}};
    out.add(check_window(context, {"lm_window", Text::tr("Lm range"), &lm}, core.lm.nominal, window));
    const Text leakage_title = Text::tr("Leakage inductance of the cores");
    out.add(
        context.design.given(leakage) != nullptr
            ? check_at_most(
                  {"core_leakage", leakage_title, &leakage, Status::fail,
                   Text::tr(
                       "The gates would ring. Couple the windings more tightly, or use a larger gate resistor.")},
                  leakage_of(context.design, s), leakage_max(s))
            : check_at_least({"core_leakage", leakage_title, &lm, Status::warn,
                              Text::tr("Such a low leakage inductance is hard to achieve. Use a smaller Lm or a "
                                       "larger gate resistor.")},
                             leakage_max(s), tightest_winding * core.lm.nominal));

    const Current gate_current = s.gate_swing() / gate_path(s);
    const Charge moved = 2.0 * s.device.gate_charge(s.on_voltage, s.off_voltage, s.share());
    const Current magnetising = volt_seconds(s) / core.lm.low();
    const Energy taken = squared(s.gate_swing()) / core.rk.low() * 2.0 * (s.gate_skew + gate_edge_time(s)) +
                         volt_seconds(s) * magnetising;
    Part wound = valued_part(context, values, lm, {},
                             {.voltage = worst + s.gate_swing(),
                              .peak_current = std::max(gate_current, magnetising),
                              .rms_current = rms_of_pulses(s, gate_current, moved)});
    wound.kind = PartKind::transformer;
    wound.reference = "T#";
    // The voltage of a device lies between the windings. Their capacitance may pass a fiftieth of the gate charge.
    wound.description = {
        Text::tr("Gate core, 1:1, {0} per winding; {1} without saturation (turns × core area = {2} mm² at 0.1 T); "
                 "leakage inductance max {3} per winding; interwinding capacitance max {4}; isolation for a "
                 "working voltage of {5}"),
        {core.lm.nominal, volt_seconds(s), count(std::ceil(volt_seconds(s).value() / 0.1 * 1e6)),
         leakage_of(context.design, s),
         Capacitance(s.device.gate_capacitance() * s.gate_swing() / context.range.heaviest.back().share() / 50.0),
         wound.stress.voltage}};
    Part damping =
        valued_part(context, values, rk, descriptions::pulse_resistor,
                    {2.0 * s.gate_swing(), taken * s.frequency, 2.0 * s.gate_swing() / core.rk.low(), {}, taken});
    wound.quantity = damping.quantity = s.devices - 1;
    out.parts.insert(out.parts.begin(), {wound, damping});
    burden.gate_up = burden.gate_down = ringing_push(s, core, worst);
    return burden;
}

} // namespace sb::gate_core
