// The window names everything by its label. Keys are for design files and the command line.

#include "core/networks/registry.hpp"
#include "core/units/strings.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/pages/page.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/widgets.hpp"

#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QRegularExpression>

namespace sb::testing {
namespace {

QStringList texts_of_model(const QAbstractItemModel& model) {
    QStringList texts;
    for (int column = 0; column < model.columnCount(); ++column) {
        texts << model.headerData(column, Qt::Horizontal).toString();
        for (int row = 0; row < model.rowCount(); ++row) {
            texts << model.index(row, column).data().toString()
                  << model.index(row, column).data(Qt::ToolTipRole).toString();
        }
    }
    return texts;
}

/// Of `root` and all widgets and actions in it, visible or not.
QStringList texts_within(QWidget& root) {
    QStringList texts;
    for (QObject* object : root.findChildren<QObject*>() + QObjectList{&root}) {
        for (const char* property : {"text", "title", "windowTitle", "toolTip", "statusTip", "placeholderText",
                                     "accessibleName", "accessibleDescription"}) {
            texts << object->property(property).toString();
        }
        if (const auto* box = qobject_cast<QComboBox*>(object)) {
            texts << texts_of_model(*box->model());
        } else if (const auto* view = qobject_cast<QAbstractItemView*>(object);
                   view != nullptr && view->model() != nullptr) {
            texts << texts_of_model(*view->model());
        } else if (const auto* page = dynamic_cast<ui::Page*>(object)) {
            texts << page->veil_text();
        }
    }
    return texts;
}

/// A dotted key, any name in snake case, or a choice as a file spells it.
QRegularExpression raw_key_pattern() {
    QStringList patterns{R"(\b[a-z]+(_[a-z]+)+\b)", R"(\b(igbt|mosfet)\b)"};
    for (const FieldSpec* field : all_fields()) {
        const QString key = QRegularExpression::escape(ui::qt(field->key));
        patterns << (field->table().empty() ? R"(\()" + key + R"(\))" : R"(\b)" + key + R"(\b)");
        for (const std::string_view choice : split(field->choices, '|')) {
            // Most are ordinary words, and raw only where they stand as a value. E12 is a name.
            if (!choice.empty() && choice == lowered(choice)) {
                patterns << "(^|= )" + ui::qt(choice) + R"(($|;| \())";
            }
        }
    }
    return QRegularExpression(patterns.join('|'));
}

class RawKeys : public Window {
protected:
    void TearDown() override {
        EXPECT_EQ(QStringList(found_.values()).join('\n'), "");
        Window::TearDown();
    }

    void inspect(QWidget& root) {
        static const QRegularExpression raw = raw_key_pattern();
        for (const QString& each : texts_within(root)) {
            if (!seen_.contains(each)) {
                seen_ << each;
                if (const auto match = raw.match(each); match.hasMatch()) {
                    found_ << match.captured() + " in: " + each;
                }
            }
        }
    }
    void inspect_pages() {
        for (const ui::Page* page : pages()) {
            window().show_page(page->objectName());
            settle();
            inspect(window());
        }
    }
    void inspect_next_dialog() {
        on_dialog([this](QWidget& dialog) {
            inspect(dialog);
            dialog.close();
        });
    }
    [[nodiscard]] bool has_seen(const QString& part) const {
        return std::ranges::any_of(seen_, [&](const QString& each) { return each.contains(part); });
    }

private:
    [[nodiscard]] std::vector<const ui::Page*> pages() {
        std::vector<const ui::Page*> list;
        for (const QWidget* widget : window().findChildren<QWidget*>()) {
            if (const auto* page = dynamic_cast<const ui::Page*>(widget)) {
                list.push_back(page);
            }
        }
        return list;
    }

    QSet<QString> seen_;
    QSet<QString> found_;
};

TEST(RawKeyPattern, TellsKeysFromWords) {
    for (const char* raw :
         {"Devices (stack.devices)", "fall_time", "leg", "chopper (default)", "X (igbt)", "Network = rcd"}) {
        EXPECT_TRUE(raw_key_pattern().match(raw).hasMatch()) << raw;
    }
    for (const char* words : {"Inverter leg", "A chopper has a diode.", "E12 (default)", "IGBT"}) {
        EXPECT_FALSE(raw_key_pattern().match(words).hasMatch()) << words;
    }
}

TEST_F(RawKeys, NoneIsShownForAnyNetwork) {
    for (int network = 0; network < std::ssize(networks()); ++network) {
        choose("network", network);
        inspect_pages();
        // Failed checks with their fixes, checks that are not made, and figures of another device.
        const auto before = session().document.mark();
        type("stack.dc_voltage", "3500");
        type("device.continuous_current", "");
        type("device.name", "Mine");
        choose("stack.circuit", 2);
        window().show_page("sheet");
        settle();
        inspect(window());
        session().document.go_back_to(before);
    }
    EXPECT_TRUE(has_seen("Inverter leg") && has_seen("IKW40N120H3 (IGBT)") && has_seen("not checked"));
}

TEST_F(RawKeys, NoneIsShownForBadInput) {
    window().show_page("sweep");
    settle();
    type("sweep_from", "x");
    settle();
    EXPECT_THAT(veil("sweep"), Says("requency"));
    inspect(window());
    type("components.stock_list", put("shelf.csv", "1,2\n3,4\n"));
    inspect(window());

    session().document.undo_stack().setIndex(0);
    open(put("a.toml", content_of(example_path("starter"))));
    session().document.set(*find_field("stack.circuit"), "bridge"); // only a file can hold this
    type("stack.gate_skew", "soon");
    type("stack.devices", "");
    inspect_pages();
    inspect_next_dialog();
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(has_seen("bridge") && has_seen("header row"));
}

TEST_F(RawKeys, NoneIsShownInADialog) {
    type("thermal.resistance", "0.5");
    on_dialog([this](QWidget& picker) {
        inspect(picker);
        QTest::mouseClick(picker.findChild<QWidget*>("save_device"), Qt::LeftButton);
        picker.close();
    });
    inspect_next_dialog();
    press(Qt::Key_L, Qt::ControlModifier);
    answer_with_file(data_path("device.json"));
    inspect_next_dialog();
    press(Qt::Key_I, Qt::ControlModifier);
    answer_with_file(data_path("stock.csv"));
    inspect_next_dialog();
    press(Qt::Key_T, Qt::ControlModifier);
    start();
    inspect_next_dialog();
    press(Qt::Key_N, Qt::ControlModifier);
    EXPECT_TRUE(has_seen("previous device") && has_seen("Stated in the device file") &&
                has_seen("Test conditions"));
}

} // namespace
} // namespace sb::testing
