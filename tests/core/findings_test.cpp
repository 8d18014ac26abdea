#include "core/units/format.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

TEST(Checks, NameInputsThatContradictEachOther) {
    const Evaluation evaluation =
        evaluated(example("starter", {"stack.dc_voltage=3.6k", "stack.load_current=1200"}));
    EXPECT_THAT(worded(evaluation.find_check("load_resistance")->message),
                AllOf(HasSubstr("60 Ω draws 60 A"), HasSubstr("1.2 kA")));
    EXPECT_EQ(evaluated(example("starter")).find_check("load_resistance"), nullptr);
}

TEST(Checks, TheMarginIsToTheLimitThatSetsTheStatus) {
    for (const auto& [rating, status, limit] :
         {std::tuple("1200", Status::pass, 960.0), {"1000", Status::warn, 800.0}, {"700", Status::fail, 700.0}}) {
        const Evaluation evaluation =
            evaluated(example("rcd-2400v", {std::string("device.voltage_rating=") + rating}));
        const Check& check = *evaluation.find_check("device_voltage");
        EXPECT_EQ(check.status, status);
        EXPECT_EQ(check.limit, Measure(limit * volt));
        EXPECT_NEAR(check.margin, 1.0 - evaluation.peak_voltage.value() / limit, 1e-12);
    }
}

TEST(Checks, AHeatSinkIsNoNearerThanTheCase) {
    const auto junction = [](const Evaluation& each) { return each.find_check("junction_temperature")->value; };
    const Evaluation slip = evaluated(example("rc-2400v", {"thermal.resistance=1m"}));
    EXPECT_EQ(status_of(slip, "device_figures"), Status::warn);
    EXPECT_EQ(junction(slip), junction(evaluated(example("rc-2400v", {"thermal.resistance=0.31"}))));
}

TEST(Checks, AdviceToSimulateGoesOnceItIsFollowed) {
    const Design design = example("starter", {"active_gate.Rg=330"});
    EXPECT_THAT(worded(evaluated(design).find_check("rg_rule")->message), HasSubstr("simulate"));
    const Evaluation after = with_corner(design);
    EXPECT_THAT(worded(after.find_check("rg_rule")->message), Not(HasSubstr("simulate")));
    EXPECT_EQ(status_of(after, "rg_rule"), Status::pass);
}

TEST(Checks, DoNotCloseTheWindowOfACapacitorThatIsFarTooSmall) {
    for (const std::string network : {"rcd", "energy_recovery"}) {
        ASSERT_EQ(status_of(evaluated(example("starter", {"network=" + network})), "cs_window"), Status::pass);
        const Evaluation slipped = evaluated(example("starter", {"network=" + network, network + ".Cs=20p"}));
        EXPECT_THAT(worded(slipped.find_check("cs_window")->message), HasSubstr("or more")) << network;
    }
}

} // namespace

} // namespace sb::testing
