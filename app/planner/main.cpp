#include "ui/window/commands/preferences.h"
#include "ui/window/main_window.h"
#include "ui/words/language.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Scarp");
    QApplication::setApplicationName("Scarp");
    QApplication::setApplicationVersion(SCARP_VERSION);
    QApplication::setDesktopFileName("org.scarp.Planner");
    scarp::installTranslations(scarp::Preferences::language());
    scarp::Preferences::applyPalette();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("file", QApplication::translate("main", "The project or network to open."), "[file]");
    parser.addOption({"sample", QApplication::translate("main", "Open the sample town.")});
    parser.process(application);

    scarp::MainWindow window;
    window.show();
    if (!parser.positionalArguments().isEmpty()) {
        window.openFile(parser.positionalArguments().front());
    } else if (parser.isSet("sample")) {
        window.openSample();
    }
    return QApplication::exec();
}
