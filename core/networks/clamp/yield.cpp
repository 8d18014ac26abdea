#include "core/model/fields.hpp"
#include "core/networks/clamp/duty.hpp"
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
    charge_draw,
    threshold_draw,
    drive_draw,
    gain_draw,
    cooling_draw
};

/// The normal deviate at a uniform draw. A table serves all but the tails, where it would be too coarse.
double normal_at(double uniform) {
    constexpr int cells = 4096;
    constexpr int in_tail = 16;
    const auto exact = [](double at) { return std::numbers::sqrt2 * boost::math::erf_inv(2.0 * at - 1.0); };
    static const std::vector<double> table = [&] {
        std::vector<double> values(cells);
        for (int i = 1; i < cells; ++i) {
            values[i] = exact(static_cast<double>(i) / cells);
        }
        return values;
    }();
    const auto cell = static_cast<int>(uniform * cells);
    return cell < in_tail || cell >= cells - in_tail
               ? exact(uniform)
               : table[cell] + (table[cell + 1] - table[cell]) * (uniform * cells - cell);
}

/// One normal factor in place of two: for spreads of a few percent their variances simply add.
double spread_factor(double variance, double uniform) {
    return 1.0 + std::sqrt(variance) * normal_at(uniform);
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
          devices_(study_input(context.design, s_, {})) {
        const Duty duty(s_, {parts.rs.nominal}, fault_);
        pumped_ = duty.pumped;
        switching_spike_ = duty.switching_spike().total();
        fault_spike_ = duty.fault_spike().total();
        sensed_ = sense_charge(s_, parts.rs.nominal);
        interrupted_ = interrupted_current(s_);
    }

    [[nodiscard]] std::vector<Message> inputs() const {
        std::vector<Message> names{tolerance_of(cs),
                                   tolerance_of(rs),
                                   tolerance_of(rp),
                                   tolerance_of(dz),
                                   fields::leakage_current.label,
                                   fields::gate_skew.label,
                                   fields::charge_spread.label};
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
        const auto skew = lead_among(draws_of(draws, skew_draw, s_));
        const auto shortfall = lead_among(draws_of(draws, charge_draw, s_));
        // Without a study of their own the thresholds are taken to go with the drivers.
        const auto threshold = lead_among(draws_of(draws, fault_.study ? threshold_draw : skew_draw, s_));
        const Voltage common = pumped_voltage(s_, parts_.rp.nominal, parts_.dz.high(), {}) - s_.share();
        const Voltage allowed_for = allowance(s_).total();
        const Inductance each_stray = s_.stray_inductance / s_.n;

        Trial result{.switching_voltage = Voltage{}};
        for (std::size_t i = 0; i < n; ++i) {
            const auto elastance = 1.0 / parts_.cs.at(draws_of(draws, cs_draw, s_)[i]);
            const Voltage zener = parts_.dz.at(draws_of(draws, dz_draw, s_)[i]);
            const Charge pumped = sensed_ + (pumped_.skew - sensed_) * skew(i) + pumped_.threshold * threshold(i) +
                                  (pumped_.stored + pumped_.recovery) * shortfall(i) +
                                  pumped_.ground * squared(static_cast<double>(i + 1) / s_.n);
            const Voltage rest =
                std::max(resting[i], std::min(zener, resting[i] + common + balancing[i] * s_.frequency * pumped));
            const Voltage base = rest + allowed_for;
            const Resistance impedance = sqrt(each_stray * elastance);
            const Charge unequal = (fault_.study ? highest - currents[i] : fault_.design_current) * fault_.duration;
            const Time lead = s_.gate_skew * skew(i);
            const Voltage switching =
                base + pumped * elastance + sqrt(squared(interrupted_ * impedance) + squared(switching_spike_));
            const Voltage in_fault = base + (unequal + 2.0 * highest * lead) * elastance +
                                     sqrt(squared(highest * impedance) + squared(fault_spike_));
            result.switching_voltage = std::max(*result.switching_voltage, switching);
            result.peak_voltage = std::max({result.peak_voltage, switching, in_fault});
            result.use = std::max(
                {result.use, ratio(Voltage((unequal + s_.load_current * lead) * elastance), fault_.allowed_rise),
                 ratio(resting[i], s_.allowed_voltage()), ratio(resting[i], zener),
                 ratio(zener, s_.device.voltage_rating)});
        }
        return result;
    }

private:
    [[nodiscard]] std::vector<Current> currents_of(std::span<const double> draws) const {
        std::vector<Current> currents;
        currents.reserve(static_cast<std::size_t>(s_.devices));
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
    Mismatch pumped_;
    Voltage switching_spike_;
    Voltage fault_spike_;
    Charge sensed_;
    Current interrupted_;
};

} // namespace

YieldModel yield_model(const Context& context, const PartValues& values) {
    const ClampTrial trial(context, Parts::from(values));
    return {trial.inputs(), {"voltage_rise", "dz_window"}, trial};
}

} // namespace sb::clamp
