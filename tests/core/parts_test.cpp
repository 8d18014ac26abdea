#include "core/files/stock_file.hpp"
#include "core/files/text_file.hpp"
#include "core/parts/builder.hpp"
#include "core/parts/combination.hpp"
#include "core/parts/ratings.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

#include <random>

namespace sb::testing {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

Resources with_stock(const std::string& csv) {
    return {std::make_shared<const Stock>(parse_stock(csv).value())};
}

TEST(ESeries, FollowsTheTablesAndNotTheFormula) {
    EXPECT_THAT(series_between(Series::e6, 1.0, 9.9), ElementsAre(1.0, 1.5, 2.2, 3.3, 4.7, 6.8));
    EXPECT_THAT(series_between(Series::e12, 10.0, 99.0),
                ElementsAre(10, 12, 15, 18, 22, 27, 33, 39, 47, 56, 68, 82));
    EXPECT_THAT(series_between(Series::e24, 2.5, 4.8), ElementsAre(2.7, 3.0, 3.3, 3.6, 3.9, 4.3, 4.7));
    EXPECT_THAT(series_between(Series::e48, 100.0, 125.0), ElementsAre(100, 105, 110, 115, 121));
    EXPECT_THAT(series_between(Series::e96, 1.0, 9.99), Contains(4.99));
    EXPECT_THAT(series_between(Series::e192, 9.05, 9.35), ElementsAre(9.09, 9.20, 9.31));
}

TEST(ESeries, EveryValueSnapsToItself) {
    for (const Series series : {Series::e6, Series::e12, Series::e24, Series::e48, Series::e96, Series::e192}) {
        const auto values = series_between(series, 1e-12, 0.999e9);
        ASSERT_EQ(values.size(), 21U * static_cast<unsigned>(series));
        for (const double value : values) {
            ASSERT_EQ(series_nearest(series, value), value);
        }
    }
    EXPECT_EQ(series_nearest(Series::e24, 9900.0), 10000.0);
    const Catalogue catalogue{Design()};
    EXPECT_EQ(catalogue.step(9100.0 * ohm, true, {1.0, 1e9}), 10000.0);
    EXPECT_EQ(catalogue.step(3200.0 * ohm, false, {1.0, 1e9}), 3000.0);
    EXPECT_EQ(catalogue.step(1.0 * ohm, false, {1.0, 1e9}), 1.0);
}

TEST(Ratings, TakeTheNextUsualStep) {
    EXPECT_EQ(next_power_rating(21.0 * watt), 25.0 * watt);
    EXPECT_EQ(next_power_rating(25.0 * watt), 25.0 * watt);
    EXPECT_EQ(next_voltage_rating(PartKind::capacitor, 251.0 * volt), 400.0 * volt);
    EXPECT_EQ(next_voltage_rating(PartKind::transformer, 10001.0 * volt), 12000.0 * volt);
}

TEST(Combination, UsesTheFewestPartsAndSharesTheStress) {
    const std::vector<double> values{100.0, 200.0, 1000.0};
    const Combination pair = best_combination(values, {300.0, 1e-6});
    EXPECT_EQ(pair.wiring, "# + #");
    EXPECT_DOUBLE_EQ(pair.members[0].voltage_share + pair.members[1].voltage_share, 1.0);
    EXPECT_DOUBLE_EQ(pair.members[0].voltage_share, values[pair.members[0].index] / 300.0);
    EXPECT_EQ(best_combination(values, {500.0, 1e-6}).wiring, "# ∥ #");
    EXPECT_EQ(best_combination(values, {1050.0, 1e-6}).wiring, "# + (# ∥ #)");
    EXPECT_EQ(best_combination(values, {2300.0, 1e-6}).members.size(), 4U);
}

TEST(Builder, HitsAnyValueWithinItsAccuracyAndItsRatings) {
    const Builder builder(Design(), nullptr);
    std::mt19937 random(2);
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, std::uniform_real_distribution()(random));
    };
    for (int i = 0; i < 400; ++i) {
        const bool resistor = i % 2 == 0;
        const double value = resistor ? between(1.0, 1e6) : between(1e-10, 1e-5);
        const Part part{.kind = resistor ? PartKind::resistor : PartKind::capacitor,
                        .stress = {between(10.0, 9000.0) * volt, (resistor ? between(0.1, 900.0) : 0.0) * watt}};
        const Build build = builder.build(part, value);
        ASSERT_NEAR(build.value / value, 1.0, resistor ? 0.001 : 0.005) << value;
        ASSERT_LE(build.component_count(), 4 * build.in_series * build.in_parallel);
        Power borne;
        for (const Piece& piece : build.pieces) {
            ASSERT_LE(piece.stress.voltage, 0.8000001 * piece.voltage_rating.value());
            ASSERT_LE(piece.voltage_rating.value(), (resistor ? 1500.0 : 3000.0) * volt);
            ASSERT_LE(piece.stress.power, 0.6000001 * piece.power_rating.value_or(Power{}));
            ASSERT_LE(piece.power_rating.value_or(Power{}), 100.0 * watt);
            borne += piece.stress.power * static_cast<double>(piece.count);
        }
        ASSERT_GE(borne * 1.0000001, part.stress.power);
    }
}

TEST(Builder, MakesMandirsValuesFromStandardParts) {
    const Evaluation design = evaluated(example("active-gate-500v"));
    const Build& r12 = design.find_part("R12")->build;
    ASSERT_EQ(r12.pieces.size(), 1U);
    EXPECT_EQ(r12.pieces[0].value, Measure(200.0 * ohm));
    EXPECT_EQ(r12.pieces[0].count, 2);
    // The plain divider formula would give 0.48 W, and a part rated for that would burn.
    EXPECT_GE(r12.pieces[0].power_rating.value() * 2.0, 9.5 * watt / 0.6);
    EXPECT_EQ(design.find_part("C11")->build.wiring, "{0} ∥ {0}");
}

TEST(Builder, SharesStressBetweenUnequalPartsWhereThatTakesFewer) {
    // Half of 130 kΩ is not in E24, but 62 kΩ + 68 kΩ is.
    const Build build = Builder(Design(), nullptr)
                            .build({.kind = PartKind::resistor, .stress = {1400.0 * volt, 10.0 * watt}}, 130e3);
    EXPECT_EQ(build.component_count(), 2);
    EXPECT_DOUBLE_EQ(build.value, 130e3);
}

TEST(Builder, PutsDiodesAndZenersInStrings) {
    const Builder builder(Design(), nullptr);
    EXPECT_EQ(builder.build({.kind = PartKind::diode, .stress = {3000.0 * volt}}, 0.0).in_series, 3);
    const Build zener = builder.build({.kind = PartKind::zener, .stress = {756.0 * volt, 4.0 * watt}}, 720.0);
    EXPECT_EQ(zener.in_series, 4);
    EXPECT_EQ(zener.pieces[0].value, Measure(180.0 * volt));
}

TEST(Stock, SuppliesEveryPassiveWithItsOwnNumberAndPrice) {
    const Resources resources = with_stock(read_text_file(source_path("tests/data/stock.csv"), mebibyte).value());
    const Evaluation design = evaluated(unpinned(example("rcd-2400v")), resources);
    EXPECT_NE(design.status(), Status::fail);
    for (const char* name : {"Cs", "Rd", "Rb"}) {
        for (const Piece& piece : design.find_part(name)->build.pieces) {
            const auto& items = resources.stock->items;
            const auto item = std::find_if(items.begin(), items.end(), [&](const StockItem& each) {
                return each.part_number == piece.part_number;
            });
            ASSERT_NE(item, items.end()) << name;
            EXPECT_EQ(piece.price, item->price);
            EXPECT_LE(piece.stress.voltage, 0.8 * item->voltage_rating.value());
            EXPECT_LE(piece.stress.power, 0.6 * item->power_rating.value_or(Power{}));
        }
    }
}

TEST(Stock, ChecksFollowTheValueAndToleranceAsBuilt) {
    const Evaluation design =
        evaluated(example("rcd-2400v"), with_stock("Value,Tolerance,Voltage\n20.5 nF,10 %,2 kV\n"));
    EXPECT_DOUBLE_EQ(value_of(design, "skew_voltage"), 35.0 * 50e-9 / 20.5e-9);
    EXPECT_DOUBLE_EQ(design.find_part("Cs")->tolerance, 0.1);
    EXPECT_EQ(status_of(design, "built_Cs"), Status::warn);
}

TEST(Stock, UsesNoMoreThanFourComponentsForAccuracy) {
    const Resources resources = with_stock("Value,Voltage,Power\n20 Ω,1 kV,200 W\n100 Ω,1 kV,200 W\n");
    EXPECT_LE(evaluated(example("rcd-2400v", {"rcd.Rb=100"}), resources).find_part("Rd")->build.component_count(),
              4);
}

TEST(Stock, IsSizedFromSeriesAndParallelValuesToo) {
    // No single resistor lies in the window of Rd, but two of 22 Ω in parallel do.
    const Resources resources =
        with_stock("Value,Voltage,Power\n22 Ω,1.5 kV,300 W\n100 kΩ,1.5 kV,20 W\n47 nF,2 kV,\n");
    const Evaluation design =
        evaluated(example("rcd-2400v", {"rcd.Cs=47n", "rcd.Rd=auto", "rcd.Rb=auto"}), resources);
    EXPECT_NE(design.status(), Status::fail);
    EXPECT_EQ(design.find_part("Rd")->build.pieces.at(0).value, Measure(22.0 * ohm));
}

TEST(Stock, ThatCannotSupplyAPartFailsAndOneWithoutRatingsWarns) {
    const Evaluation lacking = evaluated(example("rcd-2400v"), with_stock("Value,Voltage\n1 pF,50 V\n"));
    EXPECT_EQ(status_of(lacking, "available_Cs"), Status::fail);
    EXPECT_THAT(worded(lacking.find_check("available_Cs")->message), HasSubstr("Cs = 20 nF"));
    EXPECT_EQ(status_of(evaluated(example("rcd-2400v"), with_stock("Value\n20 nF\n")), "unrated_Cs"), Status::warn);
}

} // namespace
} // namespace sb::testing
