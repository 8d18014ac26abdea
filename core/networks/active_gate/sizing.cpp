#include "core/model/fields.hpp"
#include "core/networks/active_gate/cycle.hpp"
#include "core/networks/active_gate/stresses.hpp"
#include "core/networks/shared/choices.hpp"
#include "core/networks/shared/static_sharing.hpp"
#include "core/stack/hottest_device.hpp"

#include <map>
#include <ranges>
#include <set>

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

/// Nothing if the peak exceeds `limit`, or if static sharing or the gate fails with nominal parts.
std::optional<Score> score_of(const OperatingRange& range, Cycles& cycles, const Parts& parts, bool free_r11,
                              Voltage limit) {
    if (const Stack& heaviest = range.heaviest.back();
        static_worst_voltage(heaviest, parts.divider()) > heaviest.allowed_voltage() ||
        (free_r11 && parts.r11.nominal > r11_max_in_leg(heaviest, parts))) {
        return std::nullopt;
    }
    const auto worst = cycles.worst_within(parts, limit);
    if (!worst) {
        return std::nullopt;
    }
    Score score{*worst};
    for (const Stack& at : range.heaviest | std::views::reverse) {
        const SteadyState state = steady_state(at, parts.nominal(), at.share());
        if (turn_off_gate_voltage(at, parts.nominal(), state.peak) > at.device.turn_on_threshold()) {
            return std::nullopt;
        }
        score.loss = std::max(score.loss, network_loss(at, parts.nominal(), state));
    }
    return score;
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

/// Lowers both the peak voltage and the loss of parts that pass. A pattern search over the standard values
/// minimises (Vpeak − Vshare)² · Ploss. The result is never worse on either count, but the minimum may be a local
/// one.
class Refiner {
public:
    Refiner(const Context& context, Cycles& cycles, const Parts& start, Voltage limit)
        : context_(context), range_(context.range), s_(range_.heaviest.back()), cycles_(cycles), start_(start),
          limit_(limit), free_r11_(!context.pinned(r11)) {
        const auto [least_c11, most_c11] = c11_range(range_, start.c11.tolerance);
        const auto [least_r11, most_r11] = r11_range(context);
        c11s_ = context.candidates(c11, std::max(least_c11, start.c11.nominal / 2.5),
                                   std::min(most_c11, start.c11.nominal * 2.5));
        c12s_ = context.candidates(c12, c11s_.front().nominal / 20.0, c11s_.back().nominal / 5.0);
        r11s_ = context.candidates(r11, least_r11, most_r11);
        r12s_ = context.candidates(r12, least_r11 / 20.0, most_r11 / 5.0);
        rgs_ = context.candidates(rg, 5.0 * s_.gate_resistance, 20.0 * s_.gate_resistance);
    }

    [[nodiscard]] Parts refined() {
        const auto first = score_of(range_, cycles_, start_, free_r11_, limit_);
        if (!first || first->peak_voltage <= s_.share()) {
            return start_;
        }
        first_ = *first;
        better_ = {{0.0, start_}};
        const Trial resistors = with_best_resistors(better_.back());
        const Parts same_capacitors = better_.back().parts;
        descend(resistors, {{1, 1}, {0, 1}, {0, -1}, {-1, -1}, {1, 0}, {-1, 0}}, {2.2, 1.2},
                [&](Parts parts, const Move& move, double factor) {
                    parts.c11 = scaled(c11s_, parts.c11, std::pow(factor, move[0]));
                    parts.c12 =
                        in_proportion(c12s_, scaled(c12s_, parts.c12, std::pow(factor, move[1])), parts.c11);
                    return tried_capacitors_.emplace(parts.c11.nominal, parts.c12.nominal).second
                               ? with_best_resistors(judged(parts))
                               : Trial{};
                });
        if (better_.size() == 1 || devices_cope(better_.back().parts)) {
            return better_.back().parts;
        }
        return devices_cope(same_capacitors) ? same_capacitors : start_;
    }

private:
    struct Trial {
        double cost = std::numeric_limits<double>::infinity();
        Parts parts;
    };
    /// For each part that it concerns, the power of the step factor.
    using Move = std::array<int, 3>;

    template <class Q>
    static Toleranced<Q> scaled(const std::vector<Toleranced<Q>>& values, Toleranced<Q> value, double factor) {
        const Q wanted = value.nominal * factor;
        auto next = std::ranges::lower_bound(values, wanted, std::less{}, &Toleranced<Q>::nominal);
        if (next == values.end() || (next != values.begin() && factor_between((next - 1)->nominal, wanted) <
                                                                   factor_between(next->nominal, wanted))) {
            --next;
        }
        // In a coarse series, a step is at least to the next value.
        if (next->nominal == value.nominal && factor > 1.0 && next + 1 != values.end()) {
            ++next;
        } else if (next->nominal == value.nominal && factor < 1.0 && next != values.begin()) {
            --next;
        }
        return *next;
    }

    /// The nearest to `value` from a twentieth to a fifth of `upper`, as far as there is any.
    template <class Q>
    static Toleranced<Q> in_proportion(const std::vector<Toleranced<Q>>& values, Toleranced<Q> value,
                                       Toleranced<Q> upper) {
        const auto from = [&](Q least) {
            return std::ranges::lower_bound(values, least, std::less{}, &Toleranced<Q>::nominal);
        };
        const auto low = from(upper.nominal / 20.0 * (1.0 - 1e-12));
        const auto high = from(upper.nominal / 5.0 * (1.0 + 1e-12));
        return low == high ? value : *std::clamp(from(value.nominal), low, high - 1);
    }

    /// Repeats each move while it lowers the cost, from the largest step to the smallest.
    template <class Step>
    static Trial descend(Trial best, std::initializer_list<Move> moves, std::initializer_list<double> factors,
                         Step step) {
        for (const double factor : factors) {
            for (bool moved = true; std::exchange(moved, false);) {
                for (const Move& move : moves) {
                    for (Trial next = step(best.parts, move, factor); next.cost < best.cost - 1e-9;
                         next = step(best.parts, move, factor)) {
                        best = next;
                        moved = true;
                    }
                }
            }
        }
        return best;
    }

    [[nodiscard]] Trial with_best_resistors(const Trial& from) {
        return descend(
            from, {{1, 1, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, 1}, {-1, -1, 0}, {0, -1, 0}, {-1, 0, 0}, {1, 0, 0}},
            {2.0, 1.1}, [&](Parts parts, const Move& move, double factor) {
                parts.r11 = scaled(r11s_, parts.r11, std::pow(factor, move[0]));
                parts.r12 = in_proportion(r12s_, scaled(r12s_, parts.r12, std::pow(factor, move[1])), parts.r11);
                parts.rg = scaled(rgs_, parts.rg, std::pow(factor, move[2]));
                return judged(parts);
            });
    }

    [[nodiscard]] Trial judged(const Parts& parts) {
        const auto score = admissible(parts) ? score_of(range_, cycles_, parts, free_r11_, limit_) : std::nullopt;
        if (!score || score->peak_voltage <= s_.share()) {
            return {.parts = parts};
        }
        const double voltage =
            2.0 * std::log(ratio(score->peak_voltage - s_.share(), first_.peak_voltage - s_.share()));
        const double loss = std::log(ratio(score->loss, first_.loss));
        // The search may pass through parts that are worse on one count, but is drawn back from them.
        constexpr double penalty = 8.0;
        const Trial trial{voltage + loss + penalty * (std::max(voltage, 0.0) + std::max(loss, 0.0)), parts};
        if (voltage <= 0.0 && loss <= 0.0 && trial.cost < better_.back().cost - 1e-9) {
            if (!holds_at_corners(range_, parts)) {
                return {.parts = parts};
            }
            better_.push_back(trial);
        }
        return trial;
    }

    /// Keeps the rules of thumb and the DC-link rise. R11·C11 stays short enough for an imbalance to bleed away,
    /// and for a simulation to settle.
    [[nodiscard]] bool admissible(const Parts& parts) const {
        const auto usual = [](auto lower, auto upper) {
            return factor_between(10.0 * lower.nominal, upper.nominal) <= 2.0 + 1e-12;
        };
        const auto bleeding = [](const Parts& each) { return Time(each.r11.nominal * each.c11.nominal); };
        const Cell cell{parts.c11.high(), parts.c12.nominal, parts.r11.low(), parts.r12.high(), parts.rg.low()};
        return usual(parts.c12, parts.c11) && usual(parts.r12, parts.r11) &&
               bleeding(parts) <= std::max(bleeding(start_), Time(margins::leg_bleeding_cycles / s_.frequency)) &&
               (!rise_ || SlewRate(s_.dc_voltage / *rise_) <= dc_slew_max(s_, cell)) &&
               gate_stays_off(range_, parts);
    }

    /// Whether current and heat stay within the device's ratings, or at least do not rise.
    [[nodiscard]] bool devices_cope(const Parts& parts) const {
        const Heat heat(context_.design);
        return std::ranges::all_of(range_.heaviest, [&](const Stack& s) {
            const auto stress = [&](const Parts& tried) {
                const DeviceVoltages voltages = Cycle(s, tried).voltages(tried);
                const Burden burden = burden_of(s, tried, voltages);
                return std::pair(burden.peak_current,
                                 hottest_device_loss(heat, s, voltages.blocking, burden.absorbed));
            };
            const auto [current, loss] = stress(parts);
            return (s.device.pulse_current == Current{} || current <= s.device.pulse_current ||
                    current <= stress(start_).first) &&
                   (!heat.missing_for_temperature.empty() ||
                    typical_junction_temperature(context_.design, heat, heat.rise(loss, s.cycle({}))) <=
                        context_.design.get(fields::max_junction_temperature) ||
                    loss <= stress(start_).second);
        });
    }

    const Context& context_;
    const OperatingRange& range_;
    const Stack& s_;
    Cycles& cycles_;
    Parts start_;
    Voltage limit_;
    bool free_r11_;
    std::optional<Time> rise_ = context_.design.find(fields::dc_rise_time);
    std::vector<Toleranced<Capacitance>> c11s_;
    std::vector<Toleranced<Capacitance>> c12s_;
    std::vector<Toleranced<Resistance>> r11s_;
    std::vector<Toleranced<Resistance>> r12s_;
    std::vector<Toleranced<Resistance>> rgs_;
    Score first_;
    /// The start, and each improvement on it that is no worse on either count.
    std::vector<Trial> better_;
    std::set<std::pair<Capacitance, Capacitance>> tried_capacitors_;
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
                    return (passes ? Refiner(context, sizer.cycles(), *parts, no_warning).refined() : *parts)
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
