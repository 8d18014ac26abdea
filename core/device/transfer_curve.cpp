#include "core/device/transfer_curve.hpp"

#include <boost/math/tools/minima.hpp>

#include <algorithm>

namespace sb {
namespace {

struct CurveFit {
    TransferCurve curve;
    /// The weighted sum of squared errors, in V².
    double error = 0.0;
};

/// With the knee current I0 = g·r fixed, VGE = Vt + φ/g is linear in Vt and 1/g, where
/// φ = (I + √(I² + 4·I·I0))/2.
CurveFit fit_with_knee(std::span<const TransferPoint> points, Current working, Current knee) {
    double sum = 0.0;
    double sum_x = 0.0;
    double sum_y = 0.0;
    double sum_xx = 0.0;
    double sum_xy = 0.0;
    double sum_yy = 0.0;
    for (const auto& [gate, current] : points) {
        const double weight = 1.0 / squared(1.0 + squared(ratio(current, 2.0 * working)));
        const double x = ratio(Current(current + sqrt(current * (current + 4.0 * knee))), 2.0 * ampere);
        const double y = ratio(gate, volt);
        sum += weight;
        sum_x += weight * x;
        sum_y += weight * y;
        sum_xx += weight * x * x;
        sum_xy += weight * x * y;
        sum_yy += weight * y * y;
    }
    const double covariance = sum_xy - sum_x * sum_y / sum;
    const double slope = covariance / (sum_xx - squared(sum_x) / sum);
    return {{(sum_y - slope * sum_x) / sum * volt, siemens / slope, knee * slope * ohm},
            sum_yy - squared(sum_y) / sum - slope * covariance};
}

} // namespace

TransferCurve fit_transfer_curve(std::span<const TransferPoint> points, Current working) {
    // The weights must leave at least the first three points a say.
    working = std::max(working, points[std::min<std::size_t>(2, points.size() - 1)].current / 2.0);
    const CurveFit straight = fit_with_knee(points, working, {});
    if (points.size() < 3) {
        return straight.curve;
    }
    const auto fit_at = [&](double decades) {
        return fit_with_knee(points, working, points.back().current * std::pow(10.0, decades));
    };
    constexpr int bits = 20;
    const CurveFit bent = fit_at(
        boost::math::tools::brent_find_minima([&](double x) { return fit_at(x).error; }, -4.0, 2.0, bits).first);
    return bent.error < straight.error ? bent.curve : straight.curve;
}

Voltage interpolated_gate(std::span<const TransferPoint> points, Current current) {
    const auto above =
        std::ranges::lower_bound(points.begin() + 1, points.end() - 1, current, {}, &TransferPoint::current);
    const TransferPoint& below = *(above - 1);
    return below.gate + (above->gate - below.gate) * ratio(current - below.current, above->current - below.current);
}

} // namespace sb
