#include "core/bench/sine_fit.hpp"

#include <algorithm>
#include <array>
#include <complex>
#include <numbers>
#include <numeric>

namespace sb::bench {
namespace {

using Sequence = std::vector<double>;

double dot(const Sequence& a, const Sequence& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Takes from `series` all that lies along an orthonormal basis.
void take_out(const std::vector<Sequence>& basis, Sequence& series) {
    for (const Sequence& each : basis) {
        const double along = dot(each, series);
        std::ranges::transform(series, each, series.begin(),
                               [along](double own, double other) { return own - along * other; });
    }
}

void extend(std::vector<Sequence>& basis, Sequence series) {
    const double before = dot(series, series);
    take_out(basis, series);
    if (const double after = dot(series, series); after > 1e-12 * before) {
        std::ranges::transform(series, series.begin(),
                               [length = std::sqrt(after)](double each) { return each / length; });
        basis.push_back(std::move(series));
    }
}

/// Its cosine and its sine.
std::array<Sequence, 2> shapes_of(const Mode& mode, std::size_t size) {
    std::array shapes{Sequence(size), Sequence(size)};
    const std::complex<double> turn = std::polar(std::exp(-mode.decay), mode.pace);
    std::complex<double> now = 1.0;
    for (std::size_t i = 0; i < size && std::norm(now) > 1e-24; ++i, now *= turn) {
        shapes[0][i] = now.real();
        shapes[1][i] = now.imag();
    }
    return shapes;
}

/// The samples, with the slow course and some modes taken out. Amplitudes and phases then follow from linear least
/// squares, and only the pace and decay of one more mode have to be searched.
class Remainder {
public:
    Remainder(std::span<const double> samples, const std::vector<Mode>& others)
        : rest(samples.begin(), samples.end()) {
        for (int power = 0; power <= 2; ++power) {
            Sequence course(rest.size());
            std::ranges::generate(
                course, [&, i = 0.0]() mutable { return std::pow(i++ / static_cast<double>(rest.size()), power); });
            extend(basis_, course);
        }
        for (const Mode& mode : others) {
            for (Sequence& shape : shapes_of(mode, rest.size())) {
                extend(basis_, std::move(shape));
            }
        }
        take_out(basis_, rest);
    }

    /// How much of the sum of squares a mode explains. It sets the mode's amplitude and energy.
    double explained(Mode& mode) const {
        const auto [cosine, sine] = shapes_of(mode, rest.size());
        Sequence c = cosine;
        Sequence s = sine;
        take_out(basis_, c);
        take_out(basis_, s);
        const double determinant = dot(c, c) * dot(s, s) - std::pow(dot(c, s), 2);
        if (determinant < 1e-9) {
            return 0.0;
        }
        const double a = (dot(s, s) * dot(c, rest) - dot(c, s) * dot(s, rest)) / determinant;
        const double b = (dot(c, c) * dot(s, rest) - dot(c, s) * dot(c, rest)) / determinant;
        mode.amplitude = std::hypot(a, b);
        return mode.energy = a * dot(c, rest) + b * dot(s, rest);
    }

    /// Coarsely, over all that the samples can hold. A mode that decays fast has a broad peak.
    [[nodiscard]] Mode best() const {
        const double slowest = 3.0 * std::numbers::pi / static_cast<double>(rest.size());
        Mode found{slowest, slowest};
        for (const double damping : {0.01, 0.05, 0.2}) {
            for (Mode mode{slowest}; mode.pace < 3.0; mode.pace += std::max(damping * mode.pace, slowest / 4.0)) {
                mode.decay = damping * mode.pace;
                found = explained(mode) > found.energy ? mode : found;
            }
        }
        return found;
    }

    /// Climbs to the nearest best, in steps that halve.
    [[nodiscard]] Mode refined(Mode mode) const {
        const double finest = 1.0 / static_cast<double>(rest.size());
        explained(mode);
        double step = std::max(mode.decay, finest) / 2.0;
        for (int round = 0; round < 200 && step > 2e-4 * std::max(mode.decay, finest); ++round) {
            const double before = mode.energy;
            for (const auto& [pace, decay] : {std::pair(step, 0.0), {-step, 0.0}, {0.0, step}, {0.0, -step}}) {
                Mode next{std::clamp(mode.pace + pace, finest, 3.1), std::max(0.0, mode.decay + decay)};
                mode = explained(next) > mode.energy ? next : mode;
            }
            step /= mode.energy > before ? 1.0 : 2.0;
        }
        return mode;
    }

    /// From how sharply the fit gets worse on either side, for noise of this variance.
    void estimate_errors(Mode& mode, double variance) const {
        const double step = std::max(mode.decay, 1.0 / static_cast<double>(rest.size())) / 20.0;
        const auto error = [&](double pace, double decay) {
            Mode above{mode.pace + pace, mode.decay + decay};
            Mode below{mode.pace - pace, mode.decay - decay};
            return step * std::sqrt(2.0 * variance /
                                    std::max(2.0 * mode.energy - explained(above) - explained(below), 1e-30));
        };
        mode.pace_error = error(step, 0.0);
        mode.decay_error = error(0.0, step);
    }

    Sequence rest;

private:
    std::vector<Sequence> basis_;
};

} // namespace

SineFit fit_sines(std::span<const double> samples, std::vector<Mode> modes, bool search) {
    if (search) {
        modes.push_back(Remainder(samples, modes).best());
    }
    const auto without = [&](std::size_t index) {
        std::vector<Mode> others = modes;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
        return Remainder(samples, others);
    };
    for (std::size_t round = 0; round < modes.size() * modes.size(); ++round) {
        const std::size_t index = modes.size() - 1 - round % modes.size();
        modes[index] = without(index).refined(modes[index]);
    }
    const Sequence rest = Remainder(samples, modes).rest;
    SineFit fit{.fitted = Sequence(rest.size()), .left = dot(rest, rest)};
    std::ranges::transform(samples, rest, fit.fitted.begin(), std::minus{});
    // Neighbours that err alike count as fewer samples.
    const double alike = std::clamp(
        std::inner_product(rest.begin() + 1, rest.end(), rest.begin(), 0.0) / (fit.left + 1e-30), 0.0, 0.95);
    for (std::size_t i = 0; i < modes.size(); ++i) {
        const Remainder own = without(i);
        own.explained(modes[i]);
        own.estimate_errors(modes[i], fit.left / static_cast<double>(rest.size()) * (1.0 + alike) / (1.0 - alike));
    }
    fit.modes = std::move(modes);
    return fit;
}

} // namespace sb::bench
