#pragma once

#include "core/model/check.hpp"
#include "ui/widgets/symbol_text.hpp"

#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QWheelEvent>

/// Small widgets that several panels use. All of them show text as plain text.
namespace sb::ui {

/// Text that never widens the window, and lays it out anew only when it needs another line. Beyond three lines it
/// is cut short, with the whole text as its tip.
class ShortLabel : public QLabel {
public:
    explicit ShortLabel(QWidget* parent = nullptr);
    void show_text(const QString& text);
    [[nodiscard]] const QString& full_text() const { return text_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QString text_;
};

/// Too narrow for two views side by side.
[[nodiscard]] bool is_narrow(const QWidget& widget);
/// The room that `text` takes when wrapped to `width`. Shaping text is much of an edit's time, so it is remembered.
[[nodiscard]] QSize wrapped_size(const QFont& font, const QString& text, int width);

[[nodiscard]] QLabel* wrapping_label(const QString& text = {}, const QString& object_name = {});
[[nodiscard]] QLabel* heading_label(const QString& text);

/// A label in the colour of a status, which follows the palette.
class StatusLabel : public SymbolLabel {
public:
    StatusLabel();
    /// An empty text hides it.
    void show_status(const QString& text, std::optional<Status> status);

protected:
    bool event(QEvent* event) override;

private:
    void recolour();
    std::optional<Status> status_;
};

/// Scrolling a form must not change a choice that passes under the pointer.
class StillComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Qt's own box would take a file's or a device's name for HTML.
class PlainMessageBox : public QMessageBox {
public:
    PlainMessageBox(Icon icon, const QString& title, const QString& text, StandardButtons buttons, QWidget* parent);
};

void show_error(QWidget* parent, const QString& title, const QString& text);
/// Asks for a file to write, starting from `suggestion`. Empty if the user cancels.
[[nodiscard]] QString ask_for_output(QWidget* parent, const QString& title, const QString& suggestion,
                                     const QStringList& filters);

} // namespace sb::ui
