#include "engine/model/plan/week_plan.h"
#include "engine/planning/planner.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class WeekTest : public QObject {
    Q_OBJECT

    static PlanSettings briefly(std::uint64_t seed) {
        return {.k = 1,
                .demand = {.roundCv = 0.1},
                .replications = 200,
                .search = {.iterations = 60, .threads = 2, .seed = seed}};
    }

    /// From the streets' own routines, and not from the problem's patterns.
    static void checkVisits(const PreparedScenario& prepared, const Plan& plan) {
        const std::vector<Link>& links = prepared.network().links;
        std::vector<std::vector<int>> days(links.size());
        std::vector<double> collected(links.size());
        for (const Round& round : plan.rounds) {
            for (const Arc arc : giantTour(round)) {
                days[prepared.workPlace(arc).index].push_back(round.day);
                collected[prepared.workPlace(arc).index] += prepared.problem().demand(arc);
            }
        }
        for (int link = 0; link < sizeOf(links); ++link) {
            const Routine& routine = links[link].routine;
            QCOMPARE(sizeOf(days[link]), routine.visits);
            QVERIFY(std::ranges::adjacent_find(days[link]) == days[link].end());
            QVERIFY(!routine.fixedDay || std::ranges::count(days[link], *routine.fixedDay) == 1);
            QCOMPARE_NEAR(collected[link], links[link].service->demand, 1e-6);
        }
    }

private Q_SLOTS:
    void aWeekKeepsEveryRuleBesideEveryOther() {
        // Each pair of the other six features comes up in all four ways.
        for (const unsigned features : {0U, 7U, 25U, 74U, 84U, 95U, 67U, 14U}) {
            const PreparedScenario prepared(council(features | with::aWeek, 1));
            PlanSettings settings = briefly(features);
            settings.crews = features % 2 == 0 ? Crews::tidy() : Crews();
            settings.approach = features % 3 == 0 ? Approach::slack : Approach::law;
            const PlanReport report = solve(prepared, settings);
            checkVisits(prepared, report.plan);
            QVERIFY2(report.meetsLimit() && !report.faults.repairable(), qPrintable(QString::number(features)));
            for (const Ledger& planned : report.ledgers) {
                QCOMPARE(planned.overtime + planned.lateness, 0);
            }
            for (const Plan& day : report.plan.days()) {
                QVERIFY((features & with::mixedFleet) == 0 || std::ranges::count(day.rounds, 0, &Round::type) <= 2);
            }
        }
    }

    void aMixedWeekWithDeadlinesGetsLevelsThatPay() {
        const PreparedScenario prepared(council(with::aWeek | with::mixedFleet | with::deadlines, 2));
        PlanSettings settings = briefly(1);
        settings.k = 0;
        settings.demand.roundCv = 0.25;
        settings.tipping = Tipping::byLoad;
        settings.checkpoints = 2;
        settings.replications = 2000;
        const PlanReport report = solve(prepared, settings);
        checkVisits(prepared, report.plan);
        QVERIFY(report.meetsLimit() && !report.levels->empty());
        QVERIFY(report.simulation.figures.meanCost < report.withoutLevels->figures.meanCost);
        QCOMPARE(report.simulation.lateShare, report.withoutLevels->lateShare);
    }

    void changingDaysSavesAVehicleAndFindsTheBestWeek() {
        // Only the first street with the third, and the second with the fourth, fill one lorry a day. No zones do that.
        Scenario scenario = street({7, 6, 3, 4}, 10);
        scenario.fleet.week = 2;
        const PreparedScenario prepared(scenario);
        const PlanReport report = solve(prepared, {.approach = Approach::tight, .search = {.iterations = 300}});
        QCOMPARE(report.plan.vehicleCount(), 1);
        QCOMPARE(report.forecast.cost, 60 + 80);
    }

    void theSameSeedGivesTheSameWeekAndAStartIsNotWorsened() {
        const PreparedScenario prepared(council(with::aWeek | with::mixedFleet, 3));
        const SearchResult found = findPlan(prepared, briefly(5));
        QCOMPARE(findPlan(prepared, briefly(5), {.observer = [](const Progress&) {}}).plan, found.plan);
        QVERIFY(!(found.fitness < findPlan(prepared, briefly(6), {.start = found.plan}).fitness));
    }

    void lockedTripsKeepTheirDays() {
        const PreparedScenario prepared(council(with::aWeek, 4));
        Plan start = findPlan(prepared, {.search = {.iterations = 0}}).plan;
        start.trip(0).locked = start.rounds.back().trips.back().locked = true;
        const Plan found = findPlan(prepared, briefly(1), {.start = start}).plan;
        checkVisits(prepared, found);
        for (const int trip : {0, start.tripCount() - 1}) {
            const Plan day = found.onDay(start.roundOf(trip).day);
            QVERIFY(std::ranges::any_of(day.trips(), [&](const Trip& own) { return own == start.trip(trip); }));
        }
    }

    void slackLeavesRoomInAWeekFromAFullStart() {
        const PreparedScenario prepared(council(with::aWeek, 5));
        PlanSettings settings = briefly(1);
        settings.approach = Approach::tight;
        const Plan full = findPlan(prepared, settings).plan;
        settings.approach = Approach::slack;
        settings.slack = 0.7;
        const Plan roomy = findPlan(prepared, settings, {.start = full}).plan;
        for (const Trip& trip : roomy.trips()) {
            QVERIFY(tripLoad(prepared.problem(), trip) <= 0.7 * 3000 + 1e-6);
        }
    }

    void aWeekThatIsStoppedAtOnceIsWhole() {
        const PreparedScenario prepared(council(with::everything, 1));
        std::stop_source source;
        source.request_stop();
        checkVisits(prepared, findPlan(prepared, briefly(1), {source.get_token()}).plan);
    }
};

SCARP_TEST(WeekTest)
#include "week_test.moc"
