// Every row of docs/validation.md that can be calculated. Expected values are the papers' or derived here.

#include "core/files/text_file.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <numbers>

namespace sb::testing {
namespace {

using std::numbers::pi;

TEST(Published, AllSixExamplesGiveTheExpectedValues) {
    const auto expected =
        nlohmann::json::parse(read_text_file(source_path("tests/data/expected.json"), mebibyte).value());
    ASSERT_EQ(expected.size(), 6U);
    for (const auto& file : expected.items()) {
        const Evaluation design = evaluated(released_example(file.key().substr(0, file.key().size() - 5)));
        for (const auto& value : file.value().items()) {
            EXPECT_NEAR(value_of(design, value.key()) / value.value().get<double>(), 1.0, 1e-3)
                << file.key() << ' ' << value.key();
        }
    }
}

TEST(Published, TheBuiltDesignsDoNotFail) {
    for (const char* name : {"active-gate-250v", "active-gate-500v", "rcd-2400v", "energy-recovery-2400v"}) {
        EXPECT_NE(evaluated(example(name)).status(), Status::fail) << name;
    }
}

TEST(Published, TrivedisSixteenDevicesAreOverTheirRating) {
    const Evaluation design = evaluated(example("active-gate-20kv"));
    EXPECT_DOUBLE_EQ(value_of(design, "share_voltage"), 1250.0);
    EXPECT_EQ(status_of(design, "device_voltage"), Status::fail);
}

TEST(Published, MandirsRatioOfEightIsWithinTheRulesSlack) {
    EXPECT_EQ(status_of(evaluated(example("active-gate-500v")), "r12_rule"), Status::pass);
    EXPECT_EQ(status_of(evaluated(example("active-gate-500v", {"active_gate.R12=680"})), "r12_rule"), Status::warn);
}

TEST(Published, Zarghani2021Energies) {
    const Evaluation simulated = evaluated(example("energy-recovery-2400v"));
    EXPECT_NEAR(value_of(simulated, "stored_energy"), 14.4e-3, 0.05e-3);
    EXPECT_NEAR(value_of(simulated, "recovery_loss"), 0.7e-3, 0.05e-3);
    const Evaluation built =
        evaluated(example("energy-recovery-2400v", {"stack.dc_voltage=2500", "energy_recovery.Lr=1.65m",
                                                    "energy_recovery.leakage_inductance=1.65m"}));
    EXPECT_NEAR(value_of(built, "stored_energy"), 15.62e-3, 0.01e-3);
    EXPECT_NEAR(value_of(built, "discharge_time"), 5e-6, 0.5e-6);
    EXPECT_EQ(built.find_part("Lr")->quantity, 0) << "the paper needed no external inductor";
    // The paper's 14 mJ at 2500 V is 5.6 µC. Its printed 11.2 µC would be more energy than was stored.
    EXPECT_GT(11.2e-6 * 2500.0, value_of(built, "stored_energy"));
}

TEST(Published, Zarghani2021Equations7To9AreCorrected) {
    const Evaluation design = evaluated(example("energy-recovery-2400v"));
    // Each bound is right if the design that sits on it just meets the limit, by equations 2 to 4.
    const auto at = [](double inductance) {
        return evaluated(
            example("energy-recovery-2400v", {"energy_recovery.Lr=" + std::to_string(inductance * 1e6) + "u"}));
    };
    EXPECT_NEAR(value_of(at(value_of(design, "lr_max")), "discharge_time"), 5e-6, 1e-11);
    EXPECT_NEAR(35.0 + 8.0 * value_of(at(value_of(design, "lr_min")), "lr_peak_current"), 160.0, 1e-3);
    EXPECT_NEAR(value_of(design, "switch_peak_current"), 35.0 + 8.0 * value_of(design, "lr_peak_current"), 1e-9);
    // As printed they give 197 mH, 186 A and 1.89 mH.
    EXPECT_NEAR(value_of(design, "lr_max") * std::pow(pi, 4), 197e-3, 0.5e-3);
    EXPECT_NEAR(35.0 + 8.0 * (value_of(design, "switch_peak_current") - 35.0), 186.0, 0.5);
    EXPECT_NEAR(value_of(design, "lr_min") * 64.0, 1.89e-3, 0.005e-3);
    for (const Value& value : design.values) {
        const bool corrected = value.equation.id == "lr_max" || value.equation.id == "lr_min" ||
                               value.equation.id == "switch_peak_current";
        EXPECT_EQ(value.equation.source.place == Source::Place::corrected_equation, corrected) << value.equation.id;
    }
}

TEST(Published, Zarghani2022NeedsMoreThanItsThirtyNanofarads) {
    const Evaluation printed = evaluated(released_example("clamp-2400v"));
    EXPECT_NEAR(value_of(printed, "voltage_rise"), 70.0, 2.0) << "the paper measured 70 V";
    EXPECT_EQ(status_of(printed, "voltage_rise"), Status::fail);

    const Evaluation sized = evaluated(released_example("clamp-2400v", {"clamp.Cs=auto"}));
    EXPECT_EQ(status_of(sized, "voltage_rise"), Status::pass);
    EXPECT_NE(sized.status(), Status::fail);
    // (0.43 A · 5 µs + 40 A · 20 ns) / 60 V = 49.2 nF; 5 % low, the next E12 value is 56 nF.
    EXPECT_DOUBLE_EQ(sized.find_part("Cs")->value.value().value, 56e-9);
}

TEST(Published, Zarghani2022ConventionalClampNeedsMicrofarads) {
    const Evaluation design =
        evaluated(example("clamp-2400v", {"clamp.Rs=0", "short_circuit.design_current=30.3 A"}));
    EXPECT_NEAR(value_of(design, "cs_min"), 2500e-9, 30e-9);
    EXPECT_EQ(design.find_part("Rs")->quantity, 0);
}

TEST(Published, MonteCarloTable) {
    const Evaluation sensed = evaluated(example("clamp-2400v"));
    EXPECT_NEAR(value_of(sensed, "device_current_mean"), 100.0, 0.03);
    EXPECT_NEAR(value_of(sensed, "device_current_sigma"), 10.07, 0.02);
    EXPECT_NEAR(value_of(sensed, "snubber_current_mean"), 0.300, 0.0015);
    EXPECT_NEAR(value_of(sensed, "snubber_current_sigma"), 0.189, 0.0015);
    EXPECT_NEAR(value_of(sensed, "snubber_current_2sigma"), 0.679, 0.003);
    EXPECT_NEAR(value_of(sensed, "snubber_current_quantile"), 1.16, 0.015);
    EXPECT_NEAR(value_of(sensed, "share_beyond_2sigma"), 0.048, 0.0015);
    const Evaluation conventional = evaluated(example("clamp-2400v", {"clamp.Rs=0"}));
    EXPECT_NEAR(value_of(conventional, "snubber_current_mean"), 20.7, 0.08);
    EXPECT_NEAR(value_of(conventional, "snubber_current_sigma"), 8.89, 0.03);
    EXPECT_NEAR(value_of(conventional, "snubber_current_2sigma"), 38.5, 0.12);
    EXPECT_NEAR(value_of(conventional, "snubber_current_quantile"), 53.8, 0.45);
}

} // namespace
} // namespace sb::testing
