#include "core/networks/active_gate/refinement.hpp"
#include "core/networks/active_gate/stresses.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/static_sharing.hpp"

#include <map>
#include <ranges>

namespace sb::active_gate {
namespace {

constexpr Capacitance usual_c11 = 100e-9 * farad;

/// What a round of sizing insists on, beyond the limits whose checks fail.
struct Ambition {
    Voltage limit;
    bool usual_rg = true;
};

/// Keeps the first and last of a list and evenly spaced ones between, so that fine series stay quick.
template <class T>
std::vector<T> thinned(const std::vector<T>& all, std::size_t most) {
    if (all.size() <= most) {
        return all;
    }
    std::vector<T> some;
    for (std::size_t i = 0; i < most; ++i) {
        some.push_back(all[i * (all.size() - 1) / (most - 1)]);
    }
    return some;
}

Power nominal_loss(const Stack& s, const Parts& parts) {
    return network_loss(s, parts.nominal(), steady_state(s, parts.nominal(), s.share()));
}

bool within_pulse_rating(const OperatingRange& range, const Parts& parts) {
    return std::ranges::all_of(range.heaviest, [&](const Stack& s) {
        return s.device.pulse_current == Current{} ||
               peak_current(s, parts, Cycle(s, parts).voltages(parts)) <= s.device.pulse_current;
    });
}

/// From where the resistors would take a tenth of the load current, to where static sharing ends.
std::pair<Resistance, Resistance> r11_range(const Context& context) {
    const Stack& s = context.range.heaviest.back();
    const Resistance shared = static_resistance_max(s, context.tolerance(r11), s.allowed_voltage());
    const Resistance most =
        std::min(10e6 * ohm, shared > Resistance{} ? shared : Resistance(s.overvoltage / s.device.leakage_current));
    return {std::min(most / 10.0, std::max(most / 1e4, Resistance(10.0 * s.share() / s.load_current))), most};
}

/// The values to try for C11, the likeliest first.
std::vector<Toleranced<Capacitance>> c11_candidates(const Context& context) {
    const auto [low, high] = c11_range(context.range, context.tolerance(c11));
    const Capacitance usual = context.pinned(c12) ? 10.0 * context.nearest(c12, usual_c11).nominal : usual_c11;
    const Capacitance start = low <= high ? std::clamp(usual, low, high) : low;
    auto values =
        context.candidates(c11, std::max(low, start / 100.0), std::max(low, std::min(high, start * 10.0)));
    const auto closer = [&](const auto& a, const auto& b) {
        return factor_between(a.nominal, start) < factor_between(b.nominal, start);
    };
    const auto nearest = *std::min_element(values.begin(), values.end(), closer);
    values = thinned(values, 12);
    std::sort(values.begin(), values.end(), closer);
    if (values.front().nominal != nearest.nominal) {
        values.insert(values.begin(), nearest);
    }
    return values;
}

/// Where C12 and R12 lie within the factor of two that the rules of thumb allow.
enum class Proportions {
    usual,
    /// A small C12 and a large R12: less loss, and the gate stays off with less Rg.
    frugal,
    /// A large C12 and R12: the mid node moves least at an edge, which long on-times need.
    calm,
};

class Sizer {
public:
    Sizer(const Context& context, Proportions proportions)
        : context_(context), range_(context.range), s_(range_.heaviest.back()), proportions_(proportions),
          usual_rg_(10.0 * s_.gate_resistance), rgs_(context.candidates(rg, usual_rg_ / 10.0, usual_rg_ * 30.0)) {
        const auto [low, high] = r11_range(context);
        for (const auto& upper : thinned(context.candidates(r11, low, high), 200)) {
            dividers_.emplace_back(upper, proportions != Proportions::usual
                                              ? context.largest(r12, upper.nominal / 5.0)
                                              : context.nearest(r12, upper.nominal / 10.0));
        }
    }

    /// The smallest R11 that the loss aim and the Rg window allow, or else the largest that works at all.
    [[nodiscard]] std::optional<Parts> try_with(Toleranced<Capacitance> reference, const Ambition& ambition) const {
        Parts parts{.c11 = reference,
                    .c12 = proportions_ == Proportions::frugal ? context_.smallest(c12, reference.nominal / 20.0)
                           : proportions_ == Proportions::calm ? context_.largest(c12, reference.nominal / 5.0)
                                                               : context_.nearest(c12, reference.nominal / 10.0)};
        const auto choices = rg_choices(ambition);
        if (choices.empty()) {
            return std::nullopt;
        }
        const auto with = [&](const Divider& divider, Toleranced<Resistance> feedback) {
            return Parts{parts.c11, parts.c12, divider.first, divider.second, feedback};
        };
        // The voltage rises with R11, and the loss falls.
        if (!low_enough(with(dividers_.front(), choices.front()), ambition)) {
            return std::nullopt;
        }
        const auto end = std::ranges::partition_point(
            dividers_, [&](const Divider& each) { return low_enough(with(each, choices.front()), ambition); });
        // A smaller R11 lifts the gate further, and a larger one needs a smaller Rg, which does so too. So the
        // dividers that fail with the largest Rg of the first one can all be passed over, again and again.
        auto start = dividers_.begin();
        for (Parts tried = with(*start, choices.back()); start != end;) {
            start = std::partition_point(
                start, end, [&](const Divider& each) { return !gate_stays_off(range_, with(each, tried.rg)); });
            if (start == end) {
                return std::nullopt;
            }
            tried = with(*start, choices.back());
            if (!take_largest_rg(tried, ambition) || gate_stays_off(range_, tried)) {
                break;
            }
        }
        const auto middle = std::partition_point(start, end, [&](const Divider& each) {
            return std::ranges::any_of(range_.heaviest, [&](const Stack& s) {
                return nominal_loss(s, with(each, choices.back())) > loss_aim(s);
            });
        });
        for (const bool usual_ratio : {true, false}) {
            const auto works = [&](const Divider& each) {
                parts = with(each, choices.back());
                return (factor_between(each.first.nominal, 10.0 * each.second.nominal) <= 2.0 + 1e-9) ==
                           usual_ratio &&
                       gate_stays_off(range_, parts) && take_largest_rg(parts, ambition) &&
                       settle_rg(parts, ambition);
            };
            if (std::any_of(middle, end, works) ||
                (!s_.loss_budget &&
                 std::any_of(std::reverse_iterator(middle), std::reverse_iterator(start), works))) {
                return parts;
            }
        }
        return std::nullopt;
    }

    /// For a stack that has no design: the rules of thumb, with the least loss that static sharing allows.
    [[nodiscard]] Parts nearest_miss(Toleranced<Capacitance> reference) const {
        Parts parts{
            reference, context_.nearest(c12, reference.nominal / 10.0), {}, {}, context_.nearest(rg, usual_rg_)};
        for (auto divider = dividers_.rbegin(); divider != dividers_.rend(); ++divider) {
            std::tie(parts.r11, parts.r12) = *divider;
            if (static_worst_voltage(s_, parts.divider()) <= s_.allowed_voltage()) {
                return parts;
            }
        }
        std::tie(parts.r11, parts.r12) = dividers_.back();
        return parts;
    }

    [[nodiscard]] Cycles& cycles() const { return cycles_; }

private:
    using Divider = std::pair<Toleranced<Resistance>, Toleranced<Resistance>>;

    [[nodiscard]] bool low_enough(const Parts& parts, const Ambition& ambition) const {
        return static_worst_voltage(s_, parts.divider()) <= s_.allowed_voltage() &&
               (parts.r11.nominal <= r11_max_in_leg(s_, parts) || context_.pinned(r11)) &&
               cycles_.stay_within(parts, ambition.limit);
    }

    [[nodiscard]] std::span<const Toleranced<Resistance>> rg_choices(const Ambition& ambition) const {
        if (!ambition.usual_rg || context_.pinned(rg)) {
            return rgs_;
        }
        const auto upto = [&](Resistance limit) {
            return std::partition_point(rgs_.begin(), rgs_.end(),
                                        [&](const auto& each) { return each.nominal <= limit; });
        };
        return {upto(usual_rg_ * 0.4999), upto(usual_rg_ * 2.0)};
    }

    /// The largest Rg that clamps low enough is the one most likely to keep the gate off.
    bool take_largest_rg(Parts& parts, const Ambition& ambition) const {
        const auto choices = rg_choices(ambition);
        const auto end = std::partition_point(choices.begin(), choices.end(), [&](const auto& each) {
            parts.rg = each;
            return low_enough(parts, ambition);
        });
        if (end != choices.begin()) {
            parts.rg = *(end - 1);
        }
        return end != choices.begin();
    }

    /// Lowers Rg to its usual value, or as far towards it as all corners allow. False if they allow none.
    bool settle_rg(Parts& parts, const Ambition& ambition) const {
        const auto holds = [&](const Parts& tried) {
            return holds_at_corners(range_, tried) && low_enough(tried, ambition);
        };
        if (!holds(parts)) {
            return false;
        }
        const Resistance usual = context_.nearest(rg, usual_rg_).nominal;
        for (const auto& each : rg_choices(ambition)) {
            Parts tried = parts;
            tried.rg = each;
            if (each.nominal >= usual && each.nominal < parts.rg.nominal && holds(tried)) {
                parts = tried;
                break;
            }
        }
        return true;
    }

    const Context& context_;
    const OperatingRange& range_;
    const Stack& s_;
    Proportions proportions_;
    Resistance usual_rg_;
    std::vector<Toleranced<Resistance>> rgs_;
    std::vector<Divider> dividers_;
    mutable Cycles cycles_{range_};
};

} // namespace

PartValues size(const Context& context) {
    std::map<Proportions, Sizer> sizers;
    const auto references = c11_candidates(context);
    const auto [no_warning, derated, rated] = context.stack.voltage_targets();
    // The last rounds are beyond the rating. They find the nearest miss, whose bounds show what is lacking.
    for (const Ambition& ambition :
         {Ambition{no_warning}, Ambition{no_warning, false}, Ambition{derated}, Ambition{derated, false},
          Ambition{rated}, Ambition{rated, false}, Ambition{rated * 1.05, false},
          Ambition{std::max(rated, context.stack.share()) * 1.3, false}}) {
        for (const Proportions proportions : {Proportions::usual, Proportions::frugal, Proportions::calm}) {
            const Sizer& sizer = sizers.try_emplace(proportions, context, proportions).first->second;
            for (const auto& reference : references) {
                if (const auto parts = sizer.try_with(reference, ambition)) {
                    const bool passes = ambition.usual_rg && ambition.limit == no_warning;
                    return (passes ? refined(context, sizer.cycles(), *parts, r11_range(context)) : *parts)
                        .values();
                }
            }
        }
    }
    return sizers.at(Proportions::usual).nearest_miss(references.front()).values();
}

SearchSpace search_space(const Context& context, const PartValues& sized) {
    using Values = std::span<const Toleranced<double>>;
    const Stack& s = context.stack;
    const Parts start = Parts::from(sized);
    const auto [least_window, most_window] = c11_range(context.range, context.tolerance(c11));
    const Capacitance least_c11 = std::max(least_window, start.c11.nominal / 10.0);
    const Capacitance most_c11 = std::max(least_c11, std::min(most_window, start.c11.nominal * 10.0));
    const auto [least_r11, most_r11] = r11_range(context);
    const Resistance usual_rg = 10.0 * s.gate_resistance;
    const auto parts_of = [](Values v) {
        return Parts{typed<Capacitance>(v[0]), typed<Capacitance>(v[1]), typed<Resistance>(v[2]),
                     typed<Resistance>(v[3]), typed<Resistance>(v[4])};
    };

    SearchSpace space;
    space.choices = {
        choice_of(context, c11, least_c11, most_c11), choice_of(context, c12, least_c11 / 20.0, most_c11 / 5.0),
        choice_of(context, r11, least_r11, most_r11), choice_of(context, r12, least_r11 / 20.0, most_r11 / 5.0),
        choice_of(context, rg, std::min(usual_rg / 2.0, start.rg.nominal),
                  std::max(usual_rg * 2.0, start.rg.nominal))};
    // The rules of thumb bind the search, unless the sized design itself had to leave them.
    const double c_slack = std::max(2.0, factor_between(start.c11.nominal, 10.0 * start.c12.nominal)) + 1e-9;
    const double r_slack = std::max(2.0, factor_between(start.r11.nominal, 10.0 * start.r12.nominal)) + 1e-9;
    space.plausible = [c_slack, r_slack](Values v) {
        if (v.size() == 2) {
            return factor_between(v[0].nominal * farad, 10.0 * v[1].nominal * farad) <= c_slack;
        }
        return v.size() != 4 || factor_between(v[2].nominal * ohm, 10.0 * v[3].nominal * ohm) <= r_slack;
    };
    space.screen = [&range = context.range, cycles = Cycles(context.range), free_r11 = !context.pinned(r11),
                    parts_of](Values v, Voltage max_voltage) mutable -> std::optional<Score> {
        return score_of(range, cycles, parts_of(v), free_r11, max_voltage);
    };
    space.holds_at_corners = [&range = context.range, parts_of,
                              gentle = within_pulse_rating(context.range, start)](Values v) {
        return (!gentle || within_pulse_rating(range, parts_of(v))) && holds_at_corners(range, parts_of(v));
    };
    return space;
}

} // namespace sb::active_gate
