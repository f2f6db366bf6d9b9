#include "engine/planning/plan_edits.h"
#include "engine/risk/formulas/finishing_time.h"
#include "tests/support/brute_force.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// Two sites, and a shift that is about half as long again as the longest task needs.
PreparedScenario tinyDay(int seed) {
    Random random(seed);
    Scenario scenario = randomNetwork({.tasks = 4, .oneWay = seed % 2 * 0.4, .capacity = 9}, random);
    scenario.fleet.day.sites = {{random.between(1, 3), 4.0}, {random.between(4, 7), 9.0}};
    scenario.fleet.day.secondsPerUnit = seed % 3;
    const PreparedScenario endless(scenario);
    double longest = 0;
    for (Arc arc = 0; arc < endless.problem().depot(); ++arc) {
        longest = std::max(longest, daySeconds(endless.problem(), std::vector{Trip{{arc}}}));
    }
    scenario.fleet.vehicle().shift = std::ceil(1.45 * longest);
    return PreparedScenario(scenario);
}

Scenario townWithADay() {
    Scenario scenario = grid(7, 60);
    scenario.fleet.day = {.sites = {{48, 30.0}, {6, 10.0}}, .secondsPerUnit = 1};
    scenario.fleet.vehicle().shift = 1900;
    return scenario;
}

#ifdef __SANITIZE_ADDRESS__
constexpr bool kSanitised = true;
#else
constexpr bool kSanitised = false;
#endif

PlanSettings briefly() {
    return {.search = {.iterations = 1500, .threads = 2}};
}

} // namespace

class DayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDayRunsFromTheDepotThroughSitesAndBack() {
        Scenario scenario = street({5, 5, 5, 5}, 10);
        scenario.fleet.day.sites = {{4, 7.0}};
        const PreparedScenario prepared(scenario);
        const PlanReport report = evaluate(prepared, oneRound({{0, 2}, {7, 5}}), {});
        QCOMPARE(report.legs[0].cost, 40 + 7);
        QCOMPARE(report.legs[1].cost, 20 + 20 + 7 + 40);
        QCOMPARE(report.forecast.crews.vehicles.at(0).seconds, 134.0);
        QCOMPARE(scenario.network.startOf(report.paths[1].front()), 4);
        QCOMPARE(scenario.network.endOf(report.paths[1].back()), 0);
        QCOMPARE(prepared.problem().detour(0, 2), 30 + 7 + 30);
    }

    void anExtraMoveTakesTheBestSiteForItsPlace() {
        Scenario scenario = street({1, 1, 1, 1, 1, 1}, 10);
        scenario.fleet.day.sites = {{0, 5.0}, {6, 5.0}};
        const PreparedScenario prepared(scenario);
        QCOMPARE(prepared.problem().bestSite(0, 2), 0);
        QCOMPARE(prepared.problem().bestSite(8, 10), 1);
        QCOMPARE(prepared.problem().detour(8, 10), 25);
    }

    void everyObjectiveMatchesBruteForce() {
        int seed = 0;
        int withSeveralVehicles = 0;
        // The sanitisers make it ten times slower, so they get only a few objectives.
        for (const ObjectivePreset& preset : kSanitised ? objectivePresets().first(4) : objectivePresets()) {
            for (const Crews& crews : {Crews(), Crews{0.1, 1, 1}}) {
                const PreparedScenario prepared = tinyDay(++seed);
                PlanSettings settings = bindingSettings(preset);
                settings.crews = crews;
                settings.search = {.iterations = 4000, .threads = 2};
                const Fitness best = bestDays(prepared.problem(), goalOf(settings));
                const Fitness found = solve(prepared, settings).fitness;
                QVERIFY2(found.sameAs(best), qPrintable(QString("seed %1: %2 with %3 vehicles against %4 with %5")
                                                            .arg(seed)
                                                            .arg(found.value)
                                                            .arg(found.vehicles)
                                                            .arg(best.value)
                                                            .arg(best.vehicles)));
                withSeveralVehicles += best.vehicles > 1 ? 1 : 0;
            }
        }
        QVERIFY(withSeveralVehicles >= seed / 7);
    }

    void theOvertimeFormulaAgreesWithTheSimulationAndCanBeCapped() {
        const PreparedScenario prepared(townWithADay());
        PlanSettings settings = briefly();
        settings.approach = Approach::tight;
        settings.demand.dayCv = 0.05;
        settings.replications = 20'000;
        const PlanReport bold = solve(prepared, settings);
        for (std::size_t vehicle = 0; vehicle < bold.simulation.finishes.size(); ++vehicle) {
            QCOMPARE_NEAR(bold.forecast.crews.vehicles[vehicle].overtimeChance,
                          bold.simulation.finishes[vehicle].overtimeShare, 0.01);
        }
        QVERIFY(bold.simulation.overtimeShare > 0.1);
        settings.crews.overtimeLimit = 0.02;
        const PlanReport capped = solve(prepared, settings);
        QVERIFY(capped.meetsLimit());
        QVERIFY(std::ranges::max(capped.simulation.finishes, {}, &Simulation::Finish::overtimeShare).overtimeShare <
                0.03);
    }

    void weightsBuyEvenDaysAndTidyAreas() {
        const PreparedScenario prepared(townWithADay());
        PlanSettings settings = briefly();
        const CrewForecast plain = solve(prepared, settings).forecast.crews;
        settings.crews.balance = 5;
        QVERIFY(solve(prepared, settings).forecast.crews.spread < plain.spread);
        settings.crews = {.overlap = 3};
        QVERIFY(solve(prepared, settings).forecast.crews.overlap < plain.overlap);
    }

    void tooFewVehiclesAreReported() {
        Scenario scenario = townWithADay();
        scenario.fleet.vehicle().count = 1;
        const PlanReport report = solve(PreparedScenario(scenario), briefly());
        QVERIFY(!report.meetsLimit());
        QVERIFY_CONTAINS(missedLimit(report).english().c_str(), "more than the 1 allowed");
    }

    void aShortShiftAndACutOffSiteAreNamed() {
        Scenario scenario = street({1, 1, 1}, 10);
        scenario.network.links[2].name = std::string("Far Lane");
        scenario.fleet.vehicle().shift = 50;
        QVERIFY_CONTAINS(errorOf([&] { PreparedScenario{scenario}; }), "too short for task 3 (Far Lane)");
        scenario.network.nodes.push_back({"island"});
        scenario.fleet.vehicle().shift.reset();
        scenario.fleet.day.sites = {{4}};
        QVERIFY_CONTAINS(errorOf([&] { PreparedScenario{scenario}; }), "site at node island cannot be reached");
    }

    void eachSideIsServedWithTheKerbOnTheVehiclesSide() {
        for (const bool left : {false, true}) {
            Scenario scenario = street({4, 6}, 10);
            scenario.network.drivesOnLeft = left;
            scenario.network.links[1].service->bothSides = true;
            const PreparedScenario prepared(scenario);
            QVERIFY(!prepared.problem().symmetric());
            const Trip trip =
                solve(prepared, {.approach = Approach::tight, .search = {.iterations = 200}}).plan.trip(0);
            std::vector<bool> directions;
            for (const Arc arc : trip.arcs) {
                if (prepared.workPlace(arc).index == 1) {
                    QCOMPARE(prepared.workingSide(arc), left ? Side::left : Side::right);
                    QCOMPARE(prepared.problem().demand(arc), 3.0);
                    directions.push_back(prepared.isBackward(arc));
                }
            }
            QCOMPARE(directions, std::vector({false, true}));
        }
    }

    void lockedTripsSurviveASearch() {
        for (const Scenario& scenario : {grid(7, 60), townWithADay()}) {
            for (const Approach approach : {Approach::slack, Approach::law}) {
                const PreparedScenario prepared(scenario);
                Plan start = solve(prepared, {.approach = Approach::tight, .search = {.iterations = 0}}).plan;
                mergeTrips(prepared.problem(), start, std::vector{0, 1});
                start.trip(0).locked = start.trip(2).locked = true;
                PlanSettings settings = briefly();
                settings.approach = approach;
                const Plan found = findPlan(prepared, settings, {.start = start}).plan;
                QVERIFY(faultsOf(prepared, found).missing.empty());
                QCOMPARE(sizeOf(faultsOf(prepared, found).overloadedTrips), 1);
                QCOMPARE(std::ranges::count_if(found.trips(), [](const Trip& trip) { return trip.locked; }), 2);
                for (const int locked : {0, 2}) {
                    QVERIFY(std::ranges::any_of(found.trips(),
                                                [&](const Trip& trip) { return trip == start.trip(locked); }));
                }
            }
        }
    }

    void repairPoolsWhatSeveralDaysCannotHold() {
        Scenario scenario = townWithADay();
        scenario.fleet.vehicle().shift = 1400;
        const PlanReport report = solve(PreparedScenario(scenario), briefly());
        const Plan& plan = report.plan;
        scenario.fleet.vehicle().shift =
            0.93 * std::ranges::max(report.forecast.crews.vehicles, {}, &CrewForecast::Vehicle::seconds).seconds;
        const PreparedScenario hurried(scenario);
        QVERIFY(plan.roundCount() > 1 && faultsOf(hurried, plan).repairable());
        const Plan repaired = repairPlan(hurried, plan, {});
        QVERIFY(!faultsOf(hurried, repaired).repairable());
        QCOMPARE(repaired.roundCount(), plan.roundCount() + 1);
    }

    void repairMovesLittleAndCanStartFromNothing() {
        for (Scenario scenario : {grid(7, 60), townWithADay()}) {
            const Plan plan = solve(PreparedScenario(scenario), briefly()).plan;
            scenario.network.links[PreparedScenario(scenario).workPlace(plan.trip(0).arcs[1]).index].service->demand =
                30;
            const PreparedScenario heavier(scenario);
            QVERIFY(faultsOf(heavier, plan).repairable());
            const Plan repaired = repairPlan(heavier, plan, {});
            QVERIFY(!faultsOf(heavier, repaired).repairable());
            for (int index = 1; index < plan.tripCount(); ++index) {
                const std::vector<Arc>& kept = plan.trip(index).arcs;
                const auto keepsOrder = [&](Trip other) {
                    std::erase_if(other.arcs, [&](Arc arc) { return std::ranges::count(kept, arc) == 0; });
                    return other.arcs == kept;
                };
                // The heavier street makes its own vehicle late, which may then shed work from any trip.
                QVERIFY(plan.placeOf(index).round == 0 || std::ranges::any_of(repaired.trips(), keepsOrder));
            }
            QVERIFY(plan.roundCount() > 1);
            QVERIFY(!faultsOf(heavier, repairPlan(heavier, {}, {})).repairable());
            QCOMPARE(sizeOf(assess(heavier, {}, {}).faults.missing), heavier.problem().taskCount());
        }
    }
};

SCARP_TEST(DayTest)
#include "day_test.moc"
