#include "core/networks/energy_recovery/equations.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/snubber_yield.hpp"

namespace sb::energy_recovery {
namespace {

Power highest_loss(const Context& context, Capacitance capacitor, Inductance inductor, Resistance balancing) {
    return context.range.highest(
        [&](const Stack& s) { return network_loss(context.design, s, capacitor, inductor, balancing); });
}

bool fits(const Context& context, const snubber::Parts& parts, Toleranced<Inductance> inductor) {
    const auto [least, most] = lr_range(context.range, parts.cs, inductor.tolerance);
    return inductor.nominal >= least && inductor.nominal <= most &&
           context.stack.within_budget(highest_loss(context, parts.cs.high(), inductor.high(), parts.rb.low()));
}

/// The least Lr that is easy on the devices: the discharge takes no more than 70 % of the current that rating and
/// gate leave beside the load, and is slow beside the edge, as the equations assume.
Inductance gentle_inductance(const Stack& s, Toleranced<Capacitance> capacitor, Ratio tolerance) {
    const Current spare = std::max(0.1 * s.load_current,
                                   std::min(s.device.pulse_current, 0.8 * saturation_current(s)) - s.load_current);
    return std::max(lr_min(worst_drive(s, capacitor), s.n, capacitor.high(), s.load_current + 0.7 * spare,
                           s.load_current),
                    lr_max(s.n, 5.0 * gate_edge_time(s), capacitor.low())) /
           (1.0 - tolerance);
}

/// The leakage alone if it is enough. Otherwise the smallest gentle Lr, which has the fewest turns and gives the
/// smallest transformer, but one that leaves a tenth of the shortest pulse for the edges.
Toleranced<Inductance> size_inductor(const Context& context, Toleranced<Capacitance> capacitor) {
    const Ratio tolerance = context.tolerance(lr);
    const Inductance leakage = context.design.get(leakage_inductance);
    const auto [least, most] = lr_range(context.range, capacitor, tolerance);
    if (!context.pinned(lr) && leakage >= least) {
        return {leakage, tolerance};
    }
    const auto gentle = context.smallest(lr, std::clamp(context.range.highest([&](const Stack& s) {
                                             return gentle_inductance(s, capacitor, tolerance);
                                         }),
                                                        lr.range.min * henry, lr.range.max * henry / 10.0));
    const auto roomy = gentle.nominal <= 0.8 * most ? gentle : context.largest(lr, 0.8 * most);
    const auto chosen = roomy.nominal >= least ? roomy : context.largest(lr, most);
    return {std::max(chosen.nominal, leakage), chosen.tolerance};
}

} // namespace

PartValues size(const Context& context) {
    return snubber::size(context, kind, [&](const snubber::Parts& parts) {
        const auto inductor = size_inductor(context, parts.cs);
        const Voltage least_zener = dz_min(context.range, parts, inductor);
        // A Cs that is built from several components can come out with a slightly wider tolerance.
        const auto zener = shortest_zener(context, dz, 1.01 * least_zener);
        snubber::Completed all{.fits = fits(context, parts, inductor) && zener.nominal >= least_zener};
        all.values.set(cs, parts.cs);
        all.values.set(rb, parts.rb);
        all.values.set(lr, inductor);
        all.values.set(dz, zener);
        return all;
    });
}

SearchSpace search_space(const Context& context, const PartValues& sized) {
    SearchSpace space{.choices = snubber::choices(context, kind, sized)};
    // Neither aim depends much on Lr, so each Cs comes with the Lr that sizing would give it.
    SearchSpace::Choice inductors{&lr};
    for (auto capacitor = space.choices[0].values.rbegin(); capacitor != space.choices[0].values.rend();
         ++capacitor) {
        const auto inductor = size_inductor(context, typed<Capacitance>(*capacitor));
        if (inductors.values.empty() || inductors.values.back().nominal != inductor.nominal.value()) {
            inductors.values.push_back({inductor.nominal.value(), inductor.tolerance});
        }
    }
    const Voltage half_share = context.range.heaviest.back().share() / 2.0;
    SearchSpace::Choice zeners{
        &dz,
        context.untyped_candidates(dz, half_share.value(), std::max(4.0 * half_share, sized[dz].nominal).value())};
    space.choices.insert(space.choices.end(), {inductors, zeners});
    space.plausible = [&context](std::span<const Toleranced<double>> v) {
        return v.size() != 3 ||
               fits(context, {typed<Capacitance>(v[0]), typed<Resistance>(v[1])}, typed<Inductance>(v[2]));
    };
    space.screen = [&context, voltage_of = snubber::LastVoltage(context.range, kind)](
                       std::span<const Toleranced<double>> v, Voltage max_voltage) mutable -> std::optional<Score> {
        const snubber::Parts parts{typed<Capacitance>(v[0]), typed<Resistance>(v[1])};
        const auto inductor = typed<Inductance>(v[2]);
        const Voltage peak = voltage_of(parts, max_voltage);
        if (peak > max_voltage || v[3].nominal * volt < context.range.highest([&](const Stack& s) {
                return dz_min(s, parts.cs, inductor, peak);
            })) {
            return std::nullopt;
        }
        return Score{peak, highest_loss(context, parts.cs.nominal, inductor.nominal, parts.rb.nominal)};
    };
    return space;
}

YieldModel yield_model(const Context& context, const PartValues& values) {
    const snubber::RandomStack stack(context.stack, kind, {values[cs], values[rb]});
    YieldModel model{stack.inputs(), {"cs_window", "lr_window"}};
    model.inputs.push_back(tolerance_of(lr));
    model.trial = [s = context.stack, stack, inductor = values[lr]](std::span<const double> draws) {
        auto [result, capacitances, charged] = stack.build(draws);
        Capacitance mean;
        for (const Capacitance& each : capacitances) {
            mean += each / s.n;
        }
        const Inductance built = inductor.at(draws_of(draws, snubber::RandomStack::input_count, s).front());
        const Voltage drive = worst_drive(s, {mean});
        const Inductance least = lr_min(drive, s.n, mean, s.device.pulse_current, s.load_current);
        result.use = std::max(
            {result.use, std::sqrt(ratio(least, built)),
             discharge_stretch(s, drive) * ratio(discharge_time(s.n, mean, built), conducting_time(s, mean))});
        return result;
    };
    return model;
}

} // namespace sb::energy_recovery
