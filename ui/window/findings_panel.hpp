#pragma once

#include "ui/widgets/tab_row.hpp"

#include <QSplitter>

namespace sb::ui {

/// The checks and the parts: side by side where there is room for both, and else as two tabs.
class FindingsPanel : public QWidget {
public:
    /// `both` holds the parts and then the checks.
    explicit FindingsPanel(QSplitter* both);

    /// Brings the half that holds this widget to the front.
    void reveal(const QWidget& widget);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();

    TabRow* tabs_ = new TabRow("findings_tabs");
    QSplitter* both_;
};

} // namespace sb::ui
