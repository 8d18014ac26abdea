#include "ui/window/appearance.hpp"

#include "ui/widgets/colours.hpp"

#include <QApplication>
#include <QToolTip>

namespace sb::ui {
namespace {

QPalette made_from(QColor window, QColor base, QColor button, QColor text, QColor disabled) {
    QPalette palette(button, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, disabled);
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::Highlight, QColor(0x1A6FC4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, Colours(palette).accent());
    palette.setColor(QPalette::PlaceholderText, Colours(palette).faint());
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, disabled);
    return palette;
}

} // namespace

void set_appearance(const QString& appearance) {
    static const QPalette desktop = QApplication::palette();
    const QPalette palette = appearance == "dark"    ? made_from(0x1E1F22, 0x2F3237, 0x3A3D42, 0xE6E7EA, 0x75787E)
                             : appearance == "light" ? made_from(0xF1F2F4, 0xFFFFFF, 0xEDEEF0, 0x1B1C1E, 0xA6A9AE)
                                                     : desktop;
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace sb::ui
