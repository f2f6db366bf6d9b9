#include "ui/words/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace scarp {

namespace {

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (QString code = wanted.section('-', 0, 0); languages().contains(code)) {
            return code;
        }
    }
    return "en";
}

void install(const QString& file, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList languages() {
    return {"en", "fr", "de"};
}

void installTranslations(const QString& language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString code = languages().contains(language) ? language : systemLanguage();
    const bool systemFits = code == systemLanguage() && QLocale::system() != QLocale::c();
    QLocale::setDefault(systemFits ? QLocale::system() : QLocale(code));
    install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("scarp_" + code, ":/translations");
}

} // namespace scarp
