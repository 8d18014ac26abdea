#include "ui/text/subscripts.hpp"

#include <QRegularExpression>

namespace sb::ui {

QList<Subscript> subscripts_in(const QString& text) {
    static const QRegularExpression symbol(
        R"((?<![\w.])(?|V((?:CE|GE|DS|GS)(?:\((?:th|on|off|sat)\))?|CES|GES|DSS|CC|BR|FR|F|C))"
        R"(|I(CRM|CES|DSS|DM|PP|C)|T(vj(?:\(op\))?)|C((?:ie|oe|re|is|os|rs)s)|E(on|off|rec)|Q(rr|G)|g(fs)|t(SC))"
        R"(|R(DS\(on\)|Gint|th\([jc]-[cs]\)))(?!\w))",
        QRegularExpression::UseUnicodePropertiesOption);
    QList<Subscript> found;
    for (const QRegularExpressionMatch& match : symbol.globalMatch(text)) {
        found.append({match.capturedStart(1), match.capturedLength(1)});
    }
    return found;
}

QString with_subscripts(const QString& plain_text) {
    QString html;
    qsizetype done = 0;
    for (const auto& [start, length] : subscripts_in(plain_text)) {
        html +=
            plain_text.mid(done, start - done).toHtmlEscaped() + "<sub>" + plain_text.mid(start, length) + "</sub>";
        done = start + length;
    }
    return html + plain_text.mid(done).toHtmlEscaped();
}

} // namespace sb::ui
