#include "ui/forms/input_messages.hpp"

#include "core/engine/conflicts.hpp"
#include "core/networks/registry.hpp"
#include "ui/text/findings_wording.hpp"
#include "ui/text/provenance.hpp"
#include "ui/text/wording.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/widgets.hpp"

#include <QApplication>
#include <QPainter>

namespace sb::ui {
namespace {

constexpr int message_lines = 4;
constexpr QMargins message_padding(8, 4, 6, 4);

} // namespace

InputMessage complaint_about(const Session& session, const FieldSpec& field) {
    if (const QString problem = session.problem_with(field); !problem.isEmpty()) {
        return {Status::fail, problem};
    }
    for (const Problem& problem : session.problems()) {
        if (const FieldSpec* blamed = find_field(problem.key);
            blamed != nullptr &&
            std::ranges::count(conflicting_inputs(session.document.design(), *blamed), &field) > 0) {
            return {Status::warn, say(blamed->label) + ": " + say(problem.message)};
        }
    }
    if (session.current()) {
        for (const Check& check : session.evaluation()->checks) {
            for (const auto& [input, reason] : check.conflicting) {
                if (input == &field) {
                    return {Status::warn, say(reason)};
                }
            }
        }
    }
    return {};
}

QString note_on(const Session& session, const FieldSpec& field) {
    const DesignFile& file = session.document.file();
    if (file.spellings.contains(&field)) {
        return provenance(file, field);
    }
    if (const Typical* typical = session.evaluation() ? session.evaluation()->find_typical(field) : nullptr) {
        return spell(typical->value) + " (" + origin_of(*typical) + ')';
    }
    return field.numeric() && !field.when_empty.empty() ? Ui::tr("If empty: %1").arg(say(field.when_empty))
                                                        : QString();
}

QColor marked_ground(Status status) {
    const bool dark = Colours(QApplication::palette()).dark;
    return status == Status::fail ? QColor(dark ? 0x5C2523 : 0xFDE3E1) : QColor(dark ? 0x5A4214 : 0xFFE9B8);
}

MessageArea::MessageArea() {
    setObjectName("input_message");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(message_lines * fontMetrics().lineSpacing() + message_padding.top() + message_padding.bottom());
}

void MessageArea::show_message(const InputMessage& message) {
    const QString shown =
        message.status == Status::pass ? message.text : status_sign(message.status) + ' ' + message.text;
    if (shown != text()) {
        status_ = message.status;
        setText(shown);
        setToolTip(shown.isEmpty() ? QString() : as_rich_text(shown));
        setCursor(status_ == Status::pass ? Qt::ArrowCursor : Qt::PointingHandCursor);
    }
}

void MessageArea::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours(QApplication::palette());
    QPainter painter(this);
    if (status_ != Status::pass) {
        painter.fillRect(rect(), marked_ground(status_));
        painter.fillRect(0, 0, 3, height(), colours.of(status_));
    }
    painter.fillRect(0, 0, width(), 1, palette().color(QPalette::Mid));
    const QRect room = rect() - message_padding;
    // What does not fit is cut at a word. The tooltip has all of it.
    QString shown = with_unbroken_units(text());
    while (wrapped_size(font(), shown, room.width()).height() > room.height() + 2 && shown.contains(' ')) {
        shown = shown.left(shown.lastIndexOf(' ')) + u'…';
    }
    painter.setPen(status_ == Status::pass ? colours.faint() : colours.ink);
    painter.drawText(room, Qt::TextWordWrap, shown);
}

void MessageArea::mousePressEvent(QMouseEvent* /*event*/) {
    Q_EMIT clicked();
}

} // namespace sb::ui
