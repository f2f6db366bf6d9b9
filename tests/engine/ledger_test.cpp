#include "engine/planning/planner.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class LedgerTest : public QObject {
    Q_OBJECT

    /// Four streets of a kilometre in a row, at 36 km/h, with the site at the far end.
    static Scenario road() {
        Scenario scenario = street({400, 400, 400, 400}, 1000, 1000);
        scenario.network.costUnit = std::string("m");
        scenario.fleet.day = {
            .sites = {{4, 50.0, "", 7.0}}, .secondsPerUnit = 0.1, .serveSpeed = 36, .travelSpeed = 36};
        scenario.fleet.vehicle().shift = 1500;
        scenario.fleet.vehicle().rates = {100, 2, 36, 360};
        return scenario;
    }

    static Plan twoTrips() { return oneRound({{0, 2}, {7, 5}}); }

    /// Costs in seconds, which change nothing else here.
    static Scenario inSeconds(Scenario scenario) {
        scenario.network.costUnit = std::string("s");
        for (Link& link : scenario.network.links) {
            link.travelCost /= 10;
            link.service->cost /= 10;
        }
        return scenario;
    }

private Q_SLOTS:
    void aHeavySlowDayIsBookedInFull() {
        const PreparedScenario prepared(road());
        const StopList round = assess(prepared, twoTrips(), {.replications = 1}).rounds.front();
        const Ledger planned = drive(prepared.problem(), round);
        QCOMPARE(planned.metres, 12'000);
        QCOMPARE_NEAR(planned.seconds, 1200 + 160 + 100, 1e-9);
        QCOMPARE_NEAR(planned.money(prepared.fleet().vehicle().rates), 100 + 24 + 14.6 + 14, 1e-9);

        // The second street does not fit, which takes three kilometres to the site and three back.
        const Ledger heavy =
            drive(prepared.problem(), round, {std::array{400.0, 700.0, 400.0, 400.0}, levelsAt(round, {}), 1, 1.5});
        QCOMPARE(heavy.extraMoves, 1);
        QCOMPARE(heavy.cost, 18'000);
        QCOMPARE(heavy.metres, 18'000);
        QCOMPARE_NEAR(heavy.seconds, 1.5 * (1800 + 190 + 150), 1e-9);
        QCOMPARE_NEAR(heavy.overtime, 3210 - 1500, 1e-9);
        QCOMPARE_NEAR(heavy.money(prepared.fleet().vehicle().rates), 100 + 36 + 15 + 171 + 21, 1e-9);
    }

    void aSkippedUnloadingSavesItsKilometresAndItsFee() {
        const PreparedScenario prepared(road());
        const StopList round = assess(prepared, oneRound({{0, 2}, {4, 6}}), {.replications = 1}).rounds.front();
        const Ledger light =
            drive(prepared.problem(), round, {std::array{100.0, 100.0, 100.0, 100.0}, levelsAt(round, {{0, 1, 500}})});
        QCOMPARE(light.skipped, 1);
        QCOMPARE(light.metres, 8000);
        QCOMPARE(light.fees, 7);
    }

    void theStressTestAtNoRiseIsTheSimulation() {
        for (const unsigned features : {with::moneyAsCost + 0U, with::everything + 0U}) {
            const PreparedScenario prepared(council(features, 1));
            const PlanReport report = solve(prepared, {.approach = Approach::tight,
                                                       .demand = {.dayCv = 0.1, .paceCv = 0.2},
                                                       .replications = 300,
                                                       .search = {.iterations = 20}});
            QVERIFY(report.simulation.overtimeShare > 0.1);
            const std::vector<StressPoint> points = stressTest(prepared.problem(), report.plan, report.days());
            QCOMPARE(points[2].rise, 0);
            QCOMPARE_NEAR(points[2].meanCost, report.simulation.figures.meanCost, 1e-6);
            QVERIFY(points[3].meanCost > points[2].meanCost);
        }
    }

    void theYearPaysForOvertimeWhateverTheCostIs() {
        std::vector<double> years;
        for (const bool money : {false, true}) {
            for (const double rate : {36.0, 3636.0}) {
                Scenario scenario = road();
                scenario.fleet.costsMoney = money;
                scenario.fleet.vehicle().rates.perOvertimeHour = rate;
                const PlanReport report = assess(PreparedScenario(scenario), twoTrips(),
                                                 {.demand = {.cv = 0, .paceCv = 0.1}, .replications = 20'000});
                years.push_back(*report.outlook.moneyInYear);
                QVERIFY(!money || std::abs(years.back() / 260 - report.simulation.figures.meanCost) < 0.01);
            }
        }
        // A normal time of 1,460 ± 146 s passes 1,500 s by 40.4 s on average.
        QCOMPARE_NEAR((years[1] - years[0]) / 260, 40.4, 1.5);
        QCOMPARE_NEAR(years[3], years[1], 1e-6);
    }

    void aYearHas52WeeksUnlessItsDaysAreGiven() {
        QCOMPARE(Fleet().plansInYear(), 260);
        for (const int days : {2, 5, 7}) {
            QCOMPARE(Fleet{.week = days}.plansInYear(), 52);
        }
        QCOMPARE((Fleet{.daysInYear = 250, .week = 5}.plansInYear()), 50);
    }

    void aCostInTimeIsTheTimeOnEveryDay() {
        const PreparedScenario prepared(inSeconds(road()));
        const PlanReport report = assess(prepared, twoTrips(), {.demand = {.cv = 0.3, .paceCv = 0.1}});
        QCOMPARE(report.forecast.cost, 1460);
        for (const Simulation::Day& day : report.simulation.days) {
            QCOMPARE_NEAR(day.cost, day.seconds, 1e-6);
        }
        QVERIFY(report.simulation.percentile95Cost > 1.15 * 1460);
    }

    void aDearTurnTakesAMinuteAtMost() {
        std::vector<double> seconds;
        for (const double penalty : {0.0, 150.0, 100'000.0}) {
            Scenario scenario = road();
            scenario.network.turns.uTurnCost = penalty;
            scenario.fleet.vehicle().shift = 2000;
            // The one turn is at the far end, where it would be free if that were a dead end.
            scenario.network.nodes[4].atEdge = true;
            scenario.fleet.day.sites.front().node = 0;
            const PlanReport report = assess(PreparedScenario(scenario), oneRound({{6}}), {.replications = 1});
            seconds.push_back(*report.totals.seconds);
        }
        QCOMPARE_NEAR(seconds[1] - seconds[0], 15, 0.01);
        QCOMPARE_NEAR(seconds[2] - seconds[0], 60, 0.01);
    }

    void theFormulasAgreeWithTheLedger_data() {
        QTest::addColumn<DemandModel>("demand");
        QTest::addRow("streets alone") << DemandModel{.cv = 0.3};
        QTest::addRow("a day factor") << DemandModel{.dayCv = 0.05};
        QTest::addRow("refuse") << DemandModel{Law::normal, 0.2, 0.065, 0.18, FactorLaw::lognormal, 0.08};
        QTest::addRow("salt") << DemandModel{Law::normal, 0.1, 0.49, 0.36, FactorLaw::gamma, 0.1};
    }

    void theFormulasAgreeWithTheLedger() {
        QFETCH(DemandModel, demand);
        for (const unsigned features : {0U, with::moneyAsCost + 0U, with::roadSpeeds + with::aBreak + 0U,
                                        with::moneyAsCost + with::mixedFleet + 0U}) {
            const PreparedScenario prepared(council(features, 4));
            const PlanReport report = solve(prepared, {.approach = Approach::tight,
                                                       .demand = demand,
                                                       .replications = 20'000,
                                                       .search = {.iterations = 30, .threads = 2}});
            const RiskFigures& seen = report.simulation.figures;
            QCOMPARE_NEAR(report.forecast.figures.meanCost, seen.meanCost,
                          (demand.dayCv > 0.4 ? 0.015 : 0.003) * seen.meanCost);
            // The formula takes the pay for overtime as independent of the extra moves and of other crews' pay.
            QVERIFY(report.forecast.figures.sdCost > (prepared.fleet().costsMoney ? 0.7 : 0.97) * seen.sdCost);
            QVERIFY(report.forecast.figures.sdCost < 1.03 * seen.sdCost);
            for (int round = 0; round < report.plan.roundCount(); ++round) {
                QCOMPARE_NEAR(report.forecast.crews.vehicles[round].overtimeChance,
                              report.simulation.finishes[round].overtimeShare, 0.015);
            }
        }
    }
};

SCARP_TEST(LedgerTest)
#include "ledger_test.moc"
