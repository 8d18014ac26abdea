#pragma once

#include <QWidget>

namespace sb::ui {

/// One line of plain text, condensed a little or else elided to fit. Its size never depends on the text.
class LineLabel : public QWidget {
public:
    explicit LineLabel(const QString& object_name = {});

    /// Without a `tip`, the tooltip is the whole text. Any `brief` text replaces a text that would be elided.
    void show_text(const QString& text, const QString& tip = {}, const QString& brief = {});
    [[nodiscard]] const QString& full_text() const { return text_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString text_;
    QString tip_;
    QString brief_;
};

} // namespace sb::ui
