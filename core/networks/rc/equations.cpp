#include "core/networks/rc/equations.hpp"

#include <complex>

namespace sb::rc {

Voltage ringing_peak(Voltage source, Inductance l, Resistance r, Capacitance c, Current current, Voltage charged) {
    // The excess u over the source obeys u'' + 2ζ·u' + u = 0, with time in units of √(LC).
    const Resistance impedance = sqrt(std::max(l, 1e-18 * henry) / c);
    const double zeta = ratio(r, impedance) / 2.0 + 1e-9;
    const double start = (charged + current * r - source).value();
    const double slope = (current * impedance).value() - 2.0 * zeta * start;
    const std::complex<double> beat = std::sqrt(std::complex(1.0 - zeta * zeta));
    // It rises until tan(βt) = β·u'(0)/(ζ·u'(0) + u(0)), which an overdamped circuit may never reach.
    const double against = zeta * slope + start;
    const double reach = std::abs(beat) * slope / against;
    if (slope <= 0.0 || (zeta > 1.0 && (against <= 0.0 || reach >= 1.0))) {
        return source + std::max(0.0, start) * volt;
    }
    const double time =
        (zeta > 1.0 ? std::atanh(reach) : std::atan2(beat.real() * slope, against)) / std::abs(beat);
    const std::complex<double> swing =
        start * std::cos(beat * time) + (slope + zeta * start) * std::sin(beat * time) / beat;
    return source + std::exp(-zeta * time) * swing.real() * volt;
}

} // namespace sb::rc
