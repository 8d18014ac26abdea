#include "core/model/fields.hpp"
#include "core/networks/clamp/equations.hpp"
#include "core/networks/shared/choices.hpp"

#include <boost/math/special_functions/erf.hpp>

#include <numbers>

namespace sb::clamp {
namespace {

enum Input : std::size_t {
    cs_draw,
    rs_draw,
    rp_draw,
    dz_draw,
    leakage_draw,
    skew_draw,
    threshold_draw,
    drive_draw,
    gain_draw,
    cooling_draw
};

/// One normal factor in place of two: for spreads of a few percent their variances simply add.
double spread_factor(double variance, double uniform) {
    using Fast = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    return 1.0 + std::sqrt(2.0 * variance) * boost::math::erf_inv(2.0 * uniform - 1.0, Fast());
}

double variance_of(Sigmas sigmas) {
    return squared(sigmas.intrinsic) + squared(sigmas.ageing);
}

/// A junction's temperature above the reference, from one draw.
Temperature heating(const ThermalChain& chain, double uniform) {
    const Power loss = chain.switching_loss + chain.conduction_loss;
    const double switching = ratio(chain.switching_loss, loss);
    const double variance =
        variance_of(chain.resistance_sigmas) +
        squared(switching) * (variance_of(chain.switching_energy_sigmas) + variance_of(chain.off_voltage_sigmas)) +
        squared(1.0 - switching) * variance_of(chain.saturation_voltage_sigmas);
    return chain.heat_sink - chain.reference + chain.resistance * loss * spread_factor(variance, uniform);
}

class ClampTrial {
public:
    ClampTrial(const Context& context, const Parts& parts)
        : s_(context.stack), parts_(parts), fault_(fault_with(context, parts.rs)),
          devices_(study_input(context.design, s_, {})) {}

    [[nodiscard]] std::vector<Message> inputs() const {
        std::vector<Message> names{tolerance_of(cs),
                                   tolerance_of(rs),
                                   tolerance_of(rp),
                                   tolerance_of(dz),
                                   fields::leakage_current.label,
                                   fields::gate_skew.label};
        if (fault_.study) {
            names.insert(names.end(), {fields::threshold_voltage.label, fields::on_voltage.label,
                                       fields::transconductance.label});
        }
        if (fault_.study && devices_.thermal) {
            names.emplace_back(Text::tr("Junction temperature"));
        }
        return names;
    }

    Trial operator()(std::span<const double> draws) const {
        const auto n = static_cast<std::size_t>(s_.devices);
        std::vector<Resistance> balancing(n);
        for (std::size_t i = 0; i < n; ++i) {
            balancing[i] = parts_.rp.at(draws_of(draws, rp_draw, s_)[i]);
        }
        std::vector<Voltage> resting(n);
        share_statically(s_, balancing, draws_of(draws, leakage_draw, s_), resting);
        const std::vector<Current> currents =
            fault_.study ? currents_of(draws) : std::vector(n, fault_.worst_current);
        const Current highest = *std::max_element(currents.begin(), currents.end());
        const auto delays = draws_of(draws, skew_draw, s_);
        const double latest = *std::max_element(delays.begin(), delays.end());

        Trial result;
        for (std::size_t i = 0; i < n; ++i) {
            const Capacitance capacitor = parts_.cs.at(draws_of(draws, cs_draw, s_)[i]);
            const Voltage zener = parts_.dz.at(draws_of(draws, dz_draw, s_)[i]);
            const Charge skew = s_.load_current * s_.gate_skew * (latest - delays[i]);
            const Voltage rise =
                ((fault_.study ? highest - currents[i] : fault_.design_current) * fault_.duration + skew) /
                capacitor;
            const Voltage rest =
                std::max(resting[i], pumped_voltage(s_, balancing[i], zener,
                                                    2.0 * skew + sense_charge(s_, parts_.rs.nominal))) +
                s_.forward_voltage;
            result.peak_voltage =
                std::max(result.peak_voltage,
                         rest + rise + snubber::stray_overshoot(highest, s_.stray_inductance, capacitor, s_.n));
            result.switching_voltage =
                std::max(result.switching_voltage.value_or(Voltage{}),
                         rest + skew / capacitor +
                             snubber::stray_overshoot(s_.load_current, s_.stray_inductance, capacitor, s_.n) +
                             sense_drops(s_, parts_.rs.nominal));
            result.peak_voltage = std::max(result.peak_voltage, result.switching_voltage.value_or(Voltage{}));
            result.use =
                std::max({result.use, ratio(rise, fault_.allowed_rise), ratio(resting[i], s_.allowed_voltage()),
                          ratio(resting[i], zener), ratio(zener, s_.voltage_rating)});
        }
        return result;
    }

private:
    [[nodiscard]] std::vector<Current> currents_of(std::span<const double> draws) const {
        std::vector<Current> currents;
        for (std::size_t i = 0; i < static_cast<std::size_t>(s_.devices); ++i) {
            const auto drawn = [&](const auto& parameter, Input input) {
                return parameter.centre[i] *
                       spread_factor(variance_of(parameter.sigmas), draws_of(draws, input, s_)[i]);
            };
            Conductance gain = drawn(devices_.transconductance, gain_draw);
            Voltage threshold = drawn(devices_.threshold_voltage, threshold_draw);
            if (const auto& chain = devices_.thermal) {
                const Temperature above = heating(*chain, draws_of(draws, cooling_draw, s_)[i]);
                threshold += chain->threshold_coefficient * above;
                gain *= 1.0 + static_cast<double>(chain->transconductance_coefficient * above);
            }
            gain = std::max(gain, Conductance{});
            const Current alone = short_circuit_current(gain, drawn(devices_.on_voltage, drive_draw), threshold);
            const double loop = loop_gain(gain, parts_.rs.at(draws_of(draws, rs_draw, s_)[i]));
            currents.push_back(i == 0 ? alone : following_current(alone, loop, currents.back()));
        }
        return currents;
    }

    Stack s_;
    Parts parts_;
    Fault fault_;
    SpreadInput devices_;
};

} // namespace

YieldModel yield_model(const Context& context, const PartValues& values) {
    const ClampTrial trial(context, Parts::from(values));
    return {trial.inputs(), {"voltage_rise", "dz_window"}, trial};
}

} // namespace sb::clamp
