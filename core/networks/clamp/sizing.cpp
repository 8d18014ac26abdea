#include "core/networks/clamp/equations.hpp"
#include "core/networks/shared/choices.hpp"

namespace sb::clamp {
namespace {

constexpr Capacitance smallest_cs = 1e-9 * farad;

/// Half the gate resistor, as in the paper, or up to all of it where the loop gain needs more.
Toleranced<Resistance> size_sense(const Context& context) {
    const Stack& s = context.stack;
    const Ratio t = context.tolerance(rs);
    const Resistance least = least_loop_gain / s.transconductance / (1.0 - t);
    const auto usual = context.largest(rs, s.gate_resistance / 2.0);
    const auto enough = context.smallest(rs, least);
    return usual.nominal >= least               ? usual
           : enough.high() <= s.gate_resistance ? enough
                                                : context.largest(rs, s.gate_resistance / (1.0 + t));
}

bool fits(const Stack& s, const Parts& parts) {
    return parts.dz.low() >= static_worst_voltage(s, parts.rp) && parts.dz.high() <= s.voltage_rating &&
           s.within_budget(worst_loss(s, parts));
}

PartValues values_of(const Parts& parts) {
    PartValues values;
    values.set(cs, parts.cs);
    values.set(rs, parts.rs);
    values.set(rp, parts.rp);
    values.set(dz, parts.dz);
    return values;
}

} // namespace

PartValues size(const Context& context) {
    const Stack& s = context.stack;
    Parts parts{.rs = size_sense(context)};
    const Fault fault = fault_with(context, parts.rs);
    const Capacitance least = std::max(smallest_cs, least_cs(s, fault, context.tolerance(cs)));
    const auto capacitors = context.candidates(cs, least, least * 1000.0);

    // A smaller Rp lets the zener sit lower, which leaves more of the overvoltage for the edges.
    std::vector<Parts> bleeders;
    const auto resistors = balancing_choice(context, rp).values;
    for (std::size_t i = 0; i < resistors.size(); i += resistors.size() / 40 + 1) {
        parts.rp = typed<Resistance>(resistors[i]);
        const Voltage least_zener = static_worst_voltage(s, parts.rp) / (1.0 - zener_tolerance);
        for (const auto& zener : {shortest_zener(context, dz, least_zener),
                                  context.candidates(dz, least_zener, least_zener * 1.12).front()}) {
            parts.dz = zener;
            bleeders.push_back(parts);
        }
    }
    struct Ambition {
        Voltage switching;
        Voltage in_fault;
        /// How far above its least value Cs may go for it.
        double oversize;
    };
    const auto [no_warning, derated, rated] = s.voltage_targets();
    for (const Ambition& ambition :
         {Ambition{no_warning, derated, 5.0}, Ambition{derated, derated, 100.0}, Ambition{rated, rated, 1000.0}}) {
        for (const auto& capacitor : capacitors) {
            if (capacitor.nominal > capacitors.front().nominal * ambition.oversize) {
                continue;
            }
            for (Parts tried : bleeders) {
                tried.cs = capacitor;
                if (worst_switching_voltage(s, tried) <= ambition.switching &&
                    worst_fault_voltage(s, tried, fault) <= ambition.in_fault && fits(s, tried)) {
                    return values_of(tried);
                }
            }
        }
    }
    // No design exists. The nearest miss has the lowest zener that the loss budget allows.
    const auto affordable = std::find_if(bleeders.rbegin(), bleeders.rend(),
                                         [&](const Parts& each) { return s.within_budget(worst_loss(s, each)); });
    parts = affordable != bleeders.rend() ? *affordable : bleeders[bleeders.size() / 2];
    parts.cs = capacitors.front();
    return values_of(parts);
}

SearchSpace search_space(const Context& context, const PartValues& sized) {
    const Stack& s = context.stack;
    const Parts start = Parts::from(sized);
    SearchSpace space;
    space.choices = {choice_of(context, rs, start.rs.nominal / 2.0, start.rs.nominal),
                     balancing_choice(context, rp),
                     choice_of(context, dz, s.share(), std::min(s.voltage_rating, s.allowed_voltage() * 1.3)),
                     choice_of(context, cs, start.cs.nominal / 5.0, start.cs.nominal * 3.0)};
    std::vector<std::pair<double, Fault>> faults;
    for (const auto& sense : space.choices.front().values) {
        faults.emplace_back(sense.nominal, fault_with(context, typed<Resistance>(sense)));
    }
    space.screen = [s, faults](std::span<const Toleranced<double>> v, Voltage max_voltage) -> std::optional<Score> {
        const Parts parts{typed<Capacitance>(v[3]), typed<Resistance>(v[0]), typed<Resistance>(v[1]),
                          typed<Voltage>(v[2])};
        const Fault& fault = std::find_if(faults.begin(), faults.end(), [&](const auto& each) {
                                 return each.first == v[0].nominal;
                             })->second;
        // The allowed overvoltage is for switching; a fault may use the device up to its derated rating.
        const Voltage peak = worst_fault_voltage(s, parts, fault);
        if (worst_switching_voltage(s, parts) > max_voltage || peak > std::max(max_voltage, s.derated_voltage()) ||
            parts.cs.nominal < least_cs(s, fault, parts.cs.tolerance) || !fits(s, parts)) {
            return std::nullopt;
        }
        return Score{peak, network_loss(s, parts.rs.nominal, parts.rp.nominal, parts.dz.nominal)};
    };
    return space;
}

} // namespace sb::clamp
