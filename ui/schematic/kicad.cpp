#include "ui/schematic/kicad.hpp"

#include "core/model/fields.hpp"
#include "core/networks/network.hpp"
#include "ui/schematic/board_labels.hpp"
#include "ui/schematic/symbols.hpp"
#include "ui/text/wording.hpp"

#include <QRegularExpression>
#include <QTransform>
#include <QUuid>

#include <set>

namespace sb::ui {
namespace {

using Shape = Schematic::Shape;

constexpr double unit_mm = 5.08;
constexpr double border_units = 4.0;

QString millimetres(double units) {
    return QString::number(std::round(units * unit_mm * 1e3) / 1e3 + 0.0, 'g', 9);
}

QString on_sheet(Point point) {
    return millimetres(point.x + border_units) + ' ' + millimetres(point.y + border_units);
}

/// KiCad reads a brace after one of four signs as a variable or as markup.
QString kicad_string(const QString& text) {
    static const QRegularExpression markup(R"(([$~^_])\{)");
    return '"' + without_controls(text).replace('\\', "\\\\").replace('"', "\\\"").replace(markup, "\\1 {") + '"';
}

QString kicad_effects(const QString& more) {
    return "(effects (font (size 1.27 1.27)) " + more + ')';
}

QString symbol_name(Shape shape) {
    constexpr std::array names{"Resistor", "Capacitor", "Inductor", "Diode",  "Zener",      "Suppressor",
                               "IGBT",     "MOSFET",    "Driver",   "Source", "Transformer"};
    return names.at(static_cast<std::size_t>(shape));
}

/// A transformer has a unit for each winding.
QString library_symbol(Shape shape) {
    const Schematic::Symbol upright{shape, {0.0, -1.0}, {0.0, 1.0}};
    const QString name = symbol_name(shape);
    QString text = "    (symbol \"StackBalance:" + name +
                   "\" (pin_numbers hide) (pin_names hide) (in_bom yes) (on_board yes)\n";
    text += "      (property \"Reference\" \"" + name.left(1) + "\" (id 0) (at 3.81 1.27 0) " + kicad_effects("") +
            ")\n";
    text += "      (property \"Value\" \"" + name + "\" (id 1) (at 3.81 -1.27 0) " + kicad_effects("") + ")\n";
    for (int section = 1; section <= (shape == Shape::winding ? 2 : 1); ++section) {
        text += QString("      (symbol \"%1_%2_1\"\n").arg(name).arg(section);
        // Curves are flattened to about a pixel, so they are drawn large.
        for (const QPolygonF& line : symbol_outline(upright).toSubpathPolygons(QTransform::fromScale(40.0, 40.0))) {
            text += "        (polyline (pts";
            for (const QPointF point : line) {
                text += " (xy " + millimetres(point.x() / 40.0) + ' ' + millimetres(-point.y() / 40.0) + ')';
            }
            text += ") (stroke (width 0.2) (type default) (color 0 0 0 0)) (fill (type none)))\n";
        }
        const QStringList numbers = kicad_pins({.shape = shape, .section = section});
        for (qsizetype i = 0; const Point pin : upright.pins()) {
            text +=
                QString("        (pin passive line (at %1 %2 %3) (length 0) (name \"~\" %4) (number \"%5\" %4))\n")
                    .arg(millimetres(pin.x), millimetres(-pin.y),
                         pin.y < 0.0   ? "270"
                         : pin.y > 0.0 ? "90"
                                       : "0",
                         kicad_effects(""), numbers.at(i++));
        }
        text += "      )\n";
    }
    return text + "    )\n";
}

class KicadWriter {
public:
    explicit KicadWriter(const Evaluation& evaluation) : evaluation_(evaluation) {}

    QString written(const BoardSheet& sheet) {
        const Schematic& drawing = sheet.drawing;
        const auto input = [&](const Field<std::string>& field) {
            return kicad_string(qt(evaluation_.design.get(field)));
        };
        text_ = "(kicad_sch (version 20211123) (generator stackbalance)\n  " + identity("sheet") +
                "\n  (paper \"User\" " + millimetres(std::max(drawing.width, 40.0) + 2.0 * border_units) + ' ' +
                millimetres(drawing.height + 2.0 * border_units + 7.0) + ")\n  (title_block (title " +
                input(fields::title) + ") (rev " + input(fields::revision) + ") (comment 1 " +
                kicad_string(say(evaluation_.network->name)) + ") (comment 2 " + input(fields::author) +
                "))\n  (lib_symbols\n";
        std::set<Shape> shapes;
        std::ranges::transform(drawing.symbols, std::inserter(shapes, shapes.end()), &Schematic::Symbol::shape);
        std::ranges::for_each(shapes, [&](Shape shape) { text_ += library_symbol(shape); });
        text_ += "  )\n";
        for (const Point dot : sheet.dots) {
            add("junction (at " + on_sheet(dot) + ") (diameter 0) (color 0 0 0 0)");
        }
        for (const auto& wire : drawing.wires) {
            for (std::size_t i = 1; i < wire.size(); ++i) {
                add("wire (pts (xy " + on_sheet(wire[i - 1]) + ") (xy " + on_sheet(wire[i]) +
                    ")) (stroke (width 0) (type default) (color 0 0 0 0))");
            }
        }
        for (const Schematic::Note& note : drawing.notes) {
            add((note.terminal ? "label " : "text ") + kicad_string(say(note.text)) + " (at " + on_sheet(note.at) +
                (note.terminal ? " 180) " + kicad_effects("(justify right bottom)")
                               : " 0) " + kicad_effects("(justify left bottom)")));
        }
        add("text " + kicad_string(board_remark(evaluation_)) + " (at " + on_sheet({0.0, drawing.height}) + " 0) " +
            kicad_effects("(justify left bottom)"));
        for (std::size_t i = 0; i < drawing.symbols.size(); ++i) {
            add_symbol(drawing.symbols[i], sheet.components[i]);
        }
        return text_ + "  (sheet_instances (path \"/\" (page \"1\")))\n  (symbol_instances\n" + instances_ +
               "  )\n)\n";
    }

private:
    /// A component keeps its identity from one export to the next, by which KiCad finds its footprint again.
    static QString uuid_of(const QString& name) {
        return QUuid::createUuidV5(QUuid(), "StackBalance " + name).toString(QUuid::WithoutBraces);
    }
    static QString identity(const QString& name) { return "(uuid " + uuid_of(name) + ')'; }

    void add(const QString& item) { text_ += "  (" + item + ' ' + identity(QString::number(++items_)) + ")\n"; }

    void add_symbol(const Schematic::Symbol& symbol, const Placed& component) {
        const BoardLabel label = board_label(evaluation_, component);
        const Point middle{symbol.from.x, (symbol.from.y + symbol.to.y) / 2.0};
        const bool turned = symbol.from.y > symbol.to.y;
        const QString reference = qt(component.reference);
        const QString own = reference + ' ' + QString::number(component.section);
        text_ += "  (symbol (lib_id \"StackBalance:" + symbol_name(symbol.shape) + "\") (at " + on_sheet(middle) +
                 (turned ? " 180" : " 0") + ") (unit " + QString::number(component.section) + ") (in_bom " +
                 (component.part != nullptr ? "yes" : "no") + ") (on_board yes) " + identity(own) + '\n';
        const QList<std::pair<QString, QString>> fields =
            QList<std::pair<QString, QString>>{{"Reference", reference},
                                               {"Value", label.value},
                                               {"Footprint", ""},
                                               {"Datasheet", ""},
                                               {"Ratings", label.ratings}} +
            label.fields;
        for (int id = 0; const auto& [name, value] : fields) {
            const Point at{middle.x + (symbol.pins().size() > 2 ? 1.0 : 0.75), middle.y + (id == 0   ? -0.45
                                                                                           : id == 1 ? 0.0
                                                                                                     : 0.45)};
            // KiCad turns a field's alignment with its symbol.
            text_ += "    (property " + kicad_string(name) + ' ' + kicad_string(value) + " (id " +
                     QString::number(id) + ") (at " + on_sheet(at) + " 0) " +
                     kicad_effects(QString(turned ? "(justify right)" : "(justify left)") +
                                   (id < 2 || id == 4 ? "" : " hide")) +
                     ")\n";
            ++id;
        }
        text_ += "  )\n";
        instances_ += "    (path \"/" + uuid_of(own) + "\" (reference " + kicad_string(reference) + ") (unit " +
                      QString::number(component.section) + ") (value " + kicad_string(label.value) +
                      ") (footprint \"\"))\n";
    }

    const Evaluation& evaluation_;
    QString text_;
    QString instances_;
    int items_ = 0;
};

} // namespace

QStringList kicad_pins(const Placed& component) {
    // As in KiCad's own library: a cathode is pin 1, and a switch has its gate, collector and emitter in that
    // order.
    if (component.shape == Shape::igbt || component.shape == Shape::mosfet) {
        return {"2", "3", "1"};
    }
    return component.shape == Shape::diode || component.shape == Shape::zener ? QStringList{"2", "1"}
           : component.section == 2                                           ? QStringList{"3", "4"}
                                                                              : QStringList{"1", "2"};
}

QByteArray kicad_schematic(const Evaluation& evaluation, const BoardSheet& sheet) {
    return KicadWriter(evaluation).written(sheet).toUtf8();
}

} // namespace sb::ui
