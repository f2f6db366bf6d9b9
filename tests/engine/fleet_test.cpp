#include "engine/planning/plan_edits.h"
#include "engine/planning/planner.h"
#include "engine/rules/quota.h"
#include "tests/support/brute_force.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr int kSeeds = 1;
#else
constexpr int kSeeds = 3;
#endif

enum Rule : unsigned {
    types = 1,
    depots = 2,
    narrowRoads = 4,
    money = 8,
    shifts = 16,
    ends = 32,
    breaks = 64,
    crews = 128,
    deadlines = 256,
    speeds = 512,
    vehicleLimit = 1024
};

double longestTask(const Scenario& scenario) {
    Scenario timed = scenario;
    timed.fleet.day.unloadSeconds = timed.fleet.day.unloadSeconds.value_or(0);
    const PreparedScenario prepared(timed);
    double longest = 0;
    for (int type = 0; type < prepared.problem().typeCount(); ++type) {
        const Problem& own = prepared.problem().ofType(type);
        for (Arc arc = 0; arc < own.depot(); ++arc) {
            longest = std::max(longest, own.canServe(arc) ? daySeconds(own, std::vector{Trip{{arc}}}) : 0);
        }
    }
    return longest;
}

void addTypes(Scenario& scenario, unsigned rules, Random& random) {
    Fleet& fleet = scenario.fleet;
    fleet.vehicle().rates = {8, 900, 400, 900};
    fleet.costsMoney = (rules & money) != 0;
    if ((rules & (types | narrowRoads)) != 0) {
        fleet.vehicle().name = std::string("large");
        fleet.vehicle().size.weight = 26;
        fleet.vehicle().count = (rules & types) != 0 ? std::optional(1) : std::nullopt;
        fleet.singleTrips = (rules & (shifts | crews)) == 0;
        fleet.types.push_back({.capacity = 6, .depot = 0, .name = "small", .rates = {3, 600, 300}});
    }
    if ((rules & depots) != 0) {
        fleet.types = atEachDepot(scenario.network, fleet.types, std::array{0, random.between(2, 6)});
    }
    if ((rules & ends) != 0) {
        fleet.types.back().end = random.between(1, 7);
    }
}

Scenario tinyFleet(unsigned rules, int seed) {
    Random random(seed, rules);
    Scenario scenario = randomNetwork({.tasks = 4, .oneWay = seed % 2 * 0.4, .capacity = 11}, random);
    auto& [network, fleet] = scenario;
    network.costUnit = std::string("m");
    fleet.day.travelSpeed = fleet.day.serveSpeed = 3.6;
    for (Link& link : network.links) {
        link.metres = link.travelCost;
        link.speed = (rules & speeds) != 0 ? std::optional(1.8 * random.between(1, 4)) : std::nullopt;
        if ((rules & narrowRoads) != 0 && random.chance(0.25)) {
            link.rules.push_back({RoadRule::Kind::weight, 10});
        }
    }
    addTypes(scenario, rules, random);
    const double longest = longestTask(scenario);
    if ((rules & breaks) != 0) {
        fleet.day.breakAfter = 0.8 * longest;
        fleet.day.breakSeconds = 0.2 * longest;
    }
    for (VehicleType& type : fleet.types) {
        type.shift = (rules & shifts) != 0 ? std::optional(std::ceil(1.4 * longest)) : std::nullopt;
    }
    if ((rules & deadlines) != 0) {
        network.links[0].priority = network.links[1].priority = std::string("school");
        fleet.day.deadlines["school"] = std::ceil(0.75 * longest);
    }
    fleet.day.crews = (rules & crews) != 0 ? std::optional(2 + seed % 2) : std::nullopt;
    if ((rules & vehicleLimit) != 0) {
        fleet.day.vehicleLimit = 2;
        fleet.singleTrips = true;
    }
    return scenario;
}

QString describe(const Fitness& fitness) {
    return QString("excess %1, surplus %2, tardiness %3, vehicles %4, haste %5, value %6")
        .arg(fitness.excess)
        .arg(fitness.surplusVehicles)
        .arg(fitness.tardiness)
        .arg(fitness.vehicles)
        .arg(fitness.haste)
        .arg(fitness.value);
}

/// Four streets in a row, each of 1 km, and so of 100 s at either speed.
Scenario row() {
    Scenario scenario = street({5, 5, 5, 5}, 10, 1000);
    scenario.network.costUnit = std::string("m");
    for (Link& link : scenario.network.links) {
        link.metres = 1000;
    }
    scenario.fleet.day.serveSpeed = scenario.fleet.day.travelSpeed = 36;
    return scenario;
}

Scenario mixedTown() {
    Scenario scenario = grid(7, 90);
    Fleet& fleet = scenario.fleet;
    fleet.day.sites = {{48, 30.0}};
    fleet.vehicle() = {.capacity = 90, .depot = 0, .size = {.weight = 26}, .shift = 2200, .name = "large"};
    fleet.types.push_back({.capacity = 30, .depot = 6, .shift = 1800, .count = 2, .name = "small"});
    for (const LinkIndex link : {20, 21, 47}) {
        scenario.network.links[link].rules.push_back({RoadRule::Kind::weight, 10, "maxweight=10"});
    }
    return scenario;
}

} // namespace

class FleetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachRuleAndAllTogetherMatchBruteForce_data() {
        QTest::addColumn<unsigned>("rules");
        const std::vector<std::pair<const char*, unsigned>> rows{
            {"types", types},
            {"depots", depots},
            {"narrow roads", narrowRoads},
            {"money", money | types},
            {"limit", vehicleLimit},
            {"ends", ends},
            {"breaks", breaks | shifts},
            {"crews", crews},
            {"deadlines", deadlines},
            {"speeds", speeds | shifts},
            {"money for days", money | shifts | types},
            {"depots for days", depots | shifts},
            {"narrow roads for days", narrowRoads | shifts},
            {"crews by deadlines", crews | deadlines | breaks},
            {"all but crews", types | depots | narrowRoads | money | shifts | ends | breaks | deadlines | speeds},
            {"all", types | depots | narrowRoads | money | ends | breaks | crews | deadlines | speeds}};
        for (const auto& [name, rules] : rows) {
            QTest::newRow(name) << rules;
        }
    }

    void eachRuleAndAllTogetherMatchBruteForce() {
        QFETCH(unsigned, rules);
        QStringList misses;
        for (int seed = 1; seed <= kSeeds; ++seed) {
            const PreparedScenario prepared(tinyFleet(rules, seed));
            const PlanSettings settings{.approach = seed % 3 == 0 ? Approach::law : Approach::tight,
                                        .k = 1,
                                        .formula = Formula::anyTask,
                                        .search = {.iterations = 3000, .threads = 2}};
            const Fitness best = bestDays(prepared.problem(), goalOf(settings));
            if (const Fitness found = solve(prepared, settings).fitness; !found.sameAs(best)) {
                misses.append(QString("\nseed %1: %2\n against %3").arg(seed).arg(describe(found), describe(best)));
            }
        }
        QVERIFY2(misses.isEmpty(), qPrintable(misses.join("")));
    }

    void moneyIsVehiclesKilometresHoursAndFees() {
        Scenario scenario = row();
        scenario.fleet.vehicle().rates = {100, 2, 36};
        scenario.fleet.day.sites = {{4, 50.0, {}, 7.0}};
        const Plan plan = oneRound({{0, 2}, {7, 5}});
        // 12 km, and 1,300 s with two unloadings.
        for (const bool costsMoney : {false, true}) {
            scenario.fleet.costsMoney = costsMoney;
            const PlanReport report = evaluate(PreparedScenario(scenario), plan, {});
            QCOMPARE_NEAR(*report.totals.metres, 12'000, 1e-6);
            QCOMPARE_NEAR(*report.totals.seconds, 1300, 1e-6);
            QCOMPARE_NEAR(*report.totals.money, 100 + 24 + 13 + 14, 1e-6);
            QCOMPARE_NEAR(report.forecast.cost, costsMoney ? 151 : 12'000, 1e-6);
        }
    }

    void overtimeHasItsOwnRate() {
        Scenario scenario = row();
        scenario.fleet.costsMoney = true;
        scenario.fleet.vehicle() = {.capacity = 100, .depot = 0, .shift = 800, .rates = {0, 0, 36, 108}};
        const PlanReport report = evaluate(PreparedScenario(scenario), oneRound({{0, 2, 4, 6}}),
                                           {.demand = {.paceCv = 0.1}, .replications = 20'000});
        // The day is 800 s give or take 80, so 80 / sqrt(2 pi) s are over on average, each at 0.02 more.
        QCOMPARE_NEAR(report.forecast.figures.meanCost, 8 + 0.638, 0.03);
        QCOMPARE_NEAR(report.simulation.figures.meanCost, 8 + 0.638, 0.03);
    }

    void aDayEndsElsewhereWithItsBreakAndItsRoadsSpeeds() {
        Scenario scenario = row();
        scenario.fleet.vehicle().end = 1;
        scenario.fleet.day.sites = {{4, 50.0}};
        scenario.fleet.day.breakAfter = 250;
        scenario.fleet.day.breakSeconds = 60;
        scenario.network.links[1].speed = 72;
        const PlanReport report = evaluate(PreparedScenario(scenario), oneRound({{0, 2}, {7, 5}}), {});
        QCOMPARE(scenario.network.endOf(report.paths[1].back()), 1);
        QCOMPARE(report.forecast.cost, 11'000.0);
        QCOMPARE(std::pair(report.times[0].rest->tasksDone, report.times[0].rest->start), std::pair(2, 200.0));
        QCOMPARE_NEAR(report.times[0].unloadStart, 460, 1e-6);
        QCOMPARE_NEAR(report.times[1].end, 510 + 400 + 50 + 250, 1e-6);
        QCOMPARE_NEAR(report.forecast.crews.vehicles[0].seconds, report.times[1].end, 1e-6);
    }

    void anExtraMoveCanMakeAPriorityLate() {
        Scenario scenario = row();
        scenario.network.links[1].priority = std::string("school");
        scenario.fleet.day.deadlines["school"] = 250;
        const PlanReport report =
            evaluate(PreparedScenario(scenario), oneRound({{0, 2}, {4, 6}}), {.replications = 10'000});
        QCOMPARE(report.doneAfter, std::vector{200.0});
        QVERIFY(report.meetsLimit());
        QCOMPARE_NEAR(report.simulation.lateShare.at(0), 0.5, 0.02);
        QCOMPARE(report.simulation.lateShare.at(0), report.simulation.overflowShare[0]);
        scenario.fleet.day.deadlines["school"] = 150;
        const PlanReport late = solve(PreparedScenario(scenario), {.search = {.iterations = 100}});
        QVERIFY(!late.meetsLimit());
        QVERIFY_CONTAINS(missedLimit(late).english().c_str(), "priority \"school\": the first is done after 200 s");
    }

    void everyApproachKeepsToCountsShiftsAndRoads() {
        const PreparedScenario prepared(mixedTown());
        for (const PlanSettings& settings : comparisonSettings({.search = {.iterations = 300, .threads = 2}})) {
            const PlanReport report = solve(prepared, settings);
            QVERIFY2(report.meetsLimit(), missedLimit(report).english().c_str());
            for (int trip = 0; trip < report.plan.tripCount(); ++trip) {
                const auto isWeak = [&](Step step) { return !prepared.network().links[step.link].rules.empty(); };
                QVERIFY(report.legs[trip].type == 1 || std::ranges::none_of(report.paths[trip], isWeak));
            }
        }
        QVERIFY_CONTAINS(errorOf([&] { return solve(prepared, {.search = {.method = Method::classic}}); }), "classic");
    }

    void aWrongTypeIsRefusedAndAPlanIsRepairedOrContinued() {
        const PreparedScenario prepared(mixedTown());
        const PlanSettings settings{
            .search = {.iterations = 200, .threads = 2}, .tipping = Tipping::byLoad, .checkpoints = 1};
        Plan plan = repairPlan(prepared, {}, settings);
        QVERIFY(!faultsOf(prepared, plan).repairable());
        plan.trip(0).locked = true;
        const Plan improved = solve(prepared, settings, {.start = plan}).plan;
        QVERIFY(std::ranges::any_of(improved.trips(), [&](const Trip& trip) { return trip == plan.trip(0); }));
        std::ranges::for_each(plan.rounds, [](Round& round) { round.type = 0; });
        QVERIFY_CONTAINS(errorOf([&] { validatePlan(prepared, plan); }), "maxweight=10");
        dropBarred(prepared.problem(), plan);
        QCOMPARE(sizeOf(faultsOf(prepared, plan).missing), 3);
    }
};

SCARP_TEST(FleetTest)
#include "fleet_test.moc"
