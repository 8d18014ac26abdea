#include "ui/schematic/board_labels.hpp"

#include "core/model/fields.hpp"
#include "core/stack/stack.hpp"
#include "ui/tables/bom_table.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {

BoardLabel board_label(const Evaluation& evaluation, const Placed& component) {
    if (component.part == nullptr) {
        const Stack s(evaluation.design);
        const QString value = component.shape == Schematic::Shape::driver
                                  ? spell(s.on_voltage) + " / " + spell(s.off_voltage)
                                  : spell(s.gate_resistance);
        return {
            value, {}, {{"Description", Ui::tr("Of the gate driver, which the bill of materials does not list")}}};
    }
    const Row row = bom_row(*component.part, *component.piece);
    QStringList ratings{row[bom_voltage_rating].text, row[bom_power_rating].text};
    ratings.removeAll(QString());
    const QString value = row[bom_value].text.isEmpty()
                              ? (row[bom_part_number].text.isEmpty() ? row[bom_family].text.section(' ', -1)
                                                                     : row[bom_part_number].text)
                              : row[bom_value].text;
    BoardLabel label{component.piece->origin == Origin::specification && row[bom_value].text.isEmpty()
                         ? qt(component.part->name)
                         : value,
                     ratings.join(", ")};
    // The names of fields are for programs too, and so are not translated.
    for (const auto& [name, column] : {std::pair("Description", bom_description),
                                       {"Tolerance", bom_tolerance},
                                       {"Voltage", bom_voltage_rating},
                                       {"Power", bom_power_rating},
                                       {"Family", bom_family},
                                       {"Manufacturer", bom_manufacturer},
                                       {"MPN", bom_part_number},
                                       {"Unconfirmed", bom_unconfirmed}}) {
        if (!row[column].text.isEmpty()) {
            label.fields.emplace_back(name, row[column].text);
        }
    }
    return label;
}

QString board_remark(const Evaluation& evaluation) {
    return Ui::tr("Equal labels are joined. The stack switches between N%1 and N0; any LINK is the positive rail.")
               .arg(evaluation.design.get(fields::devices)) +
           ' ' + verdict(evaluation).mid(2) + '.';
}

} // namespace sb::ui
