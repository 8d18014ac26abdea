#pragma once

#include "tests/ui/programs.hpp"
#include "ui/widgets/tab_row.hpp"
#include "ui/window/shell.hpp"

#include <QTest>

namespace sb::testing {

/// The real window, driven by keys and clicks.
class Window : public InFolder {
protected:
    void SetUp() override;
    void TearDown() override;

    void start();
    void activate();
    [[nodiscard]] ui::MainWindow& window() { return shell_->window(); }
    [[nodiscard]] ui::Session& session() { return shell_->session(); }
    [[nodiscard]] QString text() { return QString::fromStdString(session().document.text()); }

    template <class Widget = QWidget>
    [[nodiscard]] Widget& find(const QString& name) {
        auto* found = window().findChild<Widget*>(name);
        return found != nullptr ? *found : throw std::runtime_error("no widget named " + name.toStdString());
    }
    [[nodiscard]] QString shown(const QString& name);
    [[nodiscard]] QString veil(const QString& page);

    /// Replaces a field's text by typing, and leaves the focus in it.
    void type(const QString& name, const QString& keys);
    static void type_into(QWidget& widget, const QString& keys);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void click(const QString& name);
    void click_tool(const QString& action);
    void choose(const QString& combo_box, int index);
    /// The first that contains `part`.
    void click_row(const QString& list, const QString& part);
    /// For looking at: into the folder that STACKBALANCE_PICTURES names, if it is set.
    static void keep_picture(QWidget& widget, const QString& name);
    void open(const QString& file);
    /// Waits for all work in the background.
    void settle();

    /// Runs `action` on the next dialog that opens. They are answered in the order of these calls.
    void on_dialog(std::function<void(QWidget&)> action);
    void answer_with_file(const QString& file);
    void answer_with_button(int standard_button);

    std::unique_ptr<ui::Shell> shell_;

private:
    void answer_dialog();

    QTimer watcher_;
    std::list<std::function<void(QWidget&)>> answers_;
};

} // namespace sb::testing
