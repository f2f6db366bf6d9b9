// Whatever runs on several threads, briefly enough for the thread sanitiser.
#include "tests/support/networks.h"
#include "ui/document/document.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class ThreadsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void searchesOnSeveralThreadsRepeat() {
        Scenario withDay = grid(6, 50);
        withDay.fleet.day.sites = {{30, 20.0}};
        withDay.fleet.vehicle().shift = 1500;
        // A population, whole days, and regions.
        for (const Scenario& scenario : {grid(5, 40), withDay, grid(16, 120)}) {
            const Instance instance(scenario);
            const PlanSettings settings{.search = {.iterations = 60, .threads = 3}};
            const Plan observed = findPlan(instance, settings, {.observer = [](const Progress&) {}}).plan;
            QCOMPARE(findPlan(instance, settings).plan, observed);
        }
    }

    void simulationsOnSeveralThreadsRepeat() {
        const Instance instance(street({3, 3, 3, 1}, 10));
        const Plan plan = planOf({allTasks(instance.problem())});
        const auto meanOn = [&](int threads) {
            return simulate(instance.problem(), plan, {{Law::gamma, 0.3, 0.1}, 5000, 1, threads}).figures.meanCost;
        };
        QCOMPARE(meanOn(4), meanOn(1));
    }

    void aDocumentSearchesStopsEditsAndClosesWhileBusy() {
        constexpr int kPatience = 120'000;
        const PlanSettings endless{.search = {.iterations = 2'000'000'000, .threads = 2}};
        auto document = std::make_unique<Document>();
        int reports = 0;
        connect(document.get(), &Document::progressed, this, [&] { ++reports; });
        document->open(grid(6, 40), {});
        QTRY_VERIFY_WITH_TIMEOUT(document->idle() && document->instance(), kPatience);
        document->run({{"first", endless}});
        QTRY_VERIFY_WITH_TIMEOUT(reports > 1, kPatience);
        document->stop();
        QTRY_VERIFY_WITH_TIMEOUT(document->idle(), kPatience);
        QVERIFY(document->currentPlan()->search->stopped);

        document->editNetwork("heavier", {.streets = {{0, {.demand = 30}}}});
        QTRY_VERIFY_WITH_TIMEOUT(document->idle() && !document->refining(), kPatience);
        QVERIFY(document->project().plans.front()->outdated);

        reports = 0;
        document->run({{"second", endless}});
        QTRY_VERIFY_WITH_TIMEOUT(reports > 0, kPatience);
        const std::weak_ptr<const Instance> searched = document->instance();
        document.reset();
        QVERIFY2(searched.expired(), "the search has ended, and let go of its network");
    }
};

QTEST_GUILESS_MAIN(ThreadsTest)
#include "threads_test.moc"
