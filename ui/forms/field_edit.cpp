#include "ui/forms/field_edit.hpp"

#include "core/networks/registry.hpp"
#include "ui/forms/input_messages.hpp"
#include "ui/text/wording.hpp"

#include <QApplication>
#include <QKeyEvent>

namespace sb::ui {

QString field_tip(const FieldSpec& field) {
    return say(field.label) + '\n' + say(field.tip) +
           (field.numeric() ? '\n' + say(describe_range(field.unit, field.range)) : QString());
}

void tint_field(QWidget& editor, Status status) {
    const QPalette standard = QApplication::palette();

    QPalette own;
    const bool marked = status != Status::pass;
    if (marked) {
        own.setColor(QPalette::Base, marked_ground(status));
    }
    if (editor.palette().color(QPalette::Base) != (marked ? own : standard).color(QPalette::Base)) {
        editor.setPalette(own);
    }
}

FieldEdit::FieldEdit(Session& session, const FieldSpec& field) : session_(session), field_(field) {
    setObjectName(qt(field.key));
    setAccessibleName(say(field.label));
    setAccessibleDescription(say(field.tip));
    setToolTip(as_rich_text(field_tip(field)));
    setStatusTip(say(field.tip));
    setAcceptDrops(false); // a file dropped anywhere on the window is opened
    show_typical({});
    connect(this, &QLineEdit::textEdited, this, &FieldEdit::commit);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        typed_.reset();
        joins_undo_ = false;
        follow_document(otherwise_);
        Q_EMIT retyped();
    });
}

void FieldEdit::show_typical(const QString& value) {
    setPlaceholderText(!value.isEmpty()           ? value
                       : !field_.fallback.empty() ? localised(qt(field_.fallback))
                                                  : say(field_.when_empty));
}

void FieldEdit::commit() {
    std::optional<std::string> spelling;
    const bool automatic = field_.numeric() && text().trimmed().compare("auto", Qt::CaseInsensitive) == 0;
    if (!text().trimmed().isEmpty() && !automatic) {
        // The file gets a spelling that means the same under every locale. A bad entry is kept as typed.
        const auto value = parse_field(field_, text().toStdString(), form_dialect());
        spelling = value ? spell_field(*value) : text().toStdString();
    }
    typed_ = spelling;
    joins_undo_ = session_.document.set(field_, spelling, joins_undo_) || joins_undo_;
    Q_EMIT retyped();
}

void FieldEdit::follow_document(const QString& otherwise) {
    otherwise_ = otherwise;
    const auto spelling = session_.document.spelling(field_);
    if (typed_ && *typed_ != spelling) { // undone, or changed from elsewhere
        typed_.reset();
        joins_undo_ = false;
    }
    const bool has_numbers = field_.numeric() || field_.kind == FieldKind::list;
    const QString shown = !spelling ? otherwise : has_numbers ? localised(qt(*spelling)) : qt(*spelling);
    if (!typed_ && text() != shown) {
        setText(shown);
        setCursorPosition(hasFocus() ? static_cast<int>(shown.size()) : 0);
    }
    tint_field(*this, complaint_about(session_, field_).status);
}

QString FieldEdit::reading() const {
    const FieldValue* value = field_.numeric() ? session_.document.design().given(field_) : nullptr;
    const QString understood = value != nullptr ? spell_exactly(*value) : QString();
    return typed_ && understood != text().trimmed() ? understood : QString();
}

bool FieldEdit::event(QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress
                          ? static_cast<QKeyEvent*>(event)
                          : nullptr;
    if (key != nullptr && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        event->ignore(); // there is one undo history, the document's
        return false;
    }
    if (key != nullptr && event->type() == QEvent::KeyPress &&
        (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down)) {
        Q_EMIT stepped(key->key() == Qt::Key_Up);
        return true;
    }
    if (event->type() == QEvent::FocusIn) {
        Q_EMIT focused();
    }
    return QLineEdit::event(event);
}

} // namespace sb::ui
