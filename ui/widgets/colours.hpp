#pragma once

#include "core/model/check.hpp"

#include <QColor>
#include <QFont>
#include <QPalette>

#include <array>

namespace sb::ui {

/// The colours of drawings, on a light or a dark ground. Green, amber and red always mean a verdict.
struct Colours {
    QColor ground = Qt::white;
    QColor ink = Qt::black;
    bool dark = false;

    /// The default is for paper.
    Colours() = default;
    explicit Colours(const QPalette& palette)
        : ground(palette.color(QPalette::Active, QPalette::Base)),
          ink(palette.color(QPalette::Active, QPalette::Text)), dark(ground.lightness() < 128) {}

    [[nodiscard]] QColor faint() const { return dark ? QColor(0xA0A4AB) : QColor(0x5F6368); }
    [[nodiscard]] QColor grid() const { return dark ? QColor(0x464A51) : QColor(0xE3E5E8); }
    [[nodiscard]] QColor region(Status status) const {
        return {status == Status::pass ? (dark ? 0x2C5A3EU : 0xC4E8CDU) : dark ? 0x544622U : 0xFDF0CEU};
    }
    [[nodiscard]] QColor accent() const { return line(0); }
    [[nodiscard]] QColor of(Status status) const {
        constexpr std::array<QRgb, 6> colours{0x1B7F3B, 0x9A5B00, 0xC5221F, 0x6FD08C, 0xF5B94A, 0xFF8A80};
        return {colours.at(static_cast<std::size_t>(status) + (dark ? 3 : 0))};
    }
    [[nodiscard]] QColor line(std::size_t index) const {
        constexpr std::array<QRgb, 6> on_light{0x0B63B6, 0x8E44AD, 0x1BA3D8, 0x37474F, 0xD64FB4, 0x8A8FD8};
        constexpr std::array<QRgb, 6> on_dark{0x6CB4FF, 0xCF9BF0, 0x5FD8E6, 0xC5D0D6, 0xFF8FE0, 0x8A8FD8};
        return {(dark ? on_dark : on_light).at(index % on_light.size())};
    }
};

/// The font of drawings and of the report. Sized in pixels and unhinted, it is the same on any screen.
[[nodiscard]] inline QFont drawing_font(int pixels, bool bold = false) {
    QFont font("DejaVu Sans");
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Without ligatures, a search in the PDF finds words such as "off".
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
    return font;
}

} // namespace sb::ui
