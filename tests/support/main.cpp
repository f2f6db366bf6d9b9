// Runs one test class, since each expects a process and a scratch folder of its own.

#include "tests/support/test_list.h"

#include <cstdio>

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using TestApplication = QApplication;
#else
#include <QCoreApplication>
using TestApplication = QCoreApplication;
#endif

int main(int argc, char** argv) {
    const auto& tests = scarp::test::testList();
    const auto chosen = argc > 1 ? tests.find(argv[1]) : tests.end();
    if (chosen == tests.end()) {
        std::fprintf(stderr, "Usage: %s CLASS [Qt Test's options] [FUNCTION...]\nThe classes are:\n", argv[0]);
        for (const auto& test : tests) {
            std::fprintf(stderr, "  %s\n", qPrintable(test.first));
        }
        return 2;
    }
    const TestApplication application(argc, argv);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    QStringList arguments = QCoreApplication::arguments();
    arguments.removeAt(1);
    return chosen->second(arguments);
}
