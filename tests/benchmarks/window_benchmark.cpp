// Prints how long the window takes to answer Stop, to follow an edit and to move the map. Usage: window_benchmark
// [NETWORK...]

#include "engine/support/stopwatch.h"
#include "ui/map/map_view.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTest>

#include "engine/project/source_file.h"
#include "engine/support/random.h"
#include "ui/editing/plan_editor.h"

#include <cstdio>

using namespace scarp;

namespace {

template <class Condition> void waitUntil(Condition condition) {
    while (!condition()) {
        QTest::qWait(1);
    }
}

/// From the command until all figures, the histogram and the lists are up to date, but before they are painted.
double slowestEdit(MainWindow& window) {
    Document& document = window.document();
    Random random(1);
    double slowest = 0;
    for (int edit = 0; edit < 20; ++edit) {
        const Plan& plan = document.currentPlan()->plan;
        const int target = random.below(plan.tripCount());
        window.selection().selectTasks({taskOf(plan.trip(random.below(plan.tripCount())).arcs.front())});
        const Stopwatch stopwatch;
        PlanEditor(document, window.selection()).moveToTrip(target);
        slowest = std::max(slowest, stopwatch.seconds());
        waitUntil([&] { return !document.refining(); });
    }
    window.selection().clear();
    return slowest;
}

/// The whole map, and then the slowest frame while it is zoomed and moved.
std::pair<double, double> drawingTimes(MapView& map) {
    const Stopwatch drawing;
    map.fit();
    map.repaint();
    const double wholeMap = drawing.seconds();
    double slowestFrame = 0;
    for (int frame = 0; frame < 40; ++frame) {
        const Stopwatch stopwatch;
        QTest::keyClick(&map, frame % 2 == 0 ? Qt::Key_Plus : frame % 4 == 1 ? Qt::Key_Left : Qt::Key_Right);
        map.repaint();
        slowestFrame = std::max(slowestFrame, stopwatch.seconds());
    }
    return {wholeMap, slowestFrame};
}
void measure(const QString& path) {
    MainWindow window;
    window.show();
    Document& document = window.document();
    MapView& map = *window.findChild<MapView*>("map");
    const auto isIdle = [&] { return document.activity().kind() == Activity::Kind::idle; };
    window.storage().open(path, sourceKindOf(path) == SourceKind::complete
                                    ? ImportOptions()
                                    : ImportOptions{{"capacity", "10000"}, {"demand-per-km", "1000"}});
    waitUntil(isIdle);
    if (!document.prepared()) {
        std::printf("| %s | cannot be opened |\n", qPrintable(path));
        return;
    }

    double slowestAnswer = 0;
    double slowestFigures = 0;
    for (const int milliseconds : {100, 700, 3000}) {
        window.searches().run({{"Plan", {.search = {.effort = Effort::thorough}}}});
        QTest::qWait(milliseconds);
        const Stopwatch stopwatch;
        document.activity().stop();
        waitUntil([&] { return document.activity().kind() != Activity::Kind::searching; });
        slowestAnswer = std::max(slowestAnswer, stopwatch.seconds());
        waitUntil(isIdle);
        slowestFigures = std::max(slowestFigures, stopwatch.seconds());
    }

    const double edit = slowestEdit(window);
    const auto [wholeMap, slowestFrame] = drawingTimes(map);
    map.setLayers({.hidden = {kBackdropLayer}});
    const auto [bareMap, bareFrame] = drawingTimes(map);
    std::printf("| %s | %d | %.0f ms | %.0f ms | %.0f ms | %.0f (%.0f) ms | %.0f (%.0f) ms |\n",
                document.prepared()->network().name.c_str(), document.prepared()->problem().taskCount(),
                1e3 * slowestAnswer, 1e3 * slowestFigures, 1e3 * edit, 1e3 * wholeMap, 1e3 * bareMap,
                1e3 * slowestFrame, 1e3 * bareFrame);
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    std::puts(
        "| Network | Tasks | Stop answers | Figures shown | Edit | Whole map (without backdrop) | Frame while moving "
        "|\n|---|--:|--:|--:|--:|--:|--:|");
    for (const QString& path : QStringList(":/sample/wrenfold.json") + QApplication::arguments().sliced(1)) {
        measure(path);
    }
}
