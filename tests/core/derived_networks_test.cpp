// The RC snubber, the zener clamp and the gate cores, for which no paper gives equations.

#include "core/networks/rc/equations.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

TEST(Published, RashidsSnubberOfExample17Point3) {
    EXPECT_NEAR(
        rc::ringing_peak(220.0 * volt, 50e-6 * henry, 6.6 * ohm, 0.735e-6 * farad, 20.0 * ampere, {}).value(),
        330.0, 0.5);
}

TEST(RcSnubber, TheRingingPeakAgreesWithNumericalIntegration) {
    // From hardly damped to overdamped, where the drop across R is the peak.
    for (const double r : {0.5, 6.6, 16.0, 17.0, 30.0}) {
        double current = 10.0;
        double charged = 100.0;
        double peak = 0.0;
        for (int step = 0; step < 100'000; ++step) {
            peak = std::max(peak, charged + r * current);
            current += (220.0 - charged - r * current) / 50e-6 * 1e-9;
            charged += current / 0.735e-6 * 1e-9;
        }
        EXPECT_NEAR(
            rc::ringing_peak(220.0 * volt, 50e-6 * henry, r * ohm, 0.735e-6 * farad, 10.0 * ampere, 100.0 * volt)
                .value(),
            peak, 0.1)
            << r;
    }
}

/// The stack of four circuits that were written, with their device model, apart from this program.
Design reference_stack(std::initializer_list<std::string> assignments) {
    return with(example("starter",
                        {"stack.gate_skew=100n", "stack.ground_capacitance=0", "stack.loop_inductance=0",
                         "device.emitter_inductance=0", "device.charge_spread=0 %", "device.threshold_spread=0 %"}),
                assignments);
}

TEST(DerivedNetworks, CoverWhatIndependentCircuitsReach) {
    const Design zener = reference_stack({"network=zener_clamp", "zener_clamp.Dz=750", "zener_clamp.Rz=10",
                                          "zener_clamp.Rb=62k", "zener_clamp.dynamic_resistance=20"});
    for (const auto& [design, reached] : {
             std::pair(reference_stack({"network=rc", "rc.Cs=47n", "rc.Rs=5.6", "rc.Rb=62k"}), 950.0),
             std::pair(with(zener, {"zener_clamp.Cz=0"}), 941.0),
             std::pair(with(zener, {"zener_clamp.Cz=2.2n"}), 796.0),
             std::pair(reference_stack({"network=gate_core", "gate_core.Lm=215u", "gate_core.Rk=2k",
                                        "gate_core.Cs=4.7n", "gate_core.Rs=20", "gate_core.Rb=62k"}),
                       662.0),
         }) {
        EXPECT_THAT(evaluated(design).peak_voltage.value(),
                    AllOf(::testing::Ge(reached), ::testing::Le(1.5 * reached)));
    }
}

std::string objection(const Design& design, std::string_view check) {
    const Evaluation evaluation = evaluated(design);
    EXPECT_NE(status_of(evaluation, check), Status::pass) << check;
    return worded(evaluation.find_check(check)->message);
}

TEST(RcSnubber, EachBoundOfRsNamesItsCause) {
    const Design design = example("rc-2400v", {"rc.Cs=47n"});
    EXPECT_THAT(objection(with(design, {"rc.Rs=2"}), "rs_window"), HasSubstr("pulse current"));
    EXPECT_THAT(objection(with(design, {"rc.Rs=0.5", "device.pulse_current=5k"}), "rs_window"),
                HasSubstr("damping"));
    EXPECT_THAT(objection(with(design, {"rc.Rs=10", "stack.min_on_time=2u"}), "rs_window"), HasSubstr("on-time"));
    // 47 nF · (600 V)² · 2 kHz is 34 W for each of four, of which more than half is burnt.
    EXPECT_EQ(status_of(evaluated(with(design, {"limits.network_loss=60"})), "network_loss"), Status::fail);
}

TEST(ZenerClamp, TheWindowCountsToleranceAndTemperature) {
    const Design design = example("zener-clamp-2000v", {"zener_clamp.Dz=600", "zener_clamp.Rb=10k",
                                                        "zener_clamp.temperature_coefficient=0.1 %/K"});
    EXPECT_NEAR(value_of(evaluated(design), "breakdown_lowest"), 600.0 * 0.95 * 0.975, 1e-6);
    EXPECT_NEAR(value_of(evaluated(design), "breakdown_highest"), 600.0 * 1.05 * 1.075, 1e-6);
    EXPECT_THAT(objection(with(design, {"zener_clamp.Dz=540"}), "dz_window"), HasSubstr("static voltage, cold"));
    EXPECT_THAT(objection(with(design, {"zener_clamp.Dz=1100"}), "dz_window"), HasSubstr("rating, hot"));
}

TEST(ZenerClamp, ClampingHeatsTheJunctionAndTheGateIsProtected) {
    const Design design = example("zener-clamp-2000v", {"zener_clamp.Dz=600", "zener_clamp.Cz=0"});
    const Evaluation usual = evaluated(design);
    const Evaluation skewed = evaluated(with(design, {"stack.gate_skew=550n"}));
    // The early device carries 30 A at 600 V or more, for 500 ns longer.
    EXPECT_GT(value_of(skewed, "clamping_energy") - value_of(usual, "clamping_energy"), 600.0 * 30.0 * 500e-9);
    EXPECT_GT(value_of(skewed, "junction_temperature"), value_of(usual, "junction_temperature") + 1.0);
    EXPECT_NE(usual.find_part("Dg"), nullptr);
    EXPECT_EQ(usual.find_part("Cz")->quantity, 0);
}

TEST(GateCore, IsSpecifiedForWindingAndLeavesASmallerRc) {
    const Design design = example("gate-core-2400v");
    const Evaluation cores = evaluated(design);
    EXPECT_NEAR(value_of(cores, "lm_min"), 100e-9 * 100e-9 / (0.02 * 2330e-12), 1e-12);
    EXPECT_GT(value_of(cores, "volt_seconds"), 20.0 * 100e-9);
    EXPECT_EQ(cores.find_part("Lm")->quantity, 3);
    EXPECT_THAT(worded(cores.find_part("Lm")->description),
                AllOf(HasSubstr("V·s"), HasSubstr("leakage"), HasSubstr("isolation")));
    EXPECT_LT(cores.peak_voltage, evaluated(with(design, {"network=rc"})).peak_voltage);
    EXPECT_THAT(objection(with(design, {"gate_core.leakage_inductance=5u"}), "core_leakage"),
                HasSubstr("would ring"));
    EXPECT_THAT(objection(with(design, {"gate_core.Lm=20u"}), "lm_window"), HasSubstr("gate tracking"));
}

TEST(DerivedNetworks, TheirExamplesPassAndLeaveNothingUnchecked) {
    for (const char* name : {"rc-2400v", "zener-clamp-2000v", "gate-core-2400v"}) {
        const Evaluation evaluation = evaluated(example(name));
        EXPECT_EQ(evaluation.status(), Status::pass) << name;
        EXPECT_TRUE(evaluation.unchecked.empty()) << name;
    }
}

} // namespace
} // namespace sb::testing
