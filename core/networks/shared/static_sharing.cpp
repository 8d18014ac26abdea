#include "core/networks/shared/static_sharing.hpp"

#include "core/model/fields.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/findings.hpp"

namespace sb {
namespace {

/// Beyond this, leakage over the board would rival the resistor.
constexpr Resistance largest_balancing_resistor = 10e6 * ohm;

} // namespace

Toleranced<Resistance> size_balancing_resistor(const Context& context, const Field<Resistance>& field,
                                               Voltage limit) {
    const Stack& s = context.range.heaviest.front();
    const Ratio t = context.tolerance(field);
    for (const Voltage& target : {std::min(limit, s.allowed_voltage()), s.allowed_voltage()}) {
        if (const Resistance most = static_resistance_max(s, t, target); most > Resistance{}) {
            return context.largest(field, std::min(most, largest_balancing_resistor));
        }
    }
    return context.largest(
        field, std::min(Resistance(s.overvoltage / s.device.leakage_current), largest_balancing_resistor));
}

SearchSpace::Choice balancing_choice(const Context& context, const Field<Resistance>& field) {
    const Resistance most = size_balancing_resistor(context, field, context.stack.allowed_voltage()).nominal;
    return choice_of(context, field, most / 20.0, most);
}

Part balancing_part(const Context& context, const PartValues& values, const Field<Resistance>& field,
                    Voltage worst) {
    const Stack& s = context.stack;
    const Toleranced<Resistance> r = values[field];
    const Power power = squared(worst) / r.low();
    return valued_part(context, values, field, descriptions::balancing_resistor,
                       {.voltage = worst,
                        .power = power,
                        .peak_current = worst / r.low(),
                        .pulse_energy = power / s.frequency,
                        .nominal_power = (1.0 - s.duty_cycle) * squared(s.share()) / r.nominal});
}

void add_static_sharing(const Context& context, Toleranced<Resistance> r, const FieldSpec& part, Evaluation& out) {
    const Stack& s = context.stack;
    const Voltage worst = static_worst_voltage(s, r);
    const Resistance most = static_resistance_max(s, r.tolerance, s.allowed_voltage());
    out.symbols.insert(out.symbols.end(), {{"ΔV", s.overvoltage},
                                           {"Vallow", s.allowed_voltage()},
                                           {"R", r.nominal},
                                           {"t", percent(r.tolerance)},
                                           {"ton", s.min_on_time()}});
    out.add({"share_voltage", Text::tr("Equal share"), "V", "{Vdc}/{n}"}, s.share());
    out.add(
        {"tolerance_divisor", Text::tr("Divider ratio with tolerance"), "k", "1 + ({n} − 1)·(1 − {t})/(1 + {t})"},
        plain(tolerance_divisor(s.n, r.tolerance)));
    out.add({"static_worst_voltage",
             Text::tr("Worst-case static voltage"),
             "Vstatic",
             "({Vdc} + ({n} − 1)·{R}·(1 − {t})·{ICES})/{k}",
             {},
             Text::tr("One device has no leakage current and the others have ICES. R is the resistance across each "
                      "device and t its tolerance.")},
            worst);
    out.add({"static_resistance_max", Text::tr("Upper bound on the balancing resistance"), "Rmax",
             "max(0, {Vallow}·{k} − {Vdc})/(({n} − 1)·(1 − {t})·{ICES})"},
            most);

    const bool possible = most > Resistance{};
    const Message advice =
        possible ? Message(Text::tr("Keep the resistance across each device at or below {0}."), {most})
                 : Message(Text::tr("No allowed resistance: resistor tolerance alone gives {0}, which exceeds the "
                                    "allowed overvoltage. Use a tighter tolerance, or allow more overvoltage."),
                           {Voltage(s.dc_voltage / tolerance_divisor(s.n, r.tolerance))});
    out.add(check_at_most({"static_sharing", Text::tr("Static sharing"),
                           possible ? &part : &fields::resistor_tolerance, Status::fail, advice},
                          worst, s.allowed_voltage()));
}

} // namespace sb
