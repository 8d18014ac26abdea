#include "ui/text/findings_wording.hpp"

#include "core/networks/registry.hpp"
#include "ui/text/wording.hpp"

#include <QStringList>

namespace sb::ui {

QString verdict(const Evaluation& evaluation) {
    return verdict(evaluation.checks, evaluation.unchecked.size());
}

QString needs(const Unchecked& unchecked) {
    QStringList labels;
    for (const FieldSpec* field : unchecked.missing) {
        labels << say(field->label);
    }
    return Ui::tr("It needs: %1.").arg(labels.join(", "));
}

QString say(const Unchecked& unchecked) {
    return say(unchecked.title) + ": " + Ui::tr("not checked") + ". " + needs(unchecked);
}

QString origin_of(const Typical& typical) {
    if (!typical.most) {
        return Ui::tr("typical");
    }
    return typical.most->value > 0.0 ? Ui::tr("typical; the design tolerates up to %1").arg(spell(*typical.most, 3))
                                     : Ui::tr("typical; the design exceeds its limit even without it");
}

QString say(const Typical& typical) {
    return say(typical.field->label) + ": " + spell(typical.value) + " (" + origin_of(typical) + ')';
}

std::vector<Typical> typical_in_use(const Evaluation& evaluation) {
    std::vector<Typical> list;
    for (const FieldSpec* field : used_fields(*evaluation.network, evaluation.design)) {
        if (const Typical* found = evaluation.find_typical(*field)) {
            list.push_back(*found);
        }
    }
    std::ranges::stable_partition(list, [](const Typical& each) { return each.most.has_value(); });
    return list;
}

QString budget_summary(const Evaluation& evaluation) {
    QString sum;
    for (const CauseInfo& each : cause_table) {
        const Voltage part = evaluation.budget[each.cause];
        if (abs(part) >= 5e-4 * evaluation.peak_voltage) {
            sum += (sum.isEmpty()      ? ""
                    : part < Voltage{} ? " − "
                                       : " + ") +
                   spell(abs(part), each.cause == Cause::share ? 4 : 3) + " (" + say(each.label) + ')';
        }
    }
    return Ui::tr("Worst device voltage: %1 = %2.").arg(spell(evaluation.peak_voltage), sum);
}

QString say(const OperatingPoint& point) {
    return say(point.in(Text::tr("{0}, {1}, {2}, duty cycle {3}")));
}

} // namespace sb::ui
