#include "ui/text/range_wording.hpp"

#include "ui/text/wording.hpp"

#include <QStringList>

namespace sb::ui {
namespace {

QString spelled(const std::optional<Allowed>& allowed) {
    if (!allowed) {
        return Ui::tr("none");
    }
    if (allowed->min && allowed->max) {
        return spell(*allowed->min) + " … " + spell(*allowed->max);
    }
    return allowed->min ? "≥ " + spell(*allowed->min) : allowed->max ? "≤ " + spell(*allowed->max) : Ui::tr("any");
}

QString spelled(const PartLimit& limit) {
    const QString form = limit.severity == Status::fail
                             ? (limit.upper ? Ui::tr("Max %1: %2") : Ui::tr("Min %1: %2"))
                         : limit.upper ? Ui::tr("Warns above %1: %2")
                                       : Ui::tr("Warns below %1: %2");
    return form.arg(spell(limit.value), say(limit.cause));
}

} // namespace

QString allowed_range(const PartRange* range) {
    return range != nullptr ? spelled(range->allowed) : QString();
}

QString clear_range(const PartRange* range) {
    return range != nullptr ? spelled(range->clear) : QString();
}

QString governing_limits(const PartRange* range) {
    QStringList ends;
    for (const PartLimit& limit : range != nullptr ? range->limits : std::vector<PartLimit>{}) {
        if (limit.severity == Status::fail && (limit.governs || !range->allowed)) {
            ends << spelled(limit) + '.';
        }
    }
    return ends.join(' ');
}

QString listed_limits(const PartRange* range) {
    QStringList lines;
    for (const PartLimit& limit : range != nullptr ? range->limits : std::vector<PartLimit>{}) {
        lines << (limit.governs ? Ui::tr("%1 (governs)").arg(spelled(limit)) : spelled(limit));
    }
    return lines.join('\n');
}

} // namespace sb::ui
