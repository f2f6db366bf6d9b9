#include "engine/project/source_file.h"
#include "tests/support/brute_force.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class SearchTest : public QObject {
    Q_OBJECT

    static PlanSettings settingsFor(int iterations) {
        QFETCH_GLOBAL(bool, classic);
        PlanSettings settings;
        settings.search = {.method = classic ? Method::classic : Method::fast, .iterations = iterations, .threads = 2};
        return settings;
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("classic");
        QTest::newRow("fast") << false;
        QTest::newRow("classic") << true;
    }

    void everyObjectiveReachesTheBruteForceOptimum() {
#ifdef __SANITIZE_ADDRESS__
        if (settingsFor(0).search.method == Method::classic) {
            QSKIP("it takes many minutes under the sanitisers");
        }
#endif
        int limitsThatBind = 0;
        for (const ObjectivePreset& preset : objectivePresets()) {
            for (int seed = 0; seed < 4; ++seed) {
                Random random(seed, &preset - objectivePresets().data());
                const PreparedScenario prepared(randomNetwork({6, 6, seed % 2 * 0.5, seed == 2, 12}, random));
                PlanSettings settings = bindingSettings(preset);
                settings.search = settingsFor(1500).search;
                const Fitness best = bestPlan(prepared.problem(), goalOf(settings));
                settings.search.target = best.value + 1e-3;
                const SearchResult found = findPlan(prepared, settings);
                validatePlan(prepared, found.plan);
                QCOMPARE(found.fitness.excess, 0.0);
                QCOMPARE_NEAR(found.fitness.value, best.value, 1e-3);
                Goal unlimited = goalOf(settings);
                const bool hasLimit =
                    std::exchange(unlimited.objective.limit, Objective::Limit::none) != Objective::Limit::none;
                limitsThatBind += hasLimit && bestPlan(prepared.problem(), unlimited).value < best.value - 1e-3 ? 1 : 0;
            }
        }
        QVERIFY2(limitsThatBind >= 15, qPrintable(QString::number(limitsThatBind)));
    }

    void aSearchFindsItsWayIntoALimitUnderADayEffect() {
        const PreparedScenario prepared(grid(5, 30, true));
        PlanSettings tight = settingsFor(30);
        tight.approach = Approach::tight;
        const Plan start = findPlan(prepared, tight).plan;
        for (const ObjectivePreset& preset : objectivePresets()) {
            if (preset.limit == Objective::Limit::none) {
                continue;
            }
            PlanSettings settings = bindingSettings(preset);
            settings.demand.dayCv = 0.08;
            settings.search = settingsFor(100).search;
            QVERIFY(!evaluate(prepared, start, settings).meetsLimit());
            QVERIFY2(solve(prepared, settings, {.start = start}).meetsLimit(), settings.objectiveId.c_str());
        }
    }

    void slackKeepsItsMarginAndLetsALargeTaskRideAlone() {
        const PreparedScenario prepared(street({9.5, 5, 4, 1}, 10));
        PlanSettings settings = settingsFor(50);
        settings.approach = Approach::slack;
        const Plan plan = findPlan(prepared, settings).plan;
        QCOMPARE(plan.tripCount(), 3);
        for (const Trip& trip : plan.trips()) {
            QVERIFY(trip.size() == 1 || tripLoad(prepared.problem(), trip) <= 9);
        }
    }

    void theSameSeedGivesTheSamePlan() {
        const PreparedScenario prepared(grid(6, 40, true));
        PlanSettings settings = settingsFor(120);
        const SearchResult first = findPlan(prepared, settings);
        QCOMPARE(findPlan(prepared, settings, {.observer = [](const Progress&) {}}).plan, first.plan);
        QCOMPARE(first.statistics.iterations, 120);
        settings.search.seed = 2;
        QVERIFY(findPlan(prepared, settings).plan != first.plan);
    }

    void aLargePlanIsImprovedRegionByRegionAndRepeatably() {
        const PreparedScenario prepared(grid(20, 150, true));
        PlanSettings settings = settingsFor(0);
        if (settings.search.method == Method::classic) {
            QSKIP("only the fast search has regions");
        }
        const double constructed = findPlan(prepared, settings).fitness.value;
        settings.search.iterations = 200;
        const SearchResult found = findPlan(prepared, settings);
        validatePlan(prepared, found.plan);
        QVERIFY(found.fitness.value < 0.97 * constructed);
        QCOMPARE(findPlan(prepared, settings).plan, found.plan);
    }

    void aStoppedSearchKeepsTheBestPlanThatItShowed() {
        const PreparedScenario prepared(grid(7, 40));
        std::stop_source source;
        double shown = 0;
        const Observer stopSoon = [&](const Progress& progress) {
            if (!source.stop_requested()) {
                shown = progress.fitness.value;
            }
            if (progress.iterations > 0) {
                source.request_stop();
            }
        };
        const SearchResult found = findPlan(prepared, settingsFor(2'000'000'000), {source.get_token(), stopSoon});
        QVERIFY(found.statistics.stopped);
        QVERIFY(found.fitness.value <= shown * (1 + 1e-6));
        validatePlan(prepared, found.plan);
        validatePlan(prepared, findPlan(prepared, settingsFor(100), {source.get_token()}).plan);
    }

    void continuingNeverMakesAPlanWorse() {
        const PreparedScenario prepared(grid(6, 40));
        const SearchResult good = findPlan(prepared, settingsFor(400));
        QVERIFY(findPlan(prepared, settingsFor(2), {.start = good.plan}).fitness.value <= good.fitness.value);
    }

    void aSearchWithoutLimitsEndsOnTheSmallestProblems() {
        PlanSettings settings = settingsFor(0);
        settings.search.iterations.reset();
        QCOMPARE(findPlan(PreparedScenario(street({1}, 1)), settings).fitness.value, 20.0);
        QCOMPARE(findPlan(PreparedScenario(street({0, 0}, 1, 0)), settings).fitness.value, 0.0);
    }

    void gdb1GivesThePapersValues() {
        REQUIRE_SHARED_DATA();
        const PreparedScenario prepared(readScenario(sharedFile("data/carp/gdb1.dat")));
        std::vector<PlanReport> plans;
        for (const PlanSettings& settings :
             comparisonSettings(settingsFor(settingsFor(0).search.method == Method::fast ? 1000 : 20'000))) {
            plans.push_back(solve(prepared, settings));
        }
        QCOMPARE(plans[0].forecast.cost, 316.0);
        QCOMPARE(plans[1].forecast.cost, 337.0);
        QCOMPARE_NEAR(plans[2].forecast.figures.meanCost, 334.0, 0.005);
        QCOMPARE_NEAR(plans[2].forecast.figures.sdCost, 8.06, 0.005);
        QCOMPARE(plans[3].forecast.cost, 337.0);
    }
};

SCARP_TEST(SearchTest)
#include "search_test.moc"
