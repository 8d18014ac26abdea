// The dialog in which a device is entered from its datasheet.

#include "core/model/fields.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/device_library.hpp"
#include "ui/forms/datasheet_rows.hpp"
#include "ui/text/language.hpp"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTextDocumentFragment>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::Not;

class NewDevice : public Window {
protected:
    /// Presses `button` in the picker, and runs `work` on the dialog. The picker is then closed.
    void in_editor(const QString& button, const std::function<void()>& work, const QString& search = {}) {
        on_dialog([=](QWidget& picker) {
            type_into(*picker.findChild<QWidget*>("device_search"), search);
            keep_picture(picker, "device-picker");
            QTest::mouseClick(picker.findChild<QWidget*>(button), Qt::LeftButton);
            picker.close();
        });
        on_dialog([this, work](QWidget& editor) {
            editor.activateWindow();
            EXPECT_TRUE(QTest::qWaitForWindowActive(&editor));
            work();
            if (editor.isVisible()) {
                ADD_FAILURE() << "the dialog is still open: " << shown("datasheet.summary").toStdString();
                editor.hide();
            }
        });
        press(Qt::Key_L, Qt::ControlModifier);
    }

    void enter(const QString& name, const QString& keys) {
        auto& edit = find<QLineEdit>("datasheet." + name);
        edit.setFocus();
        QTest::keyClick(&edit, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&edit, Qt::Key_Delete);
        type_into(edit, keys);
        QTest::keyClick(&edit, Qt::Key_Return);
        QCoreApplication::processEvents();
    }
    void enter_minimum(const QString& name) {
        enter("name", name);
        enter("voltage_rating", "1700");
        enter("leakage_current", "3");
    }
    [[nodiscard]] QString cell(const QString& name) {
        return QTextDocumentFragment::fromHtml(shown("datasheet." + name)).toPlainText();
    }
    [[nodiscard]] bool marked(const QString& name) {
        return find("datasheet." + name).palette().base() != QApplication::palette().base();
    }
    void discard() {
        answer_with_button(QMessageBox::Yes);
        QTest::keyClick(&find("device_editor"), Qt::Key_Escape);
    }
    [[nodiscard]] static std::vector<ui::LibraryDevice> own_devices() {
        std::vector<ui::LibraryDevice> devices = ui::library_devices();
        std::erase_if(devices, [](const ui::LibraryDevice& each) { return each.built_in(); });
        return devices;
    }
    void keep_pictures(const QString& name) {
        QScrollBar& bar = *find<QScrollArea>("datasheet").verticalScrollBar();
        for (int page = 0; page * bar.pageStep() < bar.maximum() + bar.pageStep(); ++page) {
            bar.setValue(page * bar.pageStep());
            keep_picture(find("device_editor"), name + '-' + QString::number(page));
        }
        bar.setValue(0);
    }
};

TEST(Datasheet, HasAPlaceForEachInputOfADevice) {
    FieldList placed{&fields::device_name, &fields::device_kind};
    for (const ui::DatasheetSection& section : ui::datasheet_sections()) {
        for (const ui::DatasheetRow& row : section.rows) {
            placed.insert(placed.end(), {row.figure.field, row.paired.field});
            std::ranges::transform(row.conditions, std::back_inserter(placed), &ui::DatasheetFigure::field);
        }
    }
    std::erase(placed, nullptr);
    EXPECT_THAT(placed, ::testing::UnorderedElementsAreArray(device_fields()));
}

TEST_F(NewDevice, IsTypedInTheDatasheetsUnitsAndUsedInOneStep) {
    const QString before = text();
    in_editor("new_device", [&] {
        keep_pictures("new-device-empty");
        enter_minimum("My IGBT");
        for (const auto& [name, keys] :
             std::initializer_list<std::pair<const char*, const char*>>{{"leakage_temperature", "150"},
                                                                        {"pulse_current", "200"},
                                                                        {"fall_time", "120"},
                                                                        {"threshold_voltage", "5.8"},
                                                                        {"input_capacitance", "9"},
                                                                        {"reverse_capacitance", "290p"},
                                                                        {"capacitance_voltage", "25"},
                                                                        {"turn_off_energy", "31"},
                                                                        {"test_current", "100"},
                                                                        {"thermal_resistance", "0.25"},
                                                                        {"transfer_gate_voltages.1", "8"},
                                                                        {"transfer_currents.1", "30"},
                                                                        {"transfer_gate_voltages.2", "10"},
                                                                        {"transfer_currents.2", "110"},
                                                                        {"thermal_chain_resistances.1", "0.25"},
                                                                        {"thermal_chain_times.1", "50m"}}) {
            enter(name, keys);
        }
        EXPECT_EQ(shown("datasheet.reverse_capacitance"), "290");
        EXPECT_EQ(find<QComboBox>("datasheet.reverse_capacitance.unit").currentText(), "pF");
        EXPECT_EQ(shown("datasheet.thermal_chain_times.1"), "0.05");
        click("save_and_use");
    });
    ASSERT_EQ(own_devices().size(), 1U);
    for (const QString& file : {text(), content_of(own_devices().front().path)}) {
        for (const char* line :
             {R"(name = "My IGBT")", R"(leakage_current = "3 mA")", R"(leakage_temperature = "150 °C")",
              R"(fall_time = "120 ns")", R"(input_capacitance = "9 nF")", R"(reverse_capacitance = "290 pF")",
              R"(turn_off_energy = "31 mJ")", R"(transfer_currents = ["30 A", "110 A"])",
              R"(thermal_chain_times = ["50 ms"])"}) {
            EXPECT_THAT(file, Says(line));
        }
        EXPECT_THAT(file, Not(Says("short_circuit_time"))) << "nothing of the previous device may stay";
    }
    settle();
    EXPECT_TRUE(session().current());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(text(), before);
}

TEST_F(NewDevice, SymbolsFollowTheTypeAndOmissionsStateTheirCost) {
    in_editor("new_device", [&] {
        EXPECT_EQ(shown("datasheet.voltage_rating.symbol"), "V<sub>CES</sub>");
        EXPECT_THAT(cell("fall_time.remark"), Says("Active gate"));
        EXPECT_THAT(cell("reverse_capacitance.remark"), AllOf(Says("simulation"), Says("typical value")));
        EXPECT_THAT(cell("thermal_resistance.remark"), Says("not checked"));
        enter_minimum("Mine");
        EXPECT_THAT(cell("leakage_current.remark"), Says("Without Tvj"));
        // The IKW40N120H3, which is the pattern for IGBTs, has 2.3 nF at 40 A.
        enter("continuous_current", "80");
        EXPECT_THAT(cell("input_capacitance.remark"), Says("4.6 nF"));
        enter("saturation_voltage", "2.1");

        choose("datasheet.kind", 1);
        EXPECT_EQ(cell("voltage_rating.symbol") + cell("pulse_current.symbol") + cell("input_capacitance.symbol"),
                  "VDSSIDMCiss");
        EXPECT_FALSE(find("datasheet.saturation_voltage").isVisible());
        enter("on_resistance", "40");
        choose("datasheet.kind", 0);
        EXPECT_EQ(shown("datasheet.saturation_voltage"), "2.1");
        choose("datasheet.kind", 1);
        click("save_to_library");
    });
    ASSERT_EQ(own_devices().size(), 1U);
    EXPECT_THAT(content_of(own_devices().front().path),
                AllOf(Says("\"mosfet\""), Says("\"40 mΩ\""), Not(Says("saturation"))));
    EXPECT_FALSE(session().document.modified());
}

TEST_F(NewDevice, MarksEachBadEntryAndLosesNothing) {
    in_editor("new_device", [&] {
        EXPECT_FALSE(marked("voltage_rating"));
        click("save_to_library");
        EXPECT_TRUE(marked("name") && marked("voltage_rating") && marked("leakage_current"));
        enter_minimum("Mine");
        const int below = find("datasheet.continuous_current").parentWidget()->y();
        enter("fall_time", "120 V");
        enter("leakage_temperature", "900");
        EXPECT_EQ(find("datasheet.continuous_current").parentWidget()->y(), below);
        enter("transfer_gate_voltages.1", "8");
        enter("transfer_currents.1", "30");
        enter("transfer_gate_voltages.2", "7");
        enter("spice_model", "nowhere.lib");
        click("save_and_use");
        EXPECT_TRUE(find("datasheet.leakage_temperature").hasFocus());
        EXPECT_THAT(cell("fall_time.remark"), AllOf(Says("voltage"), Says("time")));
        EXPECT_THAT(cell("leakage_current.remark"), Says("300 °C"));
        EXPECT_THAT(cell("transfer_gate_voltages.remark"), Says("Point 2"));
        EXPECT_TRUE(marked("fall_time") && marked("leakage_temperature") && marked("transfer_currents.2") &&
                    marked("spice_model"));
        EXPECT_FALSE(marked("leakage_current") || marked("transfer_currents.1"));
        enter("transfer_currents.2", "60");
        EXPECT_THAT(cell("transfer_gate_voltages.remark"), Says("must rise"));
        enter("input_capacitance", "1");
        enter("reverse_capacitance", "130");
        EXPECT_THAT(cell("reverse_capacitance.remark"), AllOf(Says("130 nF"), Says("1 nF")));
        keep_pictures("new-device-errors");

        answer_with_button(QMessageBox::No);
        QTest::keyClick(&find("device_editor"), Qt::Key_Escape);
        EXPECT_EQ(shown("datasheet.fall_time"), "120 V");
        discard();
    });
    EXPECT_TRUE(own_devices().empty());
}

TEST_F(NewDevice, ANameIsTextAndReplacesNoEntryUnasked) {
    const QString name = "../<b>A</b> \"%1\" {0}";
    in_editor("new_device", [&] {
        enter_minimum("ikw40n120h3");
        EXPECT_THAT(shown("datasheet.name.remark"), Says("built-in"));
        enter("name", name);
        click("save_to_library");
    });
    ASSERT_EQ(own_devices().size(), 1U);
    EXPECT_EQ(own_devices().front().name, name);
    in_editor("new_device", [&] {
        enter_minimum(name.toLower());
        enter("voltage_rating", "3300");
        answer_with_button(QMessageBox::No);
        click("save_to_library");
        EXPECT_EQ(own_devices().at(0).file.design.get(fields::voltage_rating), 1700.0 * volt);
        answer_with_button(QMessageBox::Yes);
        click("save_to_library");
    });
    ASSERT_EQ(own_devices().size(), 1U);
    EXPECT_EQ(own_devices().front().file.design.get(fields::voltage_rating), 3300.0 * volt);
}

TEST_F(NewDevice, AFailedSaveKeepsTheEntries) {
    const QString folder = QFileInfo(ui::library_path("Mine")).path();
    QDir().mkpath(QFileInfo(folder).path());
    QFile obstacle(folder);
    ASSERT_TRUE(obstacle.open(QIODevice::WriteOnly));
    in_editor("new_device", [&] {
        enter_minimum("Mine");
        answer_with_button(QMessageBox::Ok);
        click("save_to_library");
        EXPECT_EQ(shown("datasheet.voltage_rating"), "1700");
        obstacle.remove();
        click("save_to_library");
    });
    EXPECT_EQ(own_devices().size(), 1U);
}

TEST_F(NewDevice, StartsFromAnyDeviceOfTheLibraryWithoutChangingAFigure) {
    for (const ui::LibraryDevice& device : ui::library_devices()) {
        SCOPED_TRACE(device.name.toStdString());
        ASSERT_TRUE(session().document.replace(content_of(device.path).toStdString()));
        in_editor("save_device", [&] {
            enter("name", "Copy");
            EXPECT_THAT(cell("voltage_rating.remark"), Says("Copied from " + device.name));
            click("save_to_library");
        });
        const ui::LibraryDevice copy = own_devices().at(0);
        for (const FieldSpec* field : device_fields()) {
            EXPECT_TRUE(field == &fields::device_name ||
                        copy.file.design.value(*field) == device.file.design.value(*field))
                << field->key;
        }
        EXPECT_THAT(QString::fromStdString(copy.file.comments.at(&fields::voltage_rating)),
                    Says("Kept from " + device.name));
        QFile::remove(copy.path);
    }
}

TEST_F(NewDevice, EditsAnOwnEntryInPlace) {
    const QString file = QFileInfo(ui::library_path("Mine")).path() + "/by-hand.toml";
    QDir().mkpath(QFileInfo(file).path());
    QFile::copy(put("a.toml", "# lot 7\n[device]\nname = \"Mine\"\nvoltage_rating = \"1.2 kV\"  # source: page 1\n"
                              "leakage_current = \"1 mA\"  # source: page 2\nfall_time = \"50 ns\"\n"
                              "[driver]\ngate_resistance = \"10 Ω\"\n"),
                file);
    in_editor(
        "edit_device",
        [&] {
            enter("leakage_current", "2");
            enter("fall_time", "");
            for (int point = 1; point <= 9; ++point) {
                enter("thermal_chain_resistances." + QString::number(point), "0.01");
                enter("thermal_chain_times." + QString::number(point), QString::number(point));
            }
            keep_picture(find("device_editor"), "new-device-points");
            click("save_to_library");
        },
        "Mine");
    EXPECT_THAT(content_of(file), AllOf(Says("# lot 7"), Says("page 1"), Says("\"2 mA\"\n"), Not(Says("fall_time")),
                                        Says("\"9 s\"]"), Says("gate_resistance")));
    in_editor(
        "edit_device",
        [&] {
            enter("name", "Mine B");
            click("save_to_library");
        },
        "Mine");
    EXPECT_EQ(own_devices().size(), 2U);
}

TEST_F(NewDevice, FitsASmallScreenAndReadsADecimalComma) {
    for (const QString language : {"en", "de"}) {
        QSettings().setValue("language", language);
        start();
        in_editor("save_device", [&] {
            enter("name", language);
            enter("threshold_voltage", language == "de" ? "5,5" : "5.5");
            keep_pictures("new-device-" + language);
            // The rest of 1366×768 is for the title bar and a task bar.
            EXPECT_LE(find("device_editor").width(), 1340);
            EXPECT_LE(find("device_editor").height(), 690);
            EXPECT_EQ(find<QScrollArea>("datasheet").horizontalScrollBar()->maximum(), 0);
            click("save_to_library");
        });
        EXPECT_THAT(content_of(ui::library_path(language)), Says("threshold_voltage = \"5.5 V\"\n"));
    }
}

} // namespace
} // namespace sb::testing
