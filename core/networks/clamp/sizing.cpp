#include "core/networks/clamp/duty.hpp"
#include "core/networks/shared/choices.hpp"

namespace sb::clamp {
namespace {

constexpr Capacitance smallest_cs = 1e-9 * farad;

/// Half the gate resistor, as in the paper, but no more than drops a tenth of the allowed overvoltage at the load
/// current. Where the loop gain needs more, up to all of the gate resistor. Never so much that a fault oscillates.
Toleranced<Resistance> size_sense(const Context& context) {
    const Stack& s = context.range.heaviest.back();
    const Ratio t = context.tolerance(rs);
    const Resistance least = least_loop_gain / fault_line(s).transconductance / (1.0 - t);
    const auto usual =
        context.largest(rs, std::min(s.gate_resistance / 2.0, Resistance(0.1 * s.overvoltage / s.load_current)));
    const auto enough = context.smallest(rs, least);
    const Resistance most = std::min(s.gate_resistance, context.range.lowest(calm_sense_max));
    const auto wanted = usual.nominal >= least ? usual : enough;
    return wanted.high() <= most ? wanted : context.largest(rs, most / (1.0 + t));
}

bool affordable(const Stack& s, const std::vector<Duty>& duties, const Parts& parts) {
    return !s.loss_budget ||
           std::ranges::all_of(duties, [&](const Duty& duty) { return s.within_budget(duty.worst_loss(parts)); });
}

bool fits(const Stack& s, const std::vector<Duty>& duties, const Parts& parts) {
    return parts.dz.low() >= static_worst_voltage(s, parts.rp) && parts.dz.high() <= s.device.voltage_rating &&
           affordable(s, duties, parts);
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
    const Stack& s = context.range.heaviest.back();
    Parts parts{.rs = size_sense(context)};
    const Fault fault = fault_with(context, parts.rs);
    const std::vector<Duty> duties = duties_of(context.range, parts.rs, fault);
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
         {Ambition{no_warning, derated, 5.0}, Ambition{derated, derated, 20.0}, Ambition{rated, rated, 1000.0}}) {
        const auto first_that_holds = [&](Toleranced<Capacitance> capacitor) {
            return std::ranges::find_if(bleeders, [&](Parts tried) {
                tried.cs = capacitor;
                const Reached reached = highest_voltages(duties, tried);
                return reached.switching <= ambition.switching && reached.worst <= ambition.in_fault &&
                       fits(s, duties, tried);
            });
        };
        // Every voltage falls as Cs grows.
        const auto end = std::ranges::partition_point(capacitors, [&](const auto& each) {
            return each.nominal <= capacitors.front().nominal * ambition.oversize;
        });
        const auto capacitor = std::partition_point(
            capacitors.begin(), end, [&](const auto& each) { return first_that_holds(each) == bleeders.end(); });
        if (capacitor != end) {
            parts = *first_that_holds(*capacitor);
            parts.cs = *capacitor;
            return values_of(parts);
        }
    }
    // No design exists. The nearest miss has the lowest zener that the loss budget allows.
    const auto lowest = std::find_if(bleeders.rbegin(), bleeders.rend(),
                                     [&](const Parts& each) { return affordable(s, duties, each); });
    parts = lowest != bleeders.rend() ? *lowest : bleeders[bleeders.size() / 2];
    parts.cs = capacitors.front();
    return values_of(parts);
}

SearchSpace search_space(const Context& context, const PartValues& sized) {
    const Stack& s = context.range.heaviest.back();
    const Parts start = Parts::from(sized);
    SearchSpace space;
    space.choices = {
        choice_of(context, rs, start.rs.nominal / 1.5,
                  std::max(start.rs.nominal,
                           std::min(start.rs.nominal * 1.5, calm_sense_max(s) / (1.0 + start.rs.tolerance)))),
        balancing_choice(context, rp),
        choice_of(context, dz, s.share(), std::min(s.device.voltage_rating, s.allowed_voltage() * 1.3)),
        choice_of(context, cs, start.cs.nominal / 5.0, start.cs.nominal * 3.0)};
    struct WithSense {
        double sense;
        Fault fault;
        std::vector<Duty> duties;
    };
    std::vector<WithSense> prepared;
    prepare_studies(context, space.choices.front().values);
    for (const auto& each : space.choices.front().values) {
        const Fault fault = fault_with(context, typed<Resistance>(each));
        prepared.push_back({each.nominal, fault, duties_of(context.range, typed<Resistance>(each), fault)});
    }
    space.screen = [&s, prepared](std::span<const Toleranced<double>> v,
                                  Voltage max_voltage) -> std::optional<Score> {
        const Parts parts{typed<Capacitance>(v[3]), typed<Resistance>(v[0]), typed<Resistance>(v[1]),
                          typed<Voltage>(v[2])};
        const auto with = std::ranges::find(prepared, v[0].nominal, &WithSense::sense);
        if (with == prepared.end() || parts.cs.nominal < least_cs(s, with->fault, parts.cs.tolerance) ||
            !fits(s, with->duties, parts)) {
            return std::nullopt;
        }
        // The allowed overvoltage is for switching; a fault may use the device up to its derated rating.
        const Reached reached = highest_voltages(with->duties, parts);
        if (reached.switching > max_voltage || reached.worst > std::max(max_voltage, s.derated_voltage())) {
            return std::nullopt;
        }
        Score score{reached.worst};
        for (const Duty& duty : with->duties) {
            score.loss = std::max(score.loss, duty.loss(parts.rp.nominal, parts.dz.nominal));
        }
        return score;
    };
    return space;
}

} // namespace sb::clamp
