#include "ui/text/language.hpp"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace sb::ui {

void set_language(const QString& language) {
    // libxlsxwriter writes a broken file under a decimal comma, and reports success.
    static_cast<void>(std::setlocale(LC_NUMERIC, "C"));
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));

    const QLocale locale = language == "system" ? QLocale::system() : QLocale(language);
    QLocale::setDefault(locale);
    if (!locale.uiLanguages().value(0).startsWith("de")) {
        return;
    }
    for (const QString& file : {QString(":/translations/stackbalance_de.qm"),
                                QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_de.qm"}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file)) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace sb::ui
