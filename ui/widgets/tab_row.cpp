#include "ui/widgets/tab_row.hpp"

#include "ui/widgets/colours.hpp"
#include "ui/widgets/flow_layout.hpp"

#include <QPainter>

namespace sb::ui {
namespace {

class TabButton : public QAbstractButton {
public:
    [[nodiscard]] QSize sizeHint() const override { return fontMetrics().size(0, text()) + QSize(16, 10); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const Colours colours(palette());
        if (isChecked() || underMouse()) {
            painter.fillRect(rect(), colours.ground);
        }
        painter.fillRect(0, height() - (isChecked() ? 3 : 1), width(), 3,
                         isChecked() ? colours.accent() : colours.faint().lighter(colours.dark ? 60 : 190));
        QFont shown = font();
        shown.setUnderline(hasFocus());
        painter.setFont(shown);
        painter.setPen(isChecked() ? colours.accent() : colours.ink);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

} // namespace

TabRow::TabRow(const QString& object_name) {
    setObjectName(object_name);
    setLayout(new FlowLayout(0));
    connect(&tabs_, &QButtonGroup::idToggled, this, [this](int index, bool checked) {
        if (checked) {
            Q_EMIT chosen(index);
        }
    });
}

void TabRow::add_tab(const QString& title) {
    auto* button = new TabButton;
    button->setText(title);
    button->setCheckable(true);
    button->setChecked(count() == 0);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAttribute(Qt::WA_Hover);
    tabs_.addButton(button, count());
    layout()->addWidget(button);
}

void TabRow::clear() {
    qDeleteAll(tabs_.buttons());
}

} // namespace sb::ui
