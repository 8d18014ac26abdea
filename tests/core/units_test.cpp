#include "core/model/fields.hpp"
#include "core/networks/active_gate/equations.hpp"
#include "core/networks/registry.hpp"
#include "core/units/format.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

#include <random>

namespace sb::testing {
namespace {

using ::testing::HasSubstr;

// Mixing units fails to compile. Each misuse stands beside a use that compiles.
template <class A, class B>
concept Addable = requires(A a, B b) {
    a + b;
}
&&std::is_convertible_v<B, A>;
static_assert(Addable<Voltage, Voltage> && !Addable<Voltage, Current> && !Addable<Voltage, double>);
template <class A, class B, class C>
concept SizesC11 = requires(A a, B b, C c) {
    active_gate::c11_min(a, b, c);
};
static_assert(SizesC11<Current, Time, Voltage> && !SizesC11<Voltage, Time, Current> &&
              !SizesC11<double, double, double>);
template <class A, class B>
concept Comparable = requires(A a, B b) {
    check_at_most(Rule{}, a, b);
};
static_assert(Comparable<Power, Power> && !Comparable<Power, Energy>);
static_assert(std::is_same_v<decltype(Design().get(fields::dc_voltage)), Voltage>);
static_assert(std::is_convertible_v<decltype(volt / ampere), Resistance> &&
              !std::is_convertible_v<decltype(volt * ampere), Resistance>);

void expect_reads(std::string_view key, std::initializer_list<std::string_view> spellings, double value,
                  Dialect dialect = {}) {
    for (const std::string_view text : spellings) {
        const auto parsed = parse_field(*find_field(key), text, dialect);
        ASSERT_TRUE(parsed) << text << ": " << worded(parsed.error());
        EXPECT_EQ(std::get<Measure>(*parsed).value, value) << text;
    }
}

std::string refusal(std::string_view key, std::string_view text) {
    const auto parsed = parse_field(*find_field(key), text);
    return parsed ? "accepted" : worded(parsed.error());
}

TEST(Parser, ReadsResistances) {
    expect_reads("active_gate.R11",
                 {"4k7", "4K7", "4.7k", "4,7 kΩ", "4.7 k Ω", "4700", "4.7e3 ohm", "4.7 k\u2126", "4k7Ω",
                  "4.7 kOhms", "4 700 R"},
                 4700.0);
    expect_reads("active_gate.Rg", {"10R", "10 r", "10R0"}, 10.0);
    expect_reads("active_gate.Rg", {"1R2", "1R2 Ω"}, 1.2);
    expect_reads("active_gate.Rg", {"R47", ".47", "470m"}, 0.47);
    expect_reads("active_gate.Rg", {"1M", "1Meg", "1 MEG", "1 megohm", "1 MOhm", "1,000,000"}, 1e6);
    expect_reads("active_gate.Rg", {"10m", "10 mΩ"}, 0.01);
}

TEST(Parser, ReadsOtherQuantities) {
    expect_reads("active_gate.C11", {"0.3uF", "0,3 \u00B5F", "0,3 \u03BCF", "300n", "300NF", "u3", "300 nanofarad"},
                 300e-9);
    expect_reads("active_gate.C11", {"0,001uF", "1n0"}, 1e-9);
    expect_reads("stack.switching_frequency", {"5 KHz", "5khz", "5k"}, 5000.0);
    expect_reads("stack.switching_frequency", {"1 MHz", "1 mhz"}, 1e6);
    expect_reads("stack.gate_skew", {"300 nsec", "300 nS", "0.3 µs"}, 300e-9);
    expect_reads("stack.load_inductance", {"1.3 mH", "1.3 MH"}, 1.3e-3);
    expect_reads("driver.off_voltage", {"−15 V", "-15", "– 15 V"}, -15.0);
    expect_reads("stack.dc_voltage",
                 {"2 400 V", "2\u00A0400 V", "2\u202F400\u2009V", "2.4kV", "2k4", "2'400", "2,400.0 V"}, 2400.0);
    expect_reads("device.transconductance", {"20 S", "20 A/V", "20000 mS"}, 20.0);
    expect_reads("thermal.transconductance_coefficient", {"-0.2 %/K"}, -0.002);
    expect_reads("short_circuit.samples", {"1e6", "1M", "1 000 000"}, 1e6);
}

TEST(Parser, LetsOnlyAFormSettleAnAmbiguousComma) {
    EXPECT_THAT(refusal("stack.dc_voltage", "2,400 V"), HasSubstr("2.400 or 2400"));
    expect_reads("stack.dc_voltage", {"2,400 V", "2.400 V"}, 2.4, {Comma::decimal});
    expect_reads("stack.dc_voltage", {"2,400 V", "2,4 kV"}, 2400.0, {Comma::thousands});
}

TEST(Parser, TakesABareNumberAsPercentOnlyInAForm) {
    EXPECT_THAT(refusal("stack.duty_cycle", "0.5"), HasSubstr("50 % or 0.5 %"));
    EXPECT_THAT(refusal("limits.overvoltage", "20"), HasSubstr("percent or volts"));
    expect_reads("stack.duty_cycle", {"50", "50%"}, 0.5, {Comma::thousands, true});
    expect_reads("limits.overvoltage", {"120 V"}, 120.0);
}

TEST(Parser, NamesTheCauseOfARefusal) {
    EXPECT_THAT(refusal("active_gate.C11", "300"), HasSubstr("300 F is out of range"));
    EXPECT_THAT(refusal("active_gate.C11", "300"), HasSubstr("Did you mean 300 nF?"));
    EXPECT_THAT(refusal("active_gate.C11", "10 µH"), HasSubstr("is an inductance, but a capacitance is expected"));
    EXPECT_THAT(refusal("stack.devices", "2.5"), HasSubstr("not a whole number"));
    for (const char* text : {"", "nan", "inf", "1e999", "-5 V", "0", "1..2", "5 V 5", "0x10", "1e-999", "24 00"}) {
        EXPECT_THAT(refusal("stack.dc_voltage", text), HasSubstr("Allowed: 1 V to 10 MV")) << text;
    }
    EXPECT_THAT(refusal("stack.devices", "1001"), HasSubstr("2 to 1000"));
    EXPECT_THAT(refusal("short_circuit.samples", "100000001"), HasSubstr("100000000"));
}

TEST(Format, UsesPrefixesAndCarriesOverWhenRounding) {
    EXPECT_EQ(format_rounded(4700.0 * ohm), "4.7 kΩ");
    EXPECT_EQ(format_rounded(999.96 * ohm), "1 kΩ");
    EXPECT_EQ(format_rounded(3.5616e-8 * farad, 3, ','), "35,6 nF");
    EXPECT_EQ(format_rounded(1200.0 * volt), "1200 V");
    EXPECT_EQ(format_rounded(percent(0.9525)), "95.25 %");
    EXPECT_EQ(format_rounded(SlewRate::from_value(4.91e7)), "49.1 V/µs");
}

TEST(Format, ExactSpellingLosesNoDigit) {
    std::mt19937_64 random(1);
    for (const FieldSpec* field : all_fields()) {
        for (int i = 0; i < 100 && field->numeric(); ++i) {
            const double value = std::lerp(field->range.min, field->range.max,
                                           std::pow(std::uniform_real_distribution()(random), 8.0));
            const Measure measure(field->unit == Unit::count ? std::floor(value) : value, field->unit);
            ASSERT_EQ(parse_field(*field, format_exact(measure)).value_or(FieldValue{}), FieldValue(measure))
                << format_exact(measure);
        }
    }
}

TEST(Fields, HaveReadableDefaultsAndATip) {
    for (const FieldSpec* field : all_fields()) {
        EXPECT_TRUE(field->fallback.empty() || parse_field(*field, field->fallback)) << field->key;
        EXPECT_FALSE(field->tip.empty()) << field->key;
        EXPECT_EQ(find_field(field->key), field) << "two fields have the key " << field->key;
    }
}

} // namespace
} // namespace sb::testing
