#include "ui/text/published_wording.hpp"

#include "ui/document/examples.hpp"
#include "ui/text/wording.hpp"

namespace sb::ui {

QString published_summary(const Evaluation& evaluation) {
    const PublishedCase* paper = published_case(evaluation.design);
    if (paper == nullptr) {
        return {};
    }
    QStringList sentences{say(paper->source.cite()) + '.'};
    for (const PublishedFigure& figure : paper->figures) {
        const auto ours = our_result(*paper, figure, evaluation);
        const QString printed = (figure.limit_above_share ? "< " : "") + spell(figure.printed, 3);
        sentences
            << (!ours ? Ui::tr("%1: paper %2, not yet simulated.").arg(say(figure.label), printed)
                : figure.simulated
                    ? Ui::tr("%1: paper %2, simulated %3.").arg(say(figure.label), printed, spell(*ours, 3))
                    : Ui::tr("%1: paper %2, calculated %3.").arg(say(figure.label), printed, spell(*ours, 3)));
    }
    return (sentences << say(paper->remark)).join(' ').trimmed();
}

} // namespace sb::ui
