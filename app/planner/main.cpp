#include "ui/drawing/wording.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Scarp");
    QApplication::setApplicationVersion(SCARP_VERSION);
    scarp::installTranslations();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "network", QApplication::translate("main", "The network to open, in place of the sample town."), "[network]");
    parser.process(application);

    scarp::MainWindow window;
    window.show();
    if (parser.positionalArguments().isEmpty()) {
        window.openSample();
    } else {
        window.openFile(parser.positionalArguments().front());
    }
    return QApplication::exec();
}
