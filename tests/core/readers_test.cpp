#include "core/files/device_import.hpp"
#include "core/files/stock_file.hpp"
#include "core/files/text_file.hpp"
#include "core/model/fields.hpp"
#include "core/units/strings.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

using ::testing::HasSubstr;

std::string data(const std::string& name) {
    return read_text_file(source_path("tests/data/" + name), mebibyte).value();
}

std::string stock_complaint(std::string_view text) {
    const auto stock = parse_stock(text);
    return stock ? "accepted" : worded(stock.error());
}

const ImportedValue* imported(const ImportedDevice& device, const FieldSpec& field) {
    const auto found = std::find_if(device.values.begin(), device.values.end(),
                                    [&](const ImportedValue& each) { return each.field == &field; });
    return found == device.values.end() ? nullptr : &*found;
}

TEST(StockList, ReadsEveryColumn) {
    const Stock stock = parse_stock(data("stock.csv")).value();
    ASSERT_EQ(stock.items.size(), 6U);
    EXPECT_EQ(stock.skipped_rows, 1);
    EXPECT_TRUE(stock.items[0] ==
                (StockItem{20.0 * ohm, 0.01, 1000.0 * volt, 100.0 * watt, "Müller", "0805", 4.5}));
}

TEST(StockList, ReadsTheSameHoweverASpreadsheetSavedIt) {
    const std::string text = data("stock.csv");
    const std::string german = replaced(replaced(text, ",", ";"), ".", ",");
    for (const std::string& variant :
         {german, "sep=;\n" + german, replaced(text, ",", "\t"), replaced(text, "\n", "\r\n"),
          "Our stock, 2026\n\n" + text, replaced(text, "\n", "\n,,,,\n\n"),
          replaced(text, "Part number", "PART_NUMBER"), replaced(text, ",", " , "),
          replaced(text, "Müller", "\"Müller\""), replaced(text, "0.25 W", "1/4 W"), replaced(text, ",1 %", ",±1%"),
          replaced(replaced(text, "Voltage rating", "Voltage (V)"), " V,", ","),
          replaced(text, "4.5", "\"4,50 €\""), replaced(text, "0805", "\"=\"\"0805\"\"\"")}) {
        const auto stock = parse_stock(variant);
        ASSERT_TRUE(stock) << variant << worded(stock.error());
        EXPECT_TRUE(stock->items == parse_stock(text)->items) << variant;
    }
}

TEST(StockList, RefusesWhatIsAmbiguousWithLineAndColumn) {
    EXPECT_THAT(stock_complaint("Kind;Value\nR;100\nR;4,700\n"), HasSubstr("3: Value: The comma could mean"));
    EXPECT_THAT(stock_complaint("Value,Tolerance\n1 kΩ,0.01\n"), HasSubstr("2: Tolerance: A bare number"));
    EXPECT_THAT(stock_complaint("Value\n100n\n"), HasSubstr("resistor or a capacitor"));
    EXPECT_THAT(stock_complaint("Kind,Value\nR,4,7k\n"), HasSubstr("more cells than the header"));
    EXPECT_THAT(stock_complaint("Kind,Value\nR,\"47\n"), HasSubstr("never closed"));
    EXPECT_THAT(stock_complaint("Kind,Value\nC,10 µH\n"), HasSubstr("inductance"));
    EXPECT_THAT(stock_complaint("a,b\n1,2\n"), HasSubstr("No header row"));
    std::string long_list = "Value\n";
    for (int i = 0; i <= 20000; ++i) {
        long_list += "1R\n";
    }
    EXPECT_THAT(stock_complaint(long_list), HasSubstr("more than 20000"));
}

TEST(DeviceImport, TakesWhatIsStatedAndMarksWhatIsDerived) {
    const ImportedDevice device = parse_device(data("device.json")).value();
    const auto expect = [&](const FieldSpec& field, Measure value, bool derived) {
        ASSERT_NE(imported(device, field), nullptr) << field.key;
        EXPECT_DOUBLE_EQ(std::get<Measure>(imported(device, field)->value).value, value.value) << field.key;
        EXPECT_EQ(imported(device, field)->derived, derived) << field.key;
    };
    expect(fields::voltage_rating, 1200.0 * volt, false);
    expect(fields::pulse_current, 300.0 * ampere, false);
    expect(fields::input_capacitance, 9e-9 * farad, false);
    // Halfway between the points at 20 V and 30 V, which the file lists out of order.
    expect(fields::output_capacitance, 7e-10 * farad, true);
    // At 150 A on the hottest curve for 15 V.
    expect(fields::saturation_voltage, 2.1 * volt, true);
}

TEST(DeviceImport, NeverFillsIn) {
    const ImportedDevice device = parse_device(data("device.json")).value();
    std::vector<std::string_view> missing;
    missing.reserve(device.missing.size());
    for (const MissingValue& each : device.missing) {
        missing.push_back(each.field->name());
    }
    // The curve of the reverse capacitance is below zero at 25 V.
    EXPECT_THAT(missing,
                ::testing::UnorderedElementsAre("leakage_current", "fall_time", "threshold_voltage",
                                                "transconductance", "reverse_capacitance", "short_circuit_time"));
    const auto beyond_the_curve = parse_device(replaced(data("device.json"), "\"i_cont\": 150", "\"i_cont\": 250"));
    EXPECT_EQ(imported(*beyond_the_curve, fields::saturation_voltage), nullptr);
}

TEST(DeviceImport, ReadsWhatPythonWritesAndRefusesTheRest) {
    EXPECT_EQ(parse_device(replaced(replaced(data("device.json"), "null", "NaN"), "v_abs_max", "V_ABS_MAX"))
                  ->values.size(),
              6U);
    const auto complaint = [](const std::string& text) { return worded(parse_device(text).error()); };
    EXPECT_THAT(complaint("{\n\"name\": }"), HasSubstr("2: : This is not valid JSON"));
    EXPECT_THAT(complaint("[1, 2]"), HasSubstr("not a transistordatabase file"));
    EXPECT_THAT(complaint(std::string(100000, '[')), HasSubstr("64 levels"));
    EXPECT_THAT(complaint(replaced(data("device.json"), "IGBT", "SiC-MOSFET")), HasSubstr("SiC-MOSFET"));
}

} // namespace
} // namespace sb::testing
