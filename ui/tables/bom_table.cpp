#include "ui/tables/bom_table.hpp"

#include "core/model/fields.hpp"
#include "core/units/format.hpp"
#include "ui/text/parts_wording.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {
namespace {

/// A spreadsheet cell holds 32767 characters, so a longer list of references continues in another row.
constexpr qsizetype most_references = 2500;

/// a, b, …, z, aa, ab, …
QString letters(int index) {
    return (index >= 26 ? letters(index / 26 - 1) : QString()) + QChar('a' + index % 26);
}

QStringList references(const Part& part, int first_component, int components) {
    QStringList list;
    for (int copy = 0; copy < part.quantity; ++copy) {
        const QString reference = qt(part.reference).replace('#', QString::number(part.first_number + copy));
        for (int i = 0; i < components; ++i) {
            list << (part.build.component_count() > 1 ? reference + letters(first_component + i) : reference);
        }
    }
    return list;
}

template <class Q>
Cell unless_zero(Q quantity) {
    return quantity > Q{} ? Cell(quantity, 4) : Cell();
}

Cell price(std::optional<double> each, double pieces) {
    return each ? Cell(plain(round_to_digits(*each * pieces, 12)), 12) : Cell();
}

Row piece_row(const Part& part, const Piece& piece, const QStringList& names, int stacks) {
    const QString built = wiring(part);
    const double quantity = static_cast<double>(names.size()) * stacks;
    return {names.join(", "),
            count(quantity),
            piece.value ? spell(*piece.value) : qt(part.type_name),
            piece.value ? Cell(percent(piece.tolerance)) : Cell(),
            unless_zero(piece.voltage_rating.value_or(Voltage{})),
            unless_zero(piece.power_rating.value_or(Power{})),
            say(part.description) +
                (built.isEmpty() ? "" : "; " + Ui::tr("each %1 is %2").arg(qt(part.name), built)),
            unless_zero(piece.stress.voltage),
            unless_zero(piece.stress.nominal_power),
            unless_zero(piece.stress.power),
            unless_zero(piece.stress.peak_current),
            unless_zero(piece.stress.rms_current),
            unless_zero(piece.stress.pulse_energy),
            qt(piece.manufacturer),
            qt(piece.part_number),
            price(piece.price, 1.0),
            price(piece.price, quantity),
            count(names.size())};
}

} // namespace

Table bom_table(const Evaluation& evaluation) {
    Table table{{Ui::tr("Reference"), Ui::tr("Quantity"), Ui::tr("Value"), Ui::tr("Tolerance"),
                 Ui::tr("Voltage rating"), Ui::tr("Power rating"), Ui::tr("Description"), Ui::tr("Peak voltage"),
                 Ui::tr("Nominal power"), Ui::tr("Worst power"), Ui::tr("Peak current"), Ui::tr("RMS current"),
                 Ui::tr("Pulse energy"), Ui::tr("Manufacturer"), Ui::tr("Part number"), Ui::tr("Unit price"),
                 Ui::tr("Total price"), Ui::tr("Per stack")}};
    const int stacks = evaluation.design.get(fields::stacks);
    for (const Part& part : evaluation.parts) {
        int first_component = 0;
        for (const Piece& piece : part.build.pieces) {
            const QStringList names = references(part, first_component, piece.count);
            for (qsizetype from = 0; from < names.size(); from += most_references) {
                table.rows.push_back(piece_row(part, piece, names.mid(from, most_references), stacks));
            }
            first_component += piece.count;
        }
    }
    return table;
}

} // namespace sb::ui
