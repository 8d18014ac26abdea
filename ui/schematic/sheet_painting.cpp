#include "ui/schematic/sheet_painting.hpp"

#include "core/model/fields.hpp"
#include "core/networks/network.hpp"
#include "ui/schematic/board_labels.hpp"
#include "ui/schematic/symbols.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"

#include <QDate>

namespace sb::ui {
namespace {

constexpr double sheet_mm = sheet_dots_per_inch / 25.4;
constexpr double sheet_unit = sheet_unit_mm * sheet_mm;

QPointF sheet_pixel(Point point) {
    return {point.x * sheet_unit, point.y * sheet_unit};
}

class SheetPainter {
public:
    SheetPainter(QPainter& painter, const Evaluation& evaluation, const Board& board,
                 const std::vector<std::size_t>& pages, std::size_t page)
        : painter_(painter), evaluation_(evaluation), board_(board), pages_(pages), index_(pages.at(page)),
          sheet_(board.sheets[index_]) {}

    void paint() {
        const QRectF paper({}, sheet_size(sheet_.format));
        const QRectF frame = paper.adjusted(12.0 * sheet_mm, 12.0 * sheet_mm, -12.0 * sheet_mm, -12.0 * sheet_mm);
        painter_.fillRect(paper, Qt::white);
        paint_frame(frame);
        paint_title_block(frame);

        // A small drawing is enlarged, for larger lettering.
        const Point room = sheet_.format.room;
        const Schematic& drawing = sheet_.drawing;
        const double scale = std::min({1.5, room.x / drawing.width, room.y / drawing.height});
        painter_.translate(sheet_pixel({sheet_corner.x + (room.x - scale * drawing.width) / 2.0,
                                        sheet_corner.y + (room.y - scale * drawing.height) / 2.0}));
        painter_.scale(scale, scale);
        paint_context();
        paint_circuit();
    }

private:
    void use_pen(double width, const QColor& colour = Qt::black, Qt::PenStyle style = Qt::SolidLine) {
        painter_.setPen(QPen(colour, width, style, Qt::RoundCap, Qt::RoundJoin));
    }

    /// `at` is the middle of the line, at its left end for a `shift` of 0 and at its right end for 1. Text that is
    /// too wide is set smaller, and then cut.
    void write(QPointF at, const QString& text, QFont font, double shift = 0.0, double width = 1e4) {
        const QString line = without_controls(text);
        for (int steps = font.pixelSize() / 3; steps > 0 && QFontMetricsF(font).horizontalAdvance(line) > width;
             --steps) {
            font.setPixelSize(font.pixelSize() - 1);
        }
        const QFontMetricsF metrics(font);
        const QString shown = metrics.elidedText(line, Qt::ElideRight, width + 1.0);
        painter_.setFont(font);
        painter_.drawText(at + QPointF(-shift * metrics.horizontalAdvance(shown), 0.36 * font.pixelSize()), shown);
    }

    void paint_lines(const std::vector<std::vector<Point>>& lines) {
        for (const auto& line : lines) {
            QPolygonF points;
            std::ranges::transform(line, std::back_inserter(points), sheet_pixel);
            painter_.drawPolyline(points);
        }
    }

    void paint_drawing(const Schematic& drawing, const std::vector<Point>& dots) {
        paint_lines(drawing.wires);
        for (const Schematic::Symbol& symbol : drawing.symbols) {
            painter_.drawPath(QTransform::fromScale(sheet_unit, sheet_unit).map(detached_outline(symbol)));
        }
        painter_.setBrush(painter_.pen().color());
        for (const Point dot : dots) {
            painter_.drawEllipse(sheet_pixel(dot), 2.2, 2.2);
        }
        painter_.setBrush(Qt::NoBrush);
    }

    /// With zones of about 50 mm, as in ISO 5457.
    void paint_frame(const QRectF& frame) {
        constexpr double band = 4.0 * sheet_mm;
        use_pen(2.5);
        painter_.drawRect(frame);
        use_pen(0.8);
        painter_.drawRect(frame.adjusted(-band, -band, band, band));
        const int columns = qRound(sheet_.format.millimetres.x / 50.0);
        const int rows = qRound(sheet_.format.millimetres.y / 50.0);
        const QSizeF zone(frame.width() / columns, frame.height() / rows);
        for (int i = 0; i < columns; ++i) {
            const double x = frame.left() + i * zone.width();
            for (const double y : {frame.top() - band, frame.bottom()}) {
                painter_.drawLine(QLineF(x, y, x, i > 0 ? y + band : y));
                write({x + zone.width() / 2.0, y + band / 2.0}, QString::number(i + 1), drawing_font(13), 0.5);
            }
        }
        for (int i = 0; i < rows; ++i) {
            const double y = frame.top() + i * zone.height();
            for (const double x : {frame.left() - band, frame.right()}) {
                painter_.drawLine(QLineF(x, y, i > 0 ? x + band : x, y));
                write({x + band / 2.0, y + zone.height() / 2.0}, QChar('A' + i), drawing_font(13), 0.5);
            }
        }
    }

    /// Of the sheet itself, or else of its original.
    [[nodiscard]] qsizetype page_number(std::size_t sheet) const {
        const std::size_t shown = std::ranges::binary_search(pages_, sheet) ? sheet : board_.sheets[sheet].original;
        return std::ranges::lower_bound(pages_, shown) - pages_.begin() + 1;
    }

    /// With the titles of the sheets above it, but for the overview.
    [[nodiscard]] QString full_title() const {
        QStringList titles{say(sheet_.title)};
        for (std::size_t above = sheet_.parent; above != 0; above = board_.sheets[above].parent) {
            titles.prepend(say(board_.sheets[above].title));
        }
        return titles.join(" / ");
    }

    void paint_title_block(const QRectF& frame) {
        const QPointF corner = frame.bottomRight() - QPointF(120.0, 30.0) * sheet_mm;
        const auto field = [&](QRectF millimetres, const QString& name, const QString& text, bool large = false) {
            const QRectF box(corner + millimetres.topLeft() * sheet_mm, millimetres.size() * sheet_mm);
            use_pen(0.8);
            painter_.drawRect(box);
            write(box.topLeft() + QPointF(1.5, 6.6) * sheet_mm, text, drawing_font(large ? 21 : 16, large), 0.0,
                  box.width() - 3.0 * sheet_mm);
            use_pen(0.8, Colours().faint());
            write(box.topLeft() + QPointF(1.5, 2.2) * sheet_mm, name, drawing_font(11), 0.0,
                  box.width() - 3.0 * sheet_mm);
        };
        const Design& design = evaluation_.design;
        field({0, 0, 120, 10}, Ui::tr("Title"), board_title(evaluation_), true);
        field({0, 10, 68, 10}, Ui::tr("Network"), say(evaluation_.network->name));
        field({68, 10, 52, 10}, Ui::tr("Contents"), full_title());
        field({0, 20, 42, 10}, Ui::tr("Author"), qt(design.get(fields::author)));
        field({42, 20, 26, 10}, Ui::tr("Date"), QDate::currentDate().toString(Qt::ISODate));
        field({68, 20, 18, 10}, Ui::tr("Revision"), qt(design.get(fields::revision)));
        field({86, 20, 34, 10}, qt(sheet_.format.name) + " · StackBalance " STACKBALANCE_VERSION,
              Ui::tr("Sheet %1 of %2").arg(page_number(index_)).arg(pages_.size()));
        use_pen(2.5);
        painter_.drawRect(QRectF(corner, frame.bottomRight()));

        QStringList remarks = sheet_remarks(evaluation_, board_, index_);
        const auto copies = std::ranges::count(board_.sheets, index_, &BoardSheet::original);
        if (copies > 1 && pages_.size() < board_.sheets.size()) {
            remarks
                << Ui::tr("This circuit is fitted %1 times. The references are those of the first.").arg(copies);
        }
        QPointF line(frame.left() + 3.0 * sheet_mm,
                     frame.bottom() - 4.0 * sheet_mm * static_cast<double>(remarks.size()));
        for (const QString& remark : remarks) {
            write(line, remark, drawing_font(14), 0.0, corner.x() - line.x() - 3.0 * sheet_mm);
            line.ry() += 4.0 * sheet_mm;
        }
    }

    void paint_context() {
        const Schematic& context = sheet_.context;
        use_pen(1.2, Colours().faint(), Qt::DashLine);
        paint_lines(context.marks);
        use_pen(1.2, Colours().faint());
        paint_drawing(context, context.junctions());
        for (const Schematic::Note& note : context.notes) {
            const bool heading = note.at.y < 1.0;
            use_pen(1.2, heading ? QColor(Qt::black) : Colours().faint());
            write(sheet_pixel(note.at), say(note.text), drawing_font(heading ? 14 : 11, heading),
                  note.side == Schematic::Side::none ? 0.5 : 0.0);
        }
    }

    void paint_circuit() {
        use_pen(1.2);
        paint_drawing(sheet_.drawing, sheet_.dots);
        for (std::size_t i = 0; i < sheet_.components.size(); ++i) {
            paint_label(sheet_.drawing.symbols[i], sheet_.components[i]);
        }
        for (const SheetBlock& block : sheet_.blocks) {
            paint_block(block);
        }
        use_pen(1.2, Colours().accent());
        for (const SheetPort& label : sheet_.labels) {
            write(sheet_pixel(label.at) + QPointF(6.0, 0.0), qt(label.name), drawing_font(11, true));
        }
        for (const SheetPort& port : sheet_.ports) {
            const QPointF at = sheet_pixel(port.at);
            const bool left = port.side == Schematic::Side::left;
            painter_.setBrush(Qt::white);
            painter_.drawEllipse(at, 3.2, 3.2);
            // The nets inside a string have no names.
            const QString net = port.net.starts_with('~') ? QString() : " (" + qt(port.net) + ')';
            write(at + QPointF(left ? -8.0 : 8.0, 0.0), qt(port.name) + net, drawing_font(11, true),
                  left ? 1.0 : 0.0);
        }
    }

    void paint_label(const Schematic::Symbol& symbol, const Placed& component) {
        const BoardLabel label = board_label(evaluation_, component);
        const LabelPlaces places = label_places(symbol);
        const double shift = places.centred ? 0.5 : 0.0;
        const QString winding =
            symbol.shape == Schematic::Shape::winding ? QString(" (%1)").arg(component.section) : QString();
        write(sheet_pixel(places.lines[0]), qt(component.reference) + winding, drawing_font(11, true), shift);
        write(sheet_pixel(places.lines[1]),
              label.value + (label.tolerance.isEmpty() ? QString() : " ±" + label.tolerance), drawing_font(11),
              shift, 5.5 * sheet_unit);
        write(sheet_pixel(places.lines[2]), label.ratings, drawing_font(10), shift);
    }

    void paint_block(const SheetBlock& block) {
        const QRectF box(sheet_pixel(block.corner), QSizeF(block.size.x, block.size.y) * sheet_unit);
        use_pen(1.8);
        painter_.drawRect(box);
        write(box.center() - QPointF(0.0, 7.0), say(board_.sheets[block.sheet].title), drawing_font(13, true), 0.5);
        write(box.center() + QPointF(0.0, 8.0), Ui::tr("Sheet %1").arg(page_number(block.sheet)), drawing_font(11),
              0.5);
        for (const SheetPort& pin : block.pins) {
            const QPointF inward = pin.side == Schematic::Side::above ? QPointF(0.0, 9.0)
                                   : pin.side == Schematic::Side::below
                                       ? QPointF(0.0, -9.0)
                                       : QPointF(pin.side == Schematic::Side::left ? 9.0 : -9.0, 0.0);
            write(sheet_pixel(pin.at) + inward, qt(pin.name), drawing_font(10), 0.5);
        }
    }

    QPainter& painter_;
    const Evaluation& evaluation_;
    const Board& board_;
    const std::vector<std::size_t>& pages_;
    std::size_t index_;
    const BoardSheet& sheet_;
};

} // namespace

QSizeF sheet_size(const SheetFormat& format) {
    return QSizeF(format.millimetres.x, format.millimetres.y) * sheet_mm;
}

void paint_sheet(QPainter& painter, const Evaluation& evaluation, const Board& board,
                 const std::vector<std::size_t>& pages, std::size_t page) {
    painter.save();
    SheetPainter(painter, evaluation, board, pages, page).paint();
    painter.restore();
}

} // namespace sb::ui
