#include "core/stack/stepped_cell.hpp"

namespace sb::stepping {
namespace {

/// 1/√(1 + V/1 V), by which the capacitance of a junction has fallen.
double depleted(Voltage voltage) {
    return 1.0 / std::sqrt(1.0 + std::max(0.0, ratio(voltage, volt)));
}

/// With the collector this far above the gate. Below it, the oxide takes the place of the junction.
Charge miller_charge(const Device& device, Voltage across) {
    return across > Voltage{} ? device.miller_charge(across) : Charge(device.oxide_capacitance() * across);
}

} // namespace

Cell::Cell(const Stack& s, const Branch& branch, bool worst)
    : s_(&s), branch_(branch), transfer_(s.device.transfer), charge_(worst ? 1.0 - s.device.charge_spread : 1.0),
      fully_on_(s.load_current / s.device.on_drop(s.load_current)), gate_path_(1.0 / gate_path(s)),
      gate_rate_(1.0 / gate_time_constant(s)), emitter_(s.device.emitter_inductance * gate_rate_),
      loop_damping_(loop_damping(s)), miller_(s.device.miller_capacitance({})),
      output_(s.device.output_capacitance({}) - miller_),
      swept_(s.device.swept_charge(ampere, volt) / (2.0 * volt)), from_(s.off_voltage), to_(s.off_voltage) {
    transfer_.threshold += worst ? s.device.threshold_excess() : Voltage{};
    transfer_.final_slope /= 1.0 + s.device.tail_share() * charge_;
}

void Cell::block(Voltage voltage, Voltage held) {
    voltage_ = Tracked(voltage);
    capacitor_ = Tracked(held);
    bridged_ = std::clamp(voltage - s_->off_voltage - branch_.clamp.knee, Voltage{}, branch_.clamp.bridged);
    gate_ = Tracked(s_->off_voltage);
    in_miller_ = Tracked(miller_charge(s_->device, voltage - s_->off_voltage));
}

void Cell::conduct() {
    const Device& device = s_->device;
    from_ = s_->on_voltage;
    channel_ = s_->load_current / (1.0 + device.tail_share() * charge_);
    voltage_ = Tracked(Voltage(channel_ / fully_on_));
    capacitor_ = voltage_;
    gate_ = Tracked(from_);
    in_miller_ = Tracked(miller_charge(device, voltage_.now - from_));
    mean_ = Tracked(channel_);
    stored_ = Tracked((1.0 + device.tail_share()) * channel_);
}

void Cell::freewheel() {
    block(-s_->load_current / fully_on_, {});
    recovering_ = Tracked(s_->load_current);
    recovery_time_ = charge_ * s_->device.recovery_charge(s_->load_current) / s_->load_current;
}

void Cell::drive(Voltage level, Time time) {
    to_ = level;
    edge_ = time;
}

void Cell::prepare(const Step& step) {
    const Device& device = s_->device;
    Lines& l = lines_;
    const Voltage expected = voltage_.expected(step);

    // The charge between collector and gate, as its tangent where both are expected.
    const Voltage across = expected - gate_.expected(step);
    const double fallen = depleted(across);
    l.miller = across > Voltage{} ? miller_ * fallen : device.oxide_capacitance();
    l.miller_offset =
        across > Voltage{} ? Charge(2.0 * volt * miller_ * (1.0 / fallen - 1.0) - l.miller * across) : Charge{};
    const Conductance miller = l.miller * step.rate;
    const Current from_miller = (l.miller_offset - in_miller_.past(step)) * step.rate;
    const Conductance own = device.gate_capacitance() * step.rate;
    const double driven = std::clamp(ratio(step.start + step.length - edge_, step.length), 0.0, 1.0);
    const Feedback& feedback = branch_.feedback;
    const Voltage source = feedback.sensed * capacitor_.expected(step) - feedback.level;
    const Conductance fed = source > gate_.expected(step) ? feedback.conductance : Conductance{};
    const Clamp& clamp = branch_.clamp;
    const bool charging = bridged_ < clamp.bridged;
    const Voltage knee = clamp.knee + (charging ? bridged_ : clamp.bridged);
    const Conductance clamping =
        clamp.resistance > Resistance{} && across > knee
            ? Conductance(
                  1.0 / (clamp.resistance + (charging ? Resistance(step.span / clamp.capacitance) : Resistance{})))
            : Conductance{};
    const Resistance at_gate = 1.0 / (own + miller + gate_path_ + fed + clamping);
    l.gate = at_gate * (own * gate_.past(step) + gate_path_ * (from_ + driven * (to_ - from_)) + from_miller +
                        fed * source - clamping * knee);
    l.gate_share = at_gate * (miller + clamping);
    l.clamp = {-clamping * (knee + l.gate), clamping * (1.0 - l.gate_share)};

    // The emitter inductance opposes what the channel carries beyond its running mean.
    const Resistance emitter = emitter_ / (1.0 + static_cast<double>(step.span * gate_rate_));
    const auto [slope, threshold] = tangent_near(transfer_, channel_, *s_);
    const Conductance gain = slope / (1.0 + static_cast<double>(slope * emitter));
    l.channel = {gain * (l.gate - threshold + emitter * mean_.past(step)), gain * l.gate_share};

    const double junction = depleted((expected + voltage_.now) / 2.0);
    const Conductance output = output_ * junction * step.rate;
    l.always = {from_miller - miller * l.gate - output * voltage_.past(step),
                miller * (1.0 - l.gate_share) + output};
    l.always += l.clamp;
    if (device.lifetime() > Time{}) {
        const double aged = ratio(step.span, device.lifetime());
        l.stored = (stored_.past(step) + aged * (1.0 + device.tail_share()) * channel_) / (1.0 + aged);
        const Conductance sweep = charge_ * ratio(l.stored, ampere) * swept_ * junction * step.rate;
        l.sweep = {-sweep * voltage_.past(step), sweep};
        l.always.at_zero += charge_ * l.stored * device.tail_share() / (1.0 + device.tail_share());
    }
    // The diode's charge flows back at up to the forward current, and then decays.
    const double kept = recovery_time_ > Time{} ? ratio(recovery_time_, recovery_time_ + step.span) : 0.0;
    l.always.at_zero += kept * recovering_.past(step);
    l.diode = fully_on_ * (1.0 + kept);

    const Resistance inductive = s_->loop_inductance * step.rate;
    l.loop = inductive * ratio(loop_damping_, inductive + loop_damping_ + 1e-12 * ohm);
    const Conductance branch = 1.0 / (l.loop + branch_.resistance + step.span / branch_.capacitance);
    l.branch = {branch * (l.loop * in_loop_.past(step) - capacitor_.past(step)), branch};
}

Current Cell::channel_at(Voltage voltage) const {
    return std::max(Current{}, std::min(lines_.channel.at(voltage), Current(fully_on_ * voltage)));
}

std::pair<Line, unsigned> Cell::line_at(Voltage voltage) const {
    Line sum = lines_.always;
    unsigned which = 0;
    const auto add_if = [&](bool flows, const Line& line) {
        which = 2 * which + (flows ? 1 : 0);
        if (flows) {
            sum += line;
        }
    };
    const Current saturated = lines_.channel.at(voltage);
    const bool open = voltage > Voltage{} && saturated > Current{};
    const bool limits = saturated < fully_on_ * voltage;
    add_if(open && limits, lines_.channel);
    add_if(open && !limits, {{}, fully_on_});
    add_if(voltage <= Voltage{}, {{}, lines_.diode});
    add_if(lines_.sweep.at(voltage) > Current{}, lines_.sweep);
    add_if(branch_.coupling == Coupling::direct || lines_.branch.at(voltage) > Current{}, lines_.branch);
    return {sum, which};
}

double Cell::bend(const Step& step, Voltage voltage) const {
    const Voltage gate = lines_.gate + lines_.gate_share * voltage;
    return std::max(std::abs(ratio(voltage - voltage_.expected(step), s_->share())),
                    std::abs(ratio(gate - gate_.expected(step), s_->gate_swing())));
}

void Cell::finish(const Step& step, Voltage voltage) {
    const Lines& l = lines_;
    channel_ = channel_at(voltage);
    const double averaged = step.span * gate_rate_;
    mean_.move_to((mean_.past(step) + averaged * channel_) / (1.0 + averaged));
    stored_.move_to(l.stored);
    if (recovery_time_ > Time{}) {
        const double aged = ratio(step.span, recovery_time_);
        const Current forward = fully_on_ * std::max(Voltage{}, -voltage);
        recovering_.move_to((recovering_.past(step) + aged * forward) / (1.0 + aged));
    }

    const Current flowing = l.branch.at(voltage);
    const Current branch = branch_.coupling == Coupling::direct ? flowing : std::max(Current{}, flowing);
    const Current before = in_loop_.past(step);
    in_loop_.move_to(branch - (branch - before) * ratio(l.loop, loop_damping_ + 1e-12 * ohm));
    capacitor_.move_to(capacitor_.past(step) + step.span * branch / branch_.capacitance);
    if (const Clamp& clamp = branch_.clamp; bridged_ < clamp.bridged) {
        bridged_ = std::min(clamp.bridged,
                            bridged_ + step.length * std::max(Current{}, l.clamp.at(voltage)) / clamp.capacitance);
    }
    gate_.move_to(l.gate + l.gate_share * voltage);
    in_miller_.move_to(l.miller_offset + l.miller * (voltage - gate_.now));
    voltage_.move_to(voltage);
}

} // namespace sb::stepping
