#include "ui/tables/recommendation_table.hpp"

#include "core/model/fields.hpp"
#include "ui/tables/study_tables.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {

Table recommendation_table(const Recommendation& recommendation) {
    Table table{{Ui::tr("Devices"), Ui::tr("Network"), Ui::tr("Total loss"), Ui::tr("Part count"),
                 Ui::tr("Peak voltage"), Ui::tr("Voltage margin"), Ui::tr("Simulated peak"), Ui::tr("Verdict")}};
    for (const Proposal& each : recommendation.ranked) {
        const Evaluation& evaluation = each.evaluation;
        const Status outcome = each.verdict == Alternative::Verdict::verified ? Status::pass : Status::fail;
        const auto peak = each.simulated_peak();
        table.rows.push_back({QString::number(evaluation.design.get(fields::devices)) + " × " +
                                  qt(evaluation.design.get(fields::device_name)),
                              say(evaluation.network->name),
                              {evaluation.total_loss(), 3},
                              count(evaluation.component_count()),
                              {evaluation.peak_voltage},
                              margin_text(each.voltage_check()),
                              each.verdict == Alternative::Verdict::not_simulated
                                  ? Cell()
                                  : Cell(status_sign(outcome) + ' ' + (peak ? spell(*peak) : QString()), outcome),
                              named_findings(evaluation)});
    }
    return table;
}

QString proposal_details(const Proposal& proposal) {
    const Evaluation& evaluation = proposal.evaluation;
    QStringList assumed;
    for (const Assumption& each : proposal.assumed) {
        if (!each.field->key.starts_with("spread.")) {
            assumed << say(each.field->label) + ' ' + spell(each.value);
        }
    }
    for (const Typical& each : typical_in_use(evaluation)) {
        if (each.field->table() == "stack") {
            assumed << say(each.field->label) + ' ' + spell(each.value);
        }
    }
    QStringList lines{Ui::tr("Assumed, and marked as such in the design: %1.").arg(assumed.join("; "))};
    if (!proposal.objection.empty()) {
        lines << status_sign(Status::fail) + ' ' + say(proposal.objection);
    }
    for (const Check& check : evaluation.checks) {
        if (check.status != Status::pass) {
            lines << status_sign(check.status) + ' ' + say(check);
        }
    }
    for (const Unchecked& each : evaluation.unchecked) {
        lines << QChar(unchecked_sign) + (' ' + say(each));
    }
    for (const Part& part : evaluation.parts) {
        if (part.quantity > 0 && std::ranges::count(part.build.pieces, Origin::specification, &Piece::origin) > 0) {
            lines
                << Ui::tr(
                       "No catalogue family meets the requirements of %1, so only the required ratings are given.")
                       .arg(qt(part.name));
        }
    }
    return lines.join('\n');
}

} // namespace sb::ui
