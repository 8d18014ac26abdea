#include "ui/text/wording.hpp"

#include "core/networks/registry.hpp"
#include "core/units/format.hpp"
#include "core/units/strings.hpp"
#include "ui/text/subscripts.hpp"

#include <QLocale>
#include <QRegularExpression>
#include <QStringList>

namespace sb::ui {
namespace {

bool keys_shown = false;

/// A key that is no input's, such as a misspelt one or a column's title, is the user's own text.
QString subject_of(const Problem& problem, const QString& cause) {
    const FieldSpec* field = keys_shown ? nullptr : find_field(problem.key);
    if (field == nullptr || field->key != problem.key) {
        return qt(problem.key);
    }
    return cause.startsWith(say(field->label)) ? QString() : say(field->label);
}

QString say_argument(const Argument& argument) {
    if (const auto* measure = std::get_if<Measure>(&argument)) {
        return spell(*measure);
    }
    if (const auto* text = std::get_if<Text>(&argument)) {
        return say(*text);
    }
    return qt(std::get<std::string>(argument));
}

} // namespace

void show_keys() {
    keys_shown = true;
}

bool shows_keys() {
    return keys_shown;
}

QString say(Text text) {
    return text.empty()
               ? QString()
               : QCoreApplication::translate("Text", std::string(text.source).c_str(), nullptr, text.number);
}

QString say(const Message& message) {
    // One pass, so that a placeholder inside the user's own text stays text.
    const bool replaced = !keys_shown && !message.without_keys.empty();
    const QString form = replaced ? QString() : say(message.text);
    QString result = replaced ? say(message.without_keys.front()) : QString();
    for (qsizetype i = 0; i < form.size(); ++i) {
        const bool braces = form[i] == '{' && i + 2 < form.size() && form[i + 2] == '}';
        const int index = braces ? form[i + 1].digitValue() : -1;
        if (index >= 0 && std::cmp_less(index, message.arguments.size())) {
            result += say_argument(message.arguments[static_cast<std::size_t>(index)]);
            i += 2;
        } else {
            result += form[i];
        }
    }
    for (const Message& next : message.following) {
        result += ' ' + say(next);
    }
    return result;
}

QString say(Status status) {
    return status == Status::pass ? Ui::tr("pass") : status == Status::warn ? Ui::tr("warning") : Ui::tr("FAIL");
}

QString say(const Check& check) {
    return say(check.title) + ": " + say(check.message);
}

QString spell(Measure measure, int digits) {
    return qt(format_rounded(measure, digits, decimal_comma() ? ',' : '.'));
}

QString spell_exactly(const FieldValue& value) {
    const QString text = qt(spell_field(value));
    return std::holds_alternative<std::string>(value) ? text : localised(text);
}

QString status_sign(Status status) {
    return status == Status::pass ? "✓" : status == Status::warn ? "⚠" : "✗";
}

QString verdict(const std::vector<Check>& checks, std::size_t unchecked) {
    const auto number_of = [&](Status status) {
        return std::count_if(checks.begin(), checks.end(),
                             [&](const Check& check) { return check.status == status; });
    };
    QStringList findings;
    if (const auto failed = number_of(Status::fail); failed > 0) {
        findings << Ui::tr("%n checks fail", nullptr, static_cast<int>(failed));
    }
    if (const auto warned = number_of(Status::warn); warned > 0) {
        findings << Ui::tr("%n warnings", nullptr, static_cast<int>(warned));
    }
    if (findings.isEmpty()) {
        findings << (unchecked == 0 ? Ui::tr("All checks pass") : Ui::tr("No check fails"));
    }
    if (unchecked > 0) {
        findings << Ui::tr("%n not checked", nullptr, static_cast<int>(unchecked));
    }
    return status_sign(worst_status(checks)) + ' ' + findings.join(", ");
}

QString describe(const Failure& failure, const QString& file) {
    QStringList lines;
    for (const Problem& problem : failure.problems) {
        QString place = problem.file.empty() ? file : qt(problem.file);
        if (problem.line > 0) {
            place =
                place.isEmpty() ? Ui::tr("line %1").arg(problem.line) : place + ':' + QString::number(problem.line);
        }
        const QString cause = say(problem.message);
        QStringList parts{place, subject_of(problem, cause), cause};
        parts.removeAll(QString());
        lines << parts.join(": ");
    }
    return lines.join('\n');
}

bool decimal_comma() {
    return QLocale().decimalPoint() == ",";
}

Dialect form_dialect() {
    return {decimal_comma() ? Comma::decimal : Comma::thousands, true};
}

QString localised(QString spelling) {
    return decimal_comma() && !spelling.contains(',') ? spelling.replace('.', ',') : spelling;
}

QString with_unbroken_units(QString text) {
    static const QRegularExpression gap("(?<=\\d) (?=(%|[pnµmkMG]?(Hz|[VAΩFHsWJC]))(?![a-z]))");
    return text.replace(gap, QChar(QChar::Nbsp));
}

QString without_controls(QString text) {
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, ' ');
    return text;
}

QString as_rich_text(const QString& plain_text) {
    return "<p>" + with_subscripts(plain_text).replace('\n', "<br>") + "</p>";
}

} // namespace sb::ui
