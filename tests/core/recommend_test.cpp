#include "core/model/fields.hpp"
#include "core/search/recommend.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

Recommendation recommended(std::initializer_list<std::string> assignments, bool cover = false) {
    Progress progress;
    return recommend(with(with({}, {"stack.dc_voltage=5k", "stack.load_current=20", "stack.switching_frequency=1k",
                                    "stack.duty_cycle=50 %"}),
                          assignments),
                     built_in_devices(), cover, {}, progress)
        .value();
}

TEST(Recommend, KeepsWhatIsGivenAndAssumesOnlyTheRest) {
    const Recommendation found = recommended({"device.name=ikw40n120h3", "stack.gate_skew=20n"}, true);
    ASSERT_TRUE(found.solved()) << worded(found.conclusion);
    for (const Proposal& each : found.ranked) {
        EXPECT_EQ(each.evaluation.design.get(fields::device_name), "IKW40N120H3");
        EXPECT_TRUE(each.evaluation.network->covers_short_circuit);
        EXPECT_EQ(each.evaluation.design.get(fields::gate_skew), 20e-9 * second);
        EXPECT_EQ(std::ranges::count(each.assumed, &fields::gate_skew, &Assumption::field), 0);
        EXPECT_EQ(std::ranges::count(each.assumed, &fields::stray_inductance, &Assumption::field), 1);
    }
}

TEST(Recommend, SaysWhatStandsInTheWay) {
    EXPECT_THAT(worded(recommended({"stack.load_current=20k"}).conclusion),
                HasSubstr("highest pulse current rating is 4.8 kA"));
    const Recommendation hot = recommended({"device.name=IKW40N120H3", "stack.switching_frequency=300k"});
    EXPECT_FALSE(hot.solved());
    EXPECT_THAT(worded(hot.conclusion), AllOf(HasSubstr("No design passes"), HasSubstr("Junction temperature")));
}

} // namespace

} // namespace sb::testing
