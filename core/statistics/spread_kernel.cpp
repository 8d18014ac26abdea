#include "core/statistics/spread_kernel.hpp"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/statistics/spread_kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sb::kernel::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, streams>;
using Words = hn::RebindToUnsigned<Floats>;
using Real = hn::Vec<Floats>;
using Word = hn::Vec<Words>;

template <int Bits>
HWY_INLINE Word rotate_left(Word x) {
    return hn::Or(hn::ShiftLeft<Bits>(x), hn::ShiftRight<32 - Bits>(x));
}

/// xoshiro128++ (Blackman and Vigna), one stream in each lane.
HWY_INLINE Word next_word(Word& s0, Word& s1, Word& s2, Word& s3) {
    const Word result = hn::Add(rotate_left<7>(hn::Add(s0, s3)), s0);
    const Word shifted = hn::ShiftLeft<9>(s1);
    s2 = hn::Xor(s2, s0);
    s3 = hn::Xor(s3, s1);
    s1 = hn::Xor(s1, s2);
    s0 = hn::Xor(s0, s3);
    s2 = hn::Xor(s2, shifted);
    s3 = rotate_left<11>(s3);
    return result;
}

/// Uniform in (0, 1]. It is never zero, which has no logarithm.
HWY_INLINE Real uniform(Word word) {
    const Floats d;
    const Real whole = hn::ConvertTo(d, hn::BitCast(hn::RebindToSigned<Floats>(), hn::ShiftRight<1>(word)));
    return hn::MulAdd(whole, hn::Set(d, 0x1p-31F), hn::Set(d, 0x1p-32F));
}

/// By Horner's rule, from the highest power down.
template <class... Terms>
HWY_INLINE Real polynomial(Real x, float first, Terms... terms) {
    const Floats d;
    Real sum = hn::Set(d, first);
    ((sum = hn::MulAdd(sum, x, hn::Set(d, terms))), ...);
    return sum;
}

/// ln x of a positive normal number, within 1e-5. With x = 2^e·(1 + m) and 1 + m between √½ and √2, ln(1 + m)/m is
/// a polynomial, fitted at Chebyshev nodes. Unlike Highway's Log it needs no division.
HWY_INLINE Real logarithm(Real x) {
    const Floats d;
    const hn::RebindToSigned<Floats> whole;
    const auto bits = hn::BitCast(whole, x);
    const auto exponent = hn::ShiftRight<23>(hn::Sub(bits, hn::BitCast(whole, hn::Set(d, 0.70710678F))));
    const Real m = hn::Sub(hn::BitCast(d, hn::Sub(bits, hn::ShiftLeft<23>(exponent))), hn::Set(d, 1.0F));
    const Real sum =
        polynomial(m, -0.143383126F, 0.220702996F, -0.253978318F, 0.332567778F, -0.499903616F, 1.00000468F);
    return hn::MulAdd(hn::ConvertTo(d, exponent), hn::Set(d, std::numbers::ln2_v<float>), hn::Mul(sum, m));
}

/// The product of the intrinsic and ageing factors: both normals of one Box-Muller pair.
HWY_INLINE Real factor(Sigmas sigmas, Word& s0, Word& s1, Word& s2, Word& s3) {
    const Floats d;
    const Real one = hn::Set(d, 1.0F);
    const Real radius = hn::Sqrt(hn::Abs(hn::Mul(hn::Set(d, 2.0F), logarithm(uniform(next_word(s0, s1, s2, s3))))));
    // Half the angle lies within ±π/2, where polynomials fitted at Chebyshev nodes are within 1e-5.
    constexpr float pi = std::numbers::pi_v<float>;
    const Real half = hn::MulSub(uniform(next_word(s0, s1, s2, s3)), hn::Set(d, pi), hn::Set(d, pi / 2.0F));
    const Real square = hn::Mul(half, half);
    const Real sine =
        hn::Mul(half, polynomial(square, -0.000185234483F, 0.00831322508F, -0.166656796F, 0.999999241F));
    const Real cosine = polynomial(square, -0.00127111036F, 0.0414873813F, -0.499912101F, 0.999993249F);
    const Real twice_sine = hn::Add(sine, sine);
    const Real first = hn::Mul(radius, hn::Mul(twice_sine, cosine));
    const Real second = hn::Mul(radius, hn::NegMulAdd(twice_sine, sine, one));
    return hn::Mul(hn::MulAdd(first, hn::Set(d, sigmas.intrinsic), one),
                   hn::MulAdd(second, hn::Set(d, sigmas.ageing), one));
}

/// Carries one device's currents through the chain. Differences from the leader keep their digits in single
/// precision.
HWY_INLINE void follow(const Parameters& p, std::size_t device, std::size_t i, Real gain, Real current,
                       Block& block) {
    const Floats d;
    const Real own = hn::Sub(current, hn::LoadU(d, &block.leader[i]));
    for (std::size_t r = 0; r < p.sense_resistances.size(); ++r) {
        const std::size_t at = r * block_size + i;
        const auto so_far = [&](const std::vector<float>& row) {
            return device == 1 ? hn::Zero(d) : hn::LoadU(d, &row[at]);
        };
        const Real loop_gain = hn::Mul(gain, hn::Set(d, p.sense_resistances[r]));
        const Real next = p.sense_resistances[r] == 0.0F ? own
                                                         : hn::Div(hn::MulAdd(loop_gain, so_far(block.last), own),
                                                                   hn::Add(loop_gain, hn::Set(d, 1.0F)));
        hn::StoreU(hn::Max(next, so_far(block.highest)), d, &block.highest[at]);
        hn::StoreU(hn::Min(next, so_far(block.lowest)), d, &block.lowest[at]);
        hn::StoreU(next, d, &block.last[at]);
    }
}

void add_device(const Parameters& p, std::size_t device, Block& block) {
    const Floats d;
    const Words w;
    for (std::size_t lane = 0; lane < streams; lane += hn::Lanes(d)) {
        std::uint32_t* const state = block.random.data() + lane;
        Word s0 = hn::LoadU(w, state);
        Word s1 = hn::LoadU(w, state + streams);
        Word s2 = hn::LoadU(w, state + 2 * streams);
        Word s3 = hn::LoadU(w, state + 3 * streams);
        for (std::size_t i = lane; i < block_size; i += streams) {
            Real gain = hn::Mul(hn::Set(d, p.gain[device]), factor(p.gain_sigmas, s0, s1, s2, s3));
            const Real drive = hn::Mul(hn::Set(d, p.drive[device]), factor(p.drive_sigmas, s0, s1, s2, s3));
            Real threshold = hn::Mul(hn::Set(d, p.threshold[device]), factor(p.threshold_sigmas, s0, s1, s2, s3));
            if (p.thermal) {
                const Real energy = factor(p.energy_sigmas, s0, s1, s2, s3);
                const Real switching = hn::Mul(energy, factor(p.off_voltage_sigmas, s0, s1, s2, s3));
                const Real conduction =
                    hn::Mul(hn::Set(d, p.conduction_rise), factor(p.saturation_sigmas, s0, s1, s2, s3));
                const Real rise = hn::Mul(hn::MulAdd(hn::Set(d, p.switching_rise), switching, conduction),
                                          factor(p.resistance_sigmas, s0, s1, s2, s3));
                const Real above = hn::Add(rise, hn::Set(d, p.sink_offset));
                threshold = hn::MulAdd(above, hn::Set(d, p.threshold_coefficient), threshold);
                gain = hn::Mul(gain, hn::MulAdd(above, hn::Set(d, p.gain_coefficient), hn::Set(d, 1.0F)));
                hn::StoreU(rise, d, &block.rise[i]);
            }
            // A device far out in the tail conducts nothing; it never conducts backwards.
            gain = hn::Max(gain, hn::Zero(d));
            const Real current = hn::Mul(gain, hn::Max(hn::Sub(drive, threshold), hn::Zero(d)));
            hn::StoreU(current, d, &block.current[i]);
            if (device == 0) {
                hn::StoreU(current, d, &block.leader[i]);
            } else {
                follow(p, device, i, gain, current, block);
            }
        }
        hn::StoreU(s0, w, state);
        hn::StoreU(s1, w, state + streams);
        hn::StoreU(s2, w, state + 2 * streams);
        hn::StoreU(s3, w, state + 3 * streams);
    }
}

void take_ranges(Block& block) {
    const Floats d;
    for (std::size_t i = 0; i < block.last.size(); i += hn::Lanes(d)) {
        hn::StoreU(hn::Sub(hn::LoadU(d, &block.highest[i]), hn::LoadU(d, &block.lowest[i])), d, &block.last[i]);
    }
}

Sums sum_deviations(const float* values, std::size_t count, float centre) {
    const Floats d;
    Real sum = hn::Zero(d);
    Real squares = hn::Zero(d);
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d)) {
        const Real deviation = hn::Sub(hn::LoadU(d, values + i), hn::Set(d, centre));
        sum = hn::Add(sum, deviation);
        squares = hn::MulAdd(deviation, deviation, squares);
    }
    Sums sums{hn::GetLane(hn::SumOfLanes(d, sum)), hn::GetLane(hn::SumOfLanes(d, squares))};
    for (; i < count; ++i) {
        const double deviation = values[i] - centre;
        sums.sum += deviation;
        sums.squares += deviation * deviation;
    }
    return sums;
}

} // namespace sb::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sb::kernel {

HWY_EXPORT(add_device);
HWY_EXPORT(take_ranges);
HWY_EXPORT(sum_deviations);

void add_device(const Parameters& parameters, std::size_t device, Block& block) {
    HWY_DYNAMIC_DISPATCH(add_device)(parameters, device, block);
}

void take_ranges(Block& block) {
    HWY_DYNAMIC_DISPATCH(take_ranges)(block);
}

Sums sum_deviations(const float* values, std::size_t count, float centre) {
    return HWY_DYNAMIC_DISPATCH(sum_deviations)(values, count, centre);
}

} // namespace sb::kernel
#endif
