#include "core/files/design_file.hpp"
#include "core/model/fields.hpp"
#include "core/networks/registry.hpp"
#include "core/search/recommend.hpp"
#include "core/units/format.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

#include <set>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

DeviceLibrary built_in_devices() {
    DeviceLibrary library;
    for (const auto& entry : std::set<std::filesystem::directory_entry>(
             std::filesystem::directory_iterator(source_path("resources/devices")), {})) {
        const DesignFile file = parse_design(read_design_text(entry.path()).value()).value();
        std::vector<Edit>& edits = library.emplace_back();
        for (const FieldSpec* field : file.design.given_fields()) {
            edits.push_back({field, file.spellings.at(field)});
        }
    }
    return library;
}

Evaluation fixed(const Design& design) {
    static const DeviceLibrary library = built_in_devices();
    Progress progress;
    return with_fixes(evaluated(design), {}, library, progress).value();
}

std::vector<std::string> keys_of_fix(const Design& design, std::string_view check) {
    std::vector<std::string> keys;
    const Evaluation evaluation = fixed(design);
    EXPECT_NE(status_of(evaluation, check), Status::pass);
    std::ranges::transform(evaluation.find_check(check)->fix, std::back_inserter(keys),
                           [](const Edit& edit) { return std::string(edit.field->key); });
    return keys;
}

TEST(Property, EachFixMendsItsCheckAndFailsNoOtherThatHeld) {
    int findings = 0;
    int mended = 0;
    for (unsigned seed = 0; seed < 42; ++seed) {
        // Every other one has a part pinned far off.
        Design design = realistic_design(seed, 10);
        const FieldSpec& part = *selected_network(design)->parts.front();
        if (seed % 2 == 0) {
            design.set(part, Measure(round_to_digits(evaluated(design).part_values.untyped(part).nominal *
                                                         (seed % 4 == 0 ? 0.3 : 3.0),
                                                     2),
                                     part.unit));
        }
        const Evaluation before = fixed(design);
        for (const Check& check : before.checks) {
            SCOPED_TRACE(std::to_string(seed) + ' ' + check.id);
            findings += check.status != Status::pass ? 1 : 0;
            if (check.fix.empty()) {
                continue;
            }
            ++mended;
            const Evaluation after =
                evaluated(parse_design(apply_edits(as_text(design), check.fix).value()).value().design);
            for (const Check& each : after.checks) {
                const Check* was = before.find_check(each.id);
                EXPECT_TRUE(each.id == check.id
                                ? each.status == Status::pass
                                : each.status != Status::fail || (was != nullptr && was->status == Status::fail))
                    << each.id;
            }
            for (const FieldSpec* load :
                 FieldList{&fields::dc_voltage, &fields::load_current, &fields::switching_frequency,
                           &fields::duty_cycle, &fields::load_inductance}) {
                EXPECT_EQ(after.design.value(*load), design.value(*load));
            }
        }
    }
    EXPECT_GT(findings, 60);
    EXPECT_GE(mended, 0.9 * findings);
}

TEST(Fixes, PreferPartsThenTheCountThenAnotherNetworkThenAnotherDevice) {
    using Keys = std::vector<std::string>;
    EXPECT_EQ(keys_of_fix(example("starter", {"network=rcd", "rcd.Rb=1M"}), "static_sharing"), Keys{"rcd.Rb"});
    EXPECT_EQ(keys_of_fix(example("starter", {"network=rcd", "stack.dc_voltage=5k"}), "device_voltage"),
              Keys{"stack.devices"});
    EXPECT_THAT(keys_of_fix(example("starter", {"stack.load_inductance=1n"}), "c11_window"), Contains("network"));
    EXPECT_THAT(keys_of_fix(example("starter", {"network=rcd", "stack.load_current=120"}), "continuous_current"),
                Contains("device.name"));
}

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

TEST(Checks, NoAllowedCapacitorBreaksTheDevice) {
    const Design design = example("rcd-2400v", {"limits.overvoltage=95 %", "stack.gate_skew=5n", "rcd.Rb=470k"});
    const Part capacitor = *evaluated(design).find_part("Cs");
    const Measure least = capacitor.allowed.min.value();
    const auto peak = [&](double factor) {
        Design pinned = design;
        pinned.set(*capacitor.field, Measure(round_to_digits(least.value * factor, 3), least.unit));
        return evaluated(pinned).peak_voltage;
    };
    EXPECT_LE(peak(1.03), 1200.0 * volt);
    EXPECT_GT(peak(0.9), 1200.0 * volt);
}

TEST(Checks, AHeatSinkIsNoNearerThanTheCase) {
    const auto junction = [](const Evaluation& each) { return each.find_check("junction_temperature")->value; };
    const Evaluation slip = evaluated(example("rc-2400v", {"thermal.resistance=1m"}));
    EXPECT_EQ(status_of(slip, "device_figures"), Status::warn);
    EXPECT_EQ(junction(slip), junction(evaluated(example("rc-2400v", {"thermal.resistance=0.31"}))));
}

TEST(Checks, NoShadedCapacitorBreaksTheDevice) {
    const Design design = example("starter", {"network=rcd"});
    const Chart chart = evaluate(design, {}, {.charts = true})->windows.at(0);
    ASSERT_EQ(chart.id, "cs");
    const auto peak_with = [&](double factor) {
        return evaluated(with(design, {"rcd.Cs=" + format_number(factor * chart.allowed.front().x)}))
            .peak_voltage.value();
    };
    EXPECT_LT(peak_with(1.1), 1200.0);
    EXPECT_GT(peak_with(0.8), 1200.0);
}

TEST(Checks, AdviceToSimulateGoesOnceItIsFollowed) {
    const Design design = example("starter", {"active_gate.Rg=330"});
    EXPECT_THAT(worded(evaluated(design).find_check("rg_rule")->message), HasSubstr("simulate"));
    Progress progress;
    const Evaluation after =
        evaluate(design, {},
                 {.simulations = simulate_each(evaluated(design), {Scenario::corner}, {}, progress).value()})
            .value();
    EXPECT_THAT(worded(after.find_check("rg_rule")->message), Not(HasSubstr("simulate")));
    EXPECT_EQ(status_of(after, "rg_rule"), Status::pass);
}

TEST(Charts, AShadedRegionSaysWhenAnotherCheckFails) {
    const auto marked = [](const char* heat_sink) {
        return evaluate(example("starter", {std::string("thermal.heat_sink_temperature=") + heat_sink}), {},
                        {.charts = true})
            .value()
            .windows.front()
            .fails_otherwise;
    };
    EXPECT_FALSE(marked("70"));
    EXPECT_TRUE(marked("170"));
}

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
                HasSubstr("highest pulse current is 4.8 kA"));
    const Recommendation hot = recommended({"device.name=IKW40N120H3", "stack.switching_frequency=300k"});
    EXPECT_FALSE(hot.solved());
    EXPECT_THAT(worded(hot.conclusion), AllOf(HasSubstr("No design passes"), HasSubstr("Junction temperature")));
}

} // namespace

} // namespace sb::testing
