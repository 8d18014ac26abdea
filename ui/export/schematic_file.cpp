#include "ui/export/schematic_file.hpp"

#include "core/model/fields.hpp"
#include "core/networks/network.hpp"
#include "ui/export/output_file.hpp"
#include "ui/schematic/board_labels.hpp"
#include "ui/schematic/kicad.hpp"
#include "ui/schematic/symbols.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace sb::ui {
namespace {

constexpr double sheet_pixels = 30.0;
constexpr QPointF sheet_corner(30.0, 70.0);

QSize picture_size(const BoardSheet& sheet) {
    return (QSizeF(std::max(sheet.drawing.width, 30.0), sheet.drawing.height + 1.0) * sheet_pixels +
            QSizeF(2.0 * sheet_corner.x(), sheet_corner.y()))
        .toSize();
}

void paint_board(QPainter& painter, const Evaluation& evaluation, const BoardSheet& sheet) {
    const auto at = [](Point point) { return QPointF(point.x, point.y) * sheet_pixels + sheet_corner; };
    const auto write = [&](QPointF start, const QString& text, const QFont& font) {
        painter.setFont(font);
        painter.drawText(start, without_controls(text));
    };
    painter.fillRect(QRect({}, picture_size(sheet)), Qt::white);
    painter.setPen(QPen(Qt::black, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const QString title = qt(evaluation.design.get(fields::title));
    write({sheet_corner.x(), 34.0}, title.isEmpty() ? say(evaluation.network->name) : title,
          drawing_font(20, true));
    write({sheet_corner.x(), 56.0}, board_remark(evaluation), drawing_font(12));
    for (const auto& wire : sheet.drawing.wires) {
        QPolygonF points;
        std::ranges::transform(wire, std::back_inserter(points), at);
        painter.drawPolyline(points);
    }
    for (const Schematic::Note& note : sheet.drawing.notes) {
        const QFont font = drawing_font(note.terminal ? 11 : 14, true);
        const QString text = say(note.text);
        write(at(note.at) + QPointF(note.terminal ? -QFontMetricsF(font).horizontalAdvance(text) - 5.0 : 0.0, 4.0),
              text, font);
    }
    for (std::size_t i = 0; i < sheet.components.size(); ++i) {
        const Schematic::Symbol& symbol = sheet.drawing.symbols[i];
        const Placed& component = sheet.components[i];
        painter.drawPath(
            QTransform::fromScale(sheet_pixels, sheet_pixels).map(symbol_outline(symbol)).translated(sheet_corner));
        const BoardLabel label = board_label(evaluation, component);
        const QPointF start =
            at({symbol.from.x + (symbol.pins().size() > 2 ? 1.0 : 0.7), (symbol.from.y + symbol.to.y) / 2.0});
        write(start + QPointF(0.0, -9.0),
              qt(component.reference) +
                  (symbol.shape == Schematic::Shape::winding ? QString(" (%1)").arg(component.section) : QString()),
              drawing_font(11, true));
        write(start + QPointF(0.0, 4.0), label.value.left(22), drawing_font(11));
        write(start + QPointF(0.0, 16.0), label.ratings, drawing_font(10));
    }
    painter.setBrush(Qt::black);
    for (const Point dot : sheet.dots) {
        painter.drawEllipse(at(dot), 2.4, 2.4);
    }
}

} // namespace

Result<void> write_schematic(const Evaluation& evaluation, const BoardSheet& sheet, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "kicad_sch") {
        return write_file(path, kicad_schematic(evaluation, sheet));
    }
    if (ending != "svg" && ending != "pdf") {
        return bad_input(Text::tr("The name of a schematic must end in .kicad_sch, .svg or .pdf."),
                         path.toStdString());
    }
    return write_file(path, [&](QIODevice& file) -> Result<void> {
        const auto paint_on = [&](QPaintDevice& device) {
            QPainter painter(&device);
            paint_board(painter, evaluation, sheet);
        };
        if (ending == "svg") {
            QSvgGenerator picture;
            picture.setOutputDevice(&file);
            picture.setResolution(96);
            picture.setSize(picture_size(sheet));
            picture.setViewBox(QRect({}, picture_size(sheet)));
            paint_on(picture);
        } else {
            QPdfWriter document(&file);
            document.setResolution(96);
            document.setPageLayout(
                {QPageSize(picture_size(sheet) * 72 / 96, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
            paint_on(document);
        }
        return {};
    });
}

} // namespace sb::ui
