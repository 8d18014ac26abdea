#include "core/networks/registry.hpp"
#include "core/search/optimize.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

TEST(StartingDesign, OptimizeCannotBeatItOnBothPeakVoltageAndLoss) {
    const Design design = example("starter");
    ASSERT_TRUE(design == unpinned(design));
    const Evaluation sized = evaluated(design);
    EXPECT_EQ(sized.status(), Status::pass);
    Progress progress;
    const Optimization found = optimize(design, {}, false, progress).value();
    ASSERT_TRUE(found.exhaustive && found.front.size() > 1);
    for (const Alternative& each : found.front) {
        const double voltage = ratio(each.score.peak_voltage, sized.peak_voltage);
        const double loss = ratio(each.total_loss(), sized.total_loss());
        EXPECT_TRUE(std::max(voltage, loss) > 1.0 || std::min(voltage, loss) >= 1.0) << voltage << ' ' << loss;
    }
}

TEST(StartingDesign, PassesInSimulation) {
    const Evaluation simulated = with_corner(example("starter"));
    EXPECT_TRUE(simulated.verified());
    EXPECT_EQ(simulated.status(), Status::pass);
    EXPECT_LE(simulated.simulated_peak().value(), simulated.calculated_peak());
}

TEST(StartingDesign, SizingDoesNotSaveNetworkLossAtTheDevicesExpense) {
    // A larger C12 would lower the peak, but its discharge heats a device that has little room.
    for (const std::string tighter : {"stack.circuit=leg", "thermal.heat_sink_temperature=100"}) {
        EXPECT_EQ(quickly_evaluated(example("starter", {tighter})).status(), Status::pass) << tighter;
    }
}

} // namespace
} // namespace sb::testing
