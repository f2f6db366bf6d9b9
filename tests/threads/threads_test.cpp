// Whatever runs on several threads, briefly enough for the thread sanitiser.
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "ui/jobs/latest_job.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class ThreadsTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 120'000;

private Q_SLOTS:
    void searchesOnSeveralThreadsRepeat() {
        Scenario withDay = grid(6, 50);
        withDay.fleet.day.sites = {{30, 20.0}};
        withDay.fleet.vehicle().shift = 1500;
        // A population, whole days, and regions.
        for (const Scenario& scenario : {grid(5, 40), withDay, grid(16, 120)}) {
            const PreparedScenario prepared(scenario);
            const PlanSettings settings{.search = {.iterations = 60, .threads = 3}};
            const Plan observed = findPlan(prepared, settings, {.observer = [](const Progress&) {}}).plan;
            QCOMPARE(findPlan(prepared, settings).plan, observed);
        }
    }

    void weeksAndLevelsOnSeveralThreadsRepeat() {
        const PreparedScenario prepared(
            council(with::aWeek | with::mixedFleet | with::deadlines | with::roadSpeeds, 1));
        const PlanSettings settings{.demand = {.roundCv = 0.2}, .search = {.iterations = 30, .threads = 3}};
        const Plan week = findPlan(prepared, settings, {.observer = [](const Progress&) {}}).plan;
        QCOMPARE(findPlan(prepared, settings).plan, week);
        // With no time to spare, the days and the passes over them are the fewest, on any number of threads.
        const auto levelsOn = [&](int threads) {
            return fitLevels(prepared, week, {{}, {settings.demand, 1, 1, threads}, 2, 0.0}).levels;
        };
        QVERIFY(!levelsOn(3).empty());
        QCOMPARE(levelsOn(3), levelsOn(1));
    }

    void simulationsOnSeveralThreadsRepeat() {
        const PreparedScenario prepared(street({3, 3, 3, 1}, 10));
        const Plan plan = planOf({allTasks(prepared.problem())});
        const auto meanOn = [&](int threads) {
            return simulate(prepared.problem(), plan, {{Law::gamma, 0.3, 0.1}, 5000, 1, threads}).figures.meanCost;
        };
        QCOMPARE(meanOn(4), meanOn(1));
    }

    void aJobReportsStopsAndIsDestroyedWhileBusy() {
        const PreparedScenario prepared(grid(6, 40));
        const PlanSettings endless{.search = {.iterations = 2'000'000'000, .threads = 2}};
        int reports = 0;
        int ended = 0;
        Plan found;
        const auto search = [&](const std::stop_token& stop, const BackgroundJob::Post& post) {
            const Observer observer = [&](const Progress& progress) {
                post([&, plan = progress.plan] { reports += plan->tripCount() > 0 ? 1 : 0; });
            };
            post([&, plan = findPlan(prepared, endless, {stop, observer}).plan] { found = plan; });
        };
        auto job = std::make_unique<BackgroundJob>();
        job->start(search, [&](const std::exception_ptr& fault) { ended += fault ? 100 : 1; });
        QTRY_VERIFY_WITH_TIMEOUT(reports > 1, kPatience);
        job->requestStop();
        QTRY_COMPARE_WITH_TIMEOUT(ended, 1, kPatience);
        validatePlan(prepared, found);

        reports = 0;
        job->start(search, [&](const std::exception_ptr&) { ++ended; });
        QTRY_VERIFY_WITH_TIMEOUT(reports > 0, kPatience);
        job.reset();
        QCOMPARE(ended, 1);
    }

    void onlyTheLatestRequestIsAnswered() {
        const PreparedScenario prepared(street({3, 3, 3, 1}, 10));
        const Plan plan = planOf({allTasks(prepared.problem())});
        std::vector<int> answers;
        LatestJob job([&](const std::exception_ptr&) { answers.push_back(-1); });
        for (const int days : {2'000'000, 1'000'000, 300}) {
            job.request([&, days](const std::stop_token& stop) {
                return [&, seen = sizeOf(simulate(prepared.problem(), plan, {{}, days, 1, 2}, stop).days)] {
                    answers.push_back(seen);
                };
            });
        }
        QTRY_VERIFY_WITH_TIMEOUT(!job.running(), kPatience);
        QCOMPARE(answers, std::vector{300});
    }
};

SCARP_TEST(ThreadsTest)
#include "threads_test.moc"
