#include "ui/text/language.hpp"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QTranslator>

#include <clocale>

namespace sb::ui {

QStringList languages() {
    QStringList codes = QDir(":/translations").entryList(QDir::Files, QDir::Name);
    return codes.replaceInStrings(QRegularExpression("^stackbalance_|[.]qm$"), "");
}

QString language_name(const QString& code) {
    // Qt calls the language of the sources after the country that it takes for it.
    return QLocale(code).language() == QLocale::English ? "English" : QLocale(code).nativeLanguageName();
}

void set_language(const QString& language) {
    // libxlsxwriter writes a broken file under a decimal comma, and reports success.
    static_cast<void>(std::setlocale(LC_NUMERIC, "C"));
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));

    const QLocale locale = language == "system" ? QLocale::system() : QLocale(language);
    QLocale::setDefault(locale);
    const QString wanted = locale.uiLanguages().value(0).replace('-', '_');
    const QString code = languages().contains(wanted)                      ? wanted
                         : languages().contains(wanted.section('_', 0, 0)) ? wanted.section('_', 0, 0)
                                                                           : "en";
    for (const QString& file :
         QStringList{":/translations/stackbalance_" + code,
                     QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace sb::ui
