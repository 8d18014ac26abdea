#include "core/networks/energy_recovery/equations.hpp"
#include "core/networks/shared/choices.hpp"

namespace sb::energy_recovery {
namespace {

bool fits(const Design& design, const Stack& s, const snubber::Parts& parts, Toleranced<Inductance> inductor,
          Voltage zener) {
    const auto [least, most] = lr_range(s, parts.cs, inductor.tolerance);
    return inductor.nominal >= least && inductor.nominal <= most && zener >= dz_min(s, parts, inductor) &&
           s.within_budget(network_loss(design, s, parts.cs.high(), inductor.high(), parts.rb.low()));
}

/// The leakage alone if it is enough; otherwise the largest Lr, which gives the least current, that leaves
/// a tenth of the shortest pulse for the edges.
Toleranced<Inductance> size_inductor(const Context& context, Toleranced<Capacitance> capacitor) {
    const Ratio tolerance = context.tolerance(lr);
    const Inductance leakage = context.design.get(leakage_inductance);
    const auto [least, most] = lr_range(context.stack, capacitor, tolerance);
    if (!context.pinned(lr) && leakage >= least) {
        return {leakage, tolerance};
    }
    const auto roomy = context.largest(lr, 0.8 * most);
    const auto chosen = roomy.nominal >= least ? roomy : context.largest(lr, most);
    return {std::max(chosen.nominal, leakage), chosen.tolerance};
}

} // namespace

PartValues size(const Context& context) {
    return snubber::size(context, kind, [&](const snubber::Parts& parts) {
        const auto inductor = size_inductor(context, parts.cs);
        const auto zener = shortest_zener(context, dz, dz_min(context.stack, parts, inductor));
        snubber::Completed all{.fits = fits(context.design, context.stack, parts, inductor, zener.nominal)};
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
    const Voltage half_share = context.stack.share() / 2.0;
    SearchSpace::Choice zeners{
        &dz,
        context.untyped_candidates(dz, half_share.value(), std::max(4.0 * half_share, sized[dz].nominal).value())};
    space.choices.insert(space.choices.end(), {inductors, zeners});
    space.screen = [&context](std::span<const Toleranced<double>> v, Voltage max_voltage) -> std::optional<Score> {
        const Stack& s = context.stack;
        const snubber::Parts parts{typed<Capacitance>(v[0]), typed<Resistance>(v[1])};
        const auto inductor = typed<Inductance>(v[2]);
        const Voltage peak = snubber::worst_voltage(s, kind, parts);
        if (peak > max_voltage || !fits(context.design, s, parts, inductor, v[3].nominal * volt)) {
            return std::nullopt;
        }
        return Score{peak, network_loss(context.design, s, parts.cs.nominal, inductor.nominal, parts.rb.nominal)};
    };
    return space;
}

YieldModel yield_model(const Context& context, const PartValues& values) {
    YieldModel model{snubber::yield_inputs(kind), {"cs_window", "lr_window"}};
    model.inputs.push_back(tolerance_of(lr));
    model.trial = [s = context.stack, parts = snubber::Parts{values[cs], values[rb]},
                   inductor = values[lr]](std::span<const double> draws) {
        std::vector<Capacitance> capacitances;
        std::vector<Voltage> charged;
        Trial result = snubber::trial(s, kind, parts, draws, capacitances, charged);
        Capacitance mean;
        for (const Capacitance& each : capacitances) {
            mean += each / s.n;
        }
        const Inductance built = inductor.at(draws_of(draws, snubber::yield_input_count, s).front());
        const Inductance least = lr_min(worst_drive(s, {mean}), s.n, mean, s.pulse_current, s.load_current);
        result.use = std::max(
            {result.use, std::sqrt(ratio(least, built)), ratio(discharge_time(s.n, mean, built), s.min_on_time)});
        return result;
    };
    return model;
}

} // namespace sb::energy_recovery
