#include "core/engine/verification.hpp"
#include "core/networks/clamp/study.hpp"
#include "core/networks/registry.hpp"
#include "core/search/yield.hpp"
#include "core/statistics/tally.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>
#include <hwy/targets.h>

#include <numbers>

namespace sb::testing {
namespace {

SpreadInput input_of(const Design& design) {
    return clamp::study_input(design, Stack(design), {5.0 * ohm, Resistance{}});
}

SpreadResult run(const SpreadInput& input, unsigned threads = 0) {
    Progress progress;
    return run_spread(input, progress, threads).value();
}

std::vector<double> figures(const SpreadResult& result) {
    const SnubberCurrent& snubber = result.snubber_currents.front();
    return {result.device_current.mean.value(), result.device_current.sigma.value(), snubber.mean.value(),
            snubber.sigma.value(), snubber.quantile.value()};
}

Yield yield_of(const Design& design, unsigned threads = 0) {
    Progress progress;
    return study_yield(evaluated(design), {}, progress, threads).value();
}

TEST(Spread, IsTheSameOnAnyNumberOfThreadsAndDiffersBySeed) {
    SpreadInput input = input_of(example("clamp-2400v", {"short_circuit.samples=100003"}));
    const auto one = figures(run(input, 1));
    EXPECT_EQ(figures(run(input, 2)), one);
    EXPECT_EQ(figures(run(input, 7)), one);
    ++input.seed;
    EXPECT_NE(figures(run(input)), one);
}

TEST(Spread, GivesTheSameStatisticsOnEveryInstructionSet) {
    const SpreadInput input = input_of(example("clamp-2400v", {"short_circuit.samples=100000"}));
    const auto best = figures(run(input));
    int paths = 0;
    for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1, ++paths) {
        hwy::SetSupportedTargetsForTest(targets & -targets);
        const auto other = figures(run(input));
        for (std::size_t i = 0; i < best.size(); ++i) {
            // Far below the sampling error: every path draws the same random numbers.
            EXPECT_NEAR(other[i] / best[i], 1.0, 1e-4) << hwy::TargetName(targets & -targets);
        }
    }
    hwy::SetSupportedTargetsForTest(0);
    EXPECT_GE(paths, 1);
}

TEST(Spread, MatchesTheHalfNormalDistributionOfTwoDevices) {
    // With only Vth varying, by 3 % of 8 V, the difference of two currents is normal with σ = √2 · 20 S · 0.24 V.
    SpreadInput input = input_of(example("clamp-2400v", {"stack.devices=2"}));
    input.transconductance.sigmas = input.on_voltage.sigmas = {};
    input.threshold_voltage.sigmas.ageing = 0.0;
    const double sigma = std::numbers::sqrt2 * 4.8;
    const SnubberCurrent without_rs = run(input).snubber_currents.back();
    EXPECT_NEAR(without_rs.mean.value(), sigma * std::sqrt(2.0 / std::numbers::pi), 0.015);
    EXPECT_LT(without_rs.quantile_low.value(), 3.29053 * sigma + 0.05);
    EXPECT_GT(without_rs.quantile_high.value(), 3.29053 * sigma - 0.05);
    EXPECT_LT((without_rs.quantile_high - without_rs.quantile_low).value(), 0.3);
    EXPECT_NEAR(ratio(without_rs.mean, run(input).snubber_currents.front().mean), 101.0, 0.01);
}

TEST(Spread, HeatsTheJunctionsThroughTheThermalChain) {
    const Design cold = released_example("clamp-2400v", {"thermal.resistance=0.75", "thermal.switching_energy=4m",
                                                         "spread.intrinsic.thermal_resistance=3 %"});
    // 25 °C + 0.75 K/W · (4 mJ · 10 kHz + 2.5 V · 40 A · 25 %) = 73.75 °C
    const SpreadResult result = run(input_of(cold));
    EXPECT_NEAR(result.junction_temperature.value().mean.value(), 73.75, 0.01);
    EXPECT_NEAR(result.junction_temperature.value().sigma.value(), 0.03 * 48.75, 0.005);
    EXPECT_NEAR(result.device_current.mean.value(), 100.0, 0.03) << "the coefficients are zero by default";
    const SpreadResult shifted = run(input_of(with(cold, {"thermal.threshold_coefficient=-10 mV/K"})));
    EXPECT_NEAR(shifted.device_current.mean.value(), 20.0 * (5.0 + 0.4875), 0.03);
}

TEST(Spread, StopsWhenCancelledAndRunsOnlyWhenAllowed) {
    Progress progress;
    progress.cancel();
    EXPECT_FALSE(run_spread(input_of(example("clamp-2400v")), progress));

    const Resources resources;
    EXPECT_EQ(evaluate(example("clamp-2400v"), resources, {}).error().kind, Failure::Kind::interrupted);
    ASSERT_TRUE(evaluate(example("clamp-2400v"), resources));
    EXPECT_TRUE(evaluate(example("clamp-2400v", {"clamp.Cs=68n"}), resources, {})) << "Cs is no input of the study";
    EXPECT_FALSE(evaluate(example("clamp-2400v", {"clamp.Rs=4.7"}), resources, {})) << "a stale study was served";
}

TEST(Spread, AShortenedStudyConfirmsAFixConservatively) {
    const auto quantile = [](const char* samples, Sampling sampling) {
        StudyCache cache;
        Progress progress;
        const SpreadInput input =
            input_of(example("clamp-2400v", {std::string("short_circuit.samples=") + samples}));
        return Studies(cache, &progress, sampling).spread(input)->snubber_currents.front().quantile;
    };
    EXPECT_EQ(quantile("1e6", Sampling::confirming), quantile("1e6", Sampling::as_asked));
    const double above = ratio(quantile("4e6", Sampling::confirming), quantile("4e6", Sampling::as_asked));
    EXPECT_GT(above, 1.0);
    EXPECT_LT(above, 1.05);
}

TEST(Tally, FindsQuantilesWithinATenthOfAPercent) {
    Tally tally;
    for (int i = 0; i < 100000; ++i) {
        tally.add(static_cast<float>(i) / 1000.0F);
    }
    EXPECT_NEAR(tally.quantile(0.999), 99.9, 0.01);
    EXPECT_NEAR(tally.shares_below({25.0}).front(), 0.25, 1e-4);
}

TEST(Yield, IntervalIsWilsons) {
    const Share share = share_of(81, 263); // Newcombe 1998, table I
    EXPECT_NEAR(share.low, 0.2553, 1e-4);
    EXPECT_NEAR(share.high, 0.3662, 1e-4);
    EXPECT_EQ(share_of(100, 100).high, 1.0);
}

TEST(Yield, MatchesACaseWithAKnownAnswer) {
    // Two devices, exact resistors: the static excess is R·|ΔI₁ − ΔI₂|/2, at most 240 V. Two uniform numbers
    // differ by less than half their range, here the 120 V allowed, in 3 of 4 cases.
    const Yield yield = yield_of(released_example(
        "rcd-2400v", {"stack.devices=2", "stack.dc_voltage=1200", "rcd.Rb=1M", "device.leakage_current=480u",
                      "components.resistor_tolerance=0 %", "stack.gate_skew=0"}));
    EXPECT_NEAR(yield.passing.estimate, 0.75, 0.005);
    EXPECT_EQ(worded(yield.influences.front().input), "Leakage current");
    EXPECT_GT(yield.influences.front().share, 0.8);
}

TEST(Yield, IsFullForDesignsThatPassAtTheirWorstCorner) {
    int tried = 0;
    for (unsigned seed = 0; seed < 32; ++seed) {
        const Design design = with(realistic_design(seed, 8), {"yield.samples=2000"});
        if (awaits_simulation(quickly_evaluated(design))) {
            continue;
        }
        ++tried;
        const Yield yield = yield_of(design);
        // Only the clamp is sized for a coverage short of all.
        EXPECT_GE(yield.passing.estimate,
                  selected_network(realistic_design(seed))->covers_short_circuit ? 0.995 : 1.0)
            << seed;
    }
    EXPECT_GE(tried, 16);
}

TEST(Yield, IsNilWhereNoDrawCanHelpAndTheSameOnAnyThreads) {
    EXPECT_EQ(yield_of(example("active-gate-20kv", {"yield.samples=500"})).passing.estimate, 0.0);
    EXPECT_EQ(yield_of(example("clamp-2400v", {"short_circuit.duration=11u", "clamp.Cs=1u", "yield.samples=500"}))
                  .passing.estimate,
              0.0);
    const Design design = example("clamp-2400v", {"yield.samples=3000"});
    EXPECT_EQ(yield_of(design, 1).passing.estimate, yield_of(design, 5).passing.estimate);
}

} // namespace
} // namespace sb::testing
