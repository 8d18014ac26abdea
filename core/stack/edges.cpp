#include "core/stack/edges.hpp"

#include <algorithm>
#include <cmath>

namespace sb {
namespace {

Resistance gate_path(const Stack& s) {
    return s.gate_resistance + s.device.internal_gate_resistance;
}

/// α of a ladder of these capacitors: cosh α = 1 + Cg/(2C), written so that a tiny Cg keeps its digits.
double attenuation(const Stack& s, Capacitance each) {
    return std::max(1e-9, 2.0 * std::asinh(std::sqrt(ratio(s.ground_capacitance, each)) / 2.0));
}

/// 1 − sinh((m − 1)α)/sinh(mα): the share of the topmost of m capacitors, without overflow.
double top_of(double m, double alpha) {
    return -std::expm1(-alpha) * (1.0 + std::exp((1.0 - 2.0 * m) * alpha)) / -std::expm1(-2.0 * m * alpha);
}

Current headroom(const Stack& s) {
    return std::max(Current{}, saturation_current(s) - s.load_current);
}

/// gfs·Rg·Cres: a capacitor of this size takes as much current from a falling voltage as Cres takes from the
/// channel.
Capacitance miller_equivalent(const Stack& s, Voltage voltage) {
    return s.device.transconductance * gate_path(s) * s.device.miller_capacitance(voltage);
}

/// L·dI/dt, and no more than the whole current gives on the device's own capacitance.
Voltage loop_spike(const Stack& s, Current current, CurrentSlope slope, Capacitance own) {
    return std::min(Voltage(s.loop_inductance * slope), Voltage(current * sqrt(s.loop_inductance / own)));
}

/// What each limit alone lets a stack of a leg carry beyond the load current, while it blocks `left`.
struct LegLimits {
    Current for_diodes;
    Current by_ramp;
    Current by_miller;
    Current by_inductance;

    /// The ramp bends as it nears `limit`.
    [[nodiscard]] Current bent_to(Current limit) const {
        return by_ramp * ratio(limit, Current(hypot(by_ramp, limit)) + 1e-12 * ampere);
    }
    [[nodiscard]] Current usual(Current headroom) const {
        return std::min(bent_to(std::min(headroom, for_diodes + by_miller)), by_inductance);
    }
};

LegLimits leg_limits(const Stack& s, Capacitance across, Coupling coupling, Voltage left) {
    const Charge recovery = s.device.recovery_charge(s.load_current);
    const Charge charging = across * s.share() + s.device.output_charge(s.share()) + ground_charge(s);
    // Where each device has its own capacitor to empty, only half of what its channel carries reaches the other
    // stack.
    const double both = coupling == Coupling::direct ? 2.0 : 1.0;
    const Capacitance moved = both * charging / s.share();
    return {std::min(s.load_current, surge_for(s, recovery)),
            sqrt(2.0 * rising_slope(s) * (recovery + charging / both)),
            headroom(s) / both * ratio(moved, moved + miller_equivalent(s, left)),
            // The link gives the stray inductance its whole voltage during the recovery, and half of it after that.
            sqrt((2.0 * recovery + charging) * s.dc_voltage / std::max(s.stray_inductance, 1e-15 * henry))};
}

/// The charge that a late device lacks, by its two causes.
struct Lag {
    Charge skew;
    Charge threshold;
};

/// The late device lacks each ampere from when the stack carries it until its own gate lets it through, so
/// the charge is the integral of that delay over the current.
class CatchingUp {
public:
    CatchingUp(const Stack& s, Capacitance direct)
        : s_(s), direct_(direct > Capacitance{}), lag_(current_time_constant(s)),
          most_(std::max(saturation_current(s), 1.05 * s.load_current)),
          weaker_(most_ - std::min(most_ / 2.0, Current(s.device.transconductance * s.device.threshold_excess()))),
          inductance_(s.stray_inductance + s.loop_inductance), freed_((s.n - 1.0) * s.share()),
          collapse_((s.n - 1.0) * most_ / (direct + miller_equivalent(s, s.share()))) {}

    /// For the part of the current between two levels, which flows only until it has delivered `available`.
    /// By the end of it, Cres has put the charge `helped` into the late gate.
    [[nodiscard]] Lag between(Current from, Current to, Charge available, Charge helped = {}) const {
        constexpr int slices = 4;
        const Current reached = std::clamp(weaker_, std::min(from, to), to);
        const Current width = (reached - from) / static_cast<double>(slices);
        // What its gate never lets through, it lacks for as long as the current flows.
        Lag sum{.threshold = to > from ? Charge(available * ratio(to - reached, to - from)) : Charge{}};
        for (int i = 0; i < slices && reached > from; ++i) {
            const Current level = from + width * (i + 0.5);
            const Time gained = gate_path(s_) * helped * squared((i + 0.5) / slices) * s_.device.transconductance /
                                std::max(most_ - level, 0.1 * most_);
            const Time alike = s_.gate_skew - gained + time_to(level, most_);
            const Time weak = s_.gate_skew - gained + time_to(level, weaker_) +
                              gate_time_constant(s_) * std::log(ratio(most_, weaker_));
            const Time lasts = available / (level - from) / 2.0;
            const Time skew = std::min(lasts, behind(level, alike));
            sum.skew += width * skew;
            sum.threshold += width * (std::min(lasts, behind(level, weak)) - skew);
        }
        const double within = std::min(1.0, ratio(available, std::max(sum.skew + sum.threshold, 1e-30 * coulomb)));
        return {sum.skew * within, sum.threshold * within};
    }

    /// The steepest that the stray inductance lets the current rise on its way to `level`.
    [[nodiscard]] CurrentSlope steepest_until(Current level) const {
        const Inductance inductance = std::max(inductance_, 1e-15 * henry);
        return std::min(CurrentSlope(freed_ / inductance),
                        CurrentSlope(sqrt(2.0 * level * collapse_ / inductance)));
    }

private:
    [[nodiscard]] Time time_to(Current level, Current most) const {
        return level < most ? Time(-lag_ * std::log1p(-ratio(level, most))) : s_.on_time();
    }

    /// By how much a device that reaches `level` at `time` is behind the stack.
    [[nodiscard]] Time behind(Current level, Time time) const {
        // The others drive the current only with the voltage that they have given up, at the rate that Cres allows.
        const Time by_inductance =
            std::max(Time(level * inductance_ / freed_), Time(sqrt(2.0 * level * inductance_ / collapse_)));
        Time by_gates = time_to(level, most_);
        if (direct_) {
            // With a capacitor across each device, the stack carries the mean of all channels. Once the other
            // stack of a leg is charged, only half of what they carry beyond the load current reaches it.
            const Current diodes =
                s_.load_current +
                (s_.leg ? std::min(s_.load_current, surge_for(s_, s_.device.recovery_charge(s_.load_current)))
                        : Current{});
            const Current mean = level + (s_.leg ? std::max(Current{}, level - diodes) : Current{});
            const Time alone = time_to(mean * s_.n / (s_.n - 1.0), most_);
            by_gates = std::min(alone, time_to(mean, most_) + (time - by_gates) / s_.n);
        }
        return std::max(Time{}, time - std::max(by_gates, by_inductance));
    }

    const Stack& s_;
    bool direct_;
    Time lag_;
    /// What the others can carry, and what the late device can.
    Current most_;
    Current weaker_;
    Inductance inductance_;
    /// The voltage of all the others, and how fast it can fall.
    Voltage freed_;
    SlewRate collapse_;
};

} // namespace

Time gate_time_constant(const Stack& s) {
    return gate_path(s) * (s.device.gate_capacitance() + s.device.miller_capacitance(s.share()));
}

CurrentSlope rising_slope(const Stack& s) {
    return std::max(saturation_current(s), s.load_current) / current_time_constant(s);
}

CurrentSlope falling_slope(const Stack& s, Current current) {
    return s.device.transconductance * (s.device.plateau(current) - s.off_voltage) / current_time_constant(s);
}

Time gate_edge_time(const Stack& s) {
    const Device& device = s.device;
    return gate_time_constant(s) + current_time_constant(s) +
           gate_path(s) * device.gate_charge(s.on_voltage, s.off_voltage, s.share()) /
               (device.plateau(s.load_current) - s.off_voltage);
}

Voltage diode_drop(const Stack& s, Current current) {
    return s.forward_voltage * (0.75 + 0.25 * std::max(1.0, ratio(current, s.load_current)));
}

VoltageBudget Mismatch::on(Capacitance capacitance) const {
    return {{Cause::skew, skew / capacitance},
            {Cause::threshold, threshold / capacitance},
            {Cause::stored_charge, stored / capacitance},
            {Cause::ground, ground / capacitance},
            {Cause::recovery, recovery / capacitance}};
}

Mismatch turn_off_mismatch(const Stack& s, Current current, Capacitance across) {
    const Device& device = s.device;
    // A higher threshold ends the fall of the gate to its plateau sooner, and drives more current on the plateau.
    const Voltage pull = device.plateau(current / 2.0) - s.off_voltage;
    const Charge on_plateau =
        device.oxide_capacitance() * device.plateau(current) + device.miller_charge(s.share());
    const Time lead = gate_path(s) * ratio(device.threshold_excess(), pull) *
                      (device.gate_capacitance() + device.oxide_capacitance() + on_plateau / pull);
    const Time rise = across * s.share() / current;
    return {.skew = current * s.gate_skew,
            .threshold = current * lead,
            .stored = device.charge_spread * device.stored_charge(current, s.share(), rise)};
}

Capacitance cushion(const Stack& s, Capacitance across) {
    const Charge stored = (1.0 - s.device.charge_spread) * s.device.swept_charge(s.load_current, s.share());
    return stored > Charge{}
               ? stored / (2.0 * s.share()) *
                     std::exp(-ratio(Time((across * s.share() + stored) / s.load_current), s.device.lifetime()))
               : Capacitance{};
}

Mismatch recovery_mismatch(const Stack& s) {
    return {.recovery = s.leg ? s.device.charge_spread * s.device.recovery_charge(s.load_current) : Charge{}};
}

Current surge_for(const Stack& s, Charge charge) {
    return std::min(headroom(s), Current(sqrt(2.0 * rising_slope(s) * charge)));
}

Current discharge_surge(const Stack& s, Capacitance capacitance, Voltage voltage) {
    // The current nears its limit with the time constant of the gate, so the ramp bends.
    const Current limit = headroom(s) * ratio(capacitance, capacitance + miller_equivalent(s, voltage));
    const Current by_ramp = sqrt(2.0 * headroom(s) / current_time_constant(s) * capacitance * voltage);
    return by_ramp * ratio(limit, Current(hypot(by_ramp, limit)) + 1e-12 * ampere);
}

Current ground_surge(const Stack& s, Charge grounded, Capacitance direct) {
    const Capacitance felt = grounded / s.share();
    const double part = ratio(felt, std::max(felt + direct, 1e-18 * farad));
    return std::min(surge_for(s, (felt + direct) * s.share()) * std::sqrt(part),
                    headroom(s) * ratio(felt, direct + miller_equivalent(s, s.share())));
}

Current turn_on_peak(const Stack& s, Capacitance across, Current surge) {
    const Current wanted = surge + leg_surge(s, across) + ground_surge(s, bottom_ground_charge(s));
    return s.load_current +
           std::clamp(gate_overshoot * saturation_current(s) - s.load_current, Current{}, gate_overshoot * wanted);
}

Current leg_surge(const Stack& s, Capacitance across, Coupling coupling) {
    if (!s.leg) {
        return {};
    }
    const LegLimits limits = leg_limits(s, across, coupling, s.share());
    return std::min({limits.by_ramp, limits.for_diodes + limits.by_miller, limits.by_inductance, headroom(s)});
}

Current final_surge(const Stack& s, Capacitance across, Coupling coupling) {
    if (!s.leg) {
        return {};
    }
    // Cres has grown by the time that the voltage has nearly crossed.
    const LegLimits limits = leg_limits(s, across, coupling, s.share() / 4.0);
    // Capacitors that both stacks must move draw the edge out, and the diodes' surge fades meanwhile.
    const Charge recovery = s.device.recovery_charge(s.load_current);
    const double left =
        coupling == Coupling::direct ? std::sqrt(ratio(recovery, recovery + across * s.share())) : 1.0;
    return std::min(std::max(left * limits.for_diodes, limits.bent_to(limits.by_miller)), limits.by_inductance);
}

Energy leg_energy(const Stack& s, Capacitance across, Voltage blocking) {
    const Current surge = leg_surge(s, across);
    return surge > Current{} ? 0.5 * across * s.share() * blocking * (1.0 + 2.0 * ratio(s.load_current, surge))
                             : Energy{};
}

TurnOn late_turn_on(const Stack& s, Capacitance across, Charge grounded, Coupling coupling) {
    const Device& device = s.device;
    const Current by_leg = s.leg ? leg_limits(s, across, coupling, s.share()).usual(headroom(s)) : Current{};
    const Capacitance direct = coupling == Coupling::direct ? across : Capacitance{};
    const Current by_ground = std::min(headroom(s) - by_leg, ground_surge(s, grounded, direct));
    const CatchingUp race(s, direct);

    // Only so much charge is there to feed each surge.
    const Charge in_leg = s.leg ? Charge(across * s.share() + device.recovery_charge(s.load_current)) : Charge{};
    const Lag loaded = race.between({}, s.load_current, Charge(s.load_current * s.on_time()));
    Lag surged = race.between(s.load_current, s.load_current + by_leg, in_leg);
    if (s.leg && coupling == Coupling::through_diode && across > Capacitance{}) {
        // As its voltage rises, Cres lifts the late gate.
        const Voltage rise = (loaded.skew + loaded.threshold + surged.skew + surged.threshold) / across;
        surged = race.between(s.load_current, s.load_current + by_leg, in_leg,
                              device.miller_charge(s.share() + std::min(rise, 0.7 * s.share())) -
                                  device.miller_charge(s.share()));
    }
    const Lag fed = race.between(s.load_current + by_leg, s.load_current + by_leg + by_ground, grounded);
    const Mismatch mismatch{
        .skew = loaded.skew + surged.skew,
        .threshold = loaded.threshold + surged.threshold,
        .ground = std::max(fed.skew + fed.threshold, std::min(grounded, Charge(by_ground * s.gate_skew)))};

    // The stray inductance holds the rise back, but not what the capacitances to ground feed in behind it.
    const Capacitance own = device.output_capacitance(s.share());
    const Current peak = s.load_current + by_leg + by_ground;
    const CurrentSlope by_gates = ringing_factor * rising_slope(s);
    const CurrentSlope held_back =
        std::min(by_gates, ringing_factor * race.steepest_until(s.load_current + by_leg));
    const Voltage from_ground = std::min(loop_spike(s, by_ground, by_gates, own), Voltage(grounded / own));
    const Voltage spike = std::min({loop_spike(s, peak, by_gates, own),
                                    Voltage(hypot(loop_spike(s, peak, held_back, own), from_ground)),
                                    Voltage(mismatch.total() / own)});
    // The spike ends when the late gate reaches its threshold.
    return {peak, mismatch, spike,
            std::min({mismatch.total(), Charge(squared(peak) / (2.0 * held_back)),
                      Charge(held_back * squared(s.gate_skew) / 2.0) + mismatch.threshold})};
}

Voltage turn_off_spike(const Stack& s, Current current, Ratio stored, double ringing) {
    // To a rising voltage, stored charge looks like a capacitance.
    const Device& device = s.device;
    const Charge cushion = stored * (1.0 - device.charge_spread) * device.swept_charge(current, s.share());
    return loop_spike(s, current, ringing * falling_slope(s, current),
                      device.output_capacitance(s.share()) + cushion / (2.0 * s.share()));
}

double share_in_fault(const Stack& s) {
    const double together = ratio(s.stray_inductance, s.stray_inductance + s.n * s.loop_inductance + 1e-18 * henry);
    const double edge = ratio(driver_edge_time(s), gate_time_constant(s));
    return std::lerp(together * -std::expm1(-edge) / edge, 1.0,
                     std::min(1.0, ratio(s.gate_skew, driver_edge_time(s))));
}

Voltage recovery_spike(const Stack& s) {
    const Current surge = leg_surge(s, {});
    if (surge <= Current{}) {
        return {};
    }
    // What the fading diode no longer takes of the surge charges the device, and then rings in the damped loop.
    const Time fading = std::max(Time(s.device.recovery_charge(s.load_current) / s.load_current), 1e-12 * second);
    const Current charging =
        std::min(surge, Current(sqrt(2.0 * surge * s.device.output_charge(s.share()) / fading)));
    constexpr double damped = 0.7;
    return damped * charging * sqrt(s.loop_inductance / s.device.output_capacitance(s.share()));
}

VoltageBudget late_rise(const TurnOn& turn_on, Capacitance capacitance) {
    VoltageBudget rise = turn_on.mismatch.on(capacitance);
    rise[Cause::loop] = std::max(Voltage{}, late_spike(turn_on, capacitance) - rise.total());
    return rise;
}

Ladder::Ladder(const Stack& s, Capacitance top, Capacitance others) {
    // What the top capacitor sees below it, without and with the capacitance to ground.
    const Capacitance in_series = others / (s.n - 1.0);
    const Capacitance below = s.ground_capacitance + others * top_of(s.n - 1.0, attenuation(s, others));
    filled = top + below;
    top_share_ = ratio(below, filled);
    whole_ = top * top_share_;
    const Voltage by_tolerance = s.dc_voltage * ratio(in_series, top + in_series);
    divided = {{Cause::share, s.share()},
               {Cause::tolerance, by_tolerance - s.share()},
               {Cause::ground, std::max(Voltage{}, s.dc_voltage * top_share_ - by_tolerance)}};
}

VoltageBudget Ladder::overshoot(const Stack& s, Current current) const {
    const auto with = [&](Inductance inductance) {
        return Voltage(top_share_ * current * sqrt(inductance / whole_));
    };
    const Voltage stray = with(s.stray_inductance);
    return {{Cause::overshoot, stray}, {Cause::loop, with(s.stray_inductance + s.n * s.loop_inductance) - stray}};
}

VoltageBudget Ladder::turn_off_overshoot(const Stack& s) const {
    const CurrentSlope slope = falling_slope(s, s.load_current);
    const Current cut_off = sqrt(2.0 * slope * whole_ * s.dc_voltage);
    VoltageBudget at_once = overshoot(s, s.load_current);
    if (cut_off >= s.load_current || at_once.total() <= Voltage{}) {
        return at_once;
    }
    const Voltage steady = top_share_ * (s.stray_inductance + s.n * s.loop_inductance) * slope;
    return at_once *
           std::min(1.0, ratio(steady + Voltage(hypot(steady, overshoot(s, cut_off).total())), at_once.total()));
}

std::vector<Voltage> ladder_voltages(const Stack& s, Capacitance each) {
    const double alpha = attenuation(s, each);
    std::vector<Voltage> voltages(static_cast<std::size_t>(s.devices));
    Voltage left = s.dc_voltage;
    for (std::size_t m = voltages.size(); m > 0; --m) {
        voltages[m - 1] = left * top_of(static_cast<double>(m), alpha);
        left -= voltages[m - 1];
    }
    return voltages;
}

DeadTimes dead_times(const Stack& s, Capacitance across) {
    const Device& device = s.device;
    const Charge moved = across * s.share() + 2.0 * device.output_charge(s.share()) + ground_charge(s) +
                         device.stored_charge(s.load_current, s.share(), {});
    return {s.gate_skew + gate_edge_time(s) + 1.2 * moved / s.load_current,
            gate_edge_time(s) + 4.0 * device.recovery_charge(s.load_current) / s.load_current};
}

} // namespace sb
