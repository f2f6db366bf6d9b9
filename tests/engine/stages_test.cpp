#include "engine/planning/planner.h"
#include "engine/planning/stages/budget.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class StagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void partsOfABudgetAddUpToItsIterations() {
        const PreparedScenario prepared(grid(5, 40));
        std::vector<double> fractions;
        Budget whole({.iterations = 1000, .threads = 1},
                     {.observer = [&](const Progress& progress) { fractions.push_back(progress.fraction); }}, 40);
        for (const auto& [share, total] : {std::pair(0.2, 200), {0.5, 600}, {1.0, 1000}}) {
            whole.take(share, share).search(prepared.problem(), goalOf({}), {});
            QCOMPARE_NEAR(static_cast<double>(whole.statistics().iterations), total, 5);
            QCOMPARE_NEAR(fractions.back(), total / 1000.0, 1e-9);
        }
        QVERIFY(std::ranges::is_sorted(fractions));
    }

    void partsOfABudgetEndWithinItsTime() {
        Budget whole({.timeLimit = 100'000}, {.secondsUsed = 60'000}, 1);
        QCOMPARE_NEAR(*whole.take(0.25, 1).secondsLeft(), 10'000, 100);
        QCOMPARE_NEAR(*whole.take(0.5, 0).take(0.5, 1).secondsLeft(), 10'000, 100);
        QVERIFY(!Budget({}, {}, 1).secondsLeft());
    }

    void aRunBringsItsLevelsEvenWithNoTimeLeft() {
        const PreparedScenario prepared(council(0, 1));
        const PlanSettings settings{
            .k = 0, .demand = {.roundCv = 0.25}, .search = {.timeLimit = 1}, .tipping = Tipping::byLoad};
        const SearchResult found = findPlan(prepared, settings, {.secondsUsed = 1});
        QVERIFY(found.levels.has_value());
        QCOMPARE(evaluate(prepared, found.plan, settings, {}, {}, found.levels).levels, found.levels);
    }

    void levelsFollowTheirTripsWhenRoundsChangePlaces() {
        const Plan plan{{oneRound({{0, 2}, {4}}).rounds[0], oneRound({{6, 8}}).rounds[0]}};
        const Plan swapped{{plan.rounds[1], plan.rounds[0]}};
        QCOMPARE(carriedOver(Levels{{0, 1, 5}, {2, 0, 7}}, plan, swapped), std::optional(Levels{{0, 0, 7}, {1, 1, 5}}));
    }
};

SCARP_TEST(StagesTest)
#include "stages_test.moc"
