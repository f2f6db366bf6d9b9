#include "engine/risk/demand/factor.h"
#include "engine/risk/demand/factor_grid.h"
#include "engine/risk/simulation/cap_check.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// Trips of so many tasks each, along one street.
Plan inTripsOf(const Problem& problem, int size) {
    std::vector<Trip> trips(problem.taskCount() / size);
    for (const Arc arc : allTasks(problem)) {
        trips[taskOf(arc) / size].arcs.push_back(arc);
    }
    return Plan::ofSingleTrips(trips);
}

} // namespace

class FactorsTest : public QObject {
    Q_OBJECT

    static void addLaws() {
        QTest::addColumn<int>("law");
        for (const auto& [law, name] : kFactorLawNames) {
            QTest::newRow(std::string(name).c_str()) << static_cast<int>(law);
        }
    }
    static FactorLaw fetchedLaw() {
        QFETCH(int, law);
        return static_cast<FactorLaw>(law);
    }

private Q_SLOTS:
    void drawsAndNodesHaveTheLawsTail_data() { addLaws(); }
    void drawsAndNodesHaveTheLawsTail() {
        // The chance of more than 1.4 at a cv of 0.2, from each law's distribution function.
        constexpr std::array kTails{0.02275, 0.03608, 0.03237, 0.02029};
        constexpr int kDraws = 200'000;
        const double expected = kTails.at(static_cast<std::size_t>(fetchedLaw()));
        Random random(1);
        double mean = 0;
        double tail = 0;
        for (int draw = 0; draw < kDraws; ++draw) {
            const double factor = Factor(fetchedLaw(), 0.2).draw(random);
            QVERIFY(factor > 0);
            mean += factor / kDraws;
            tail += factor > 1.4 ? 1.0 / kDraws : 0;
        }
        QCOMPARE_NEAR(mean, 1, 0.004);
        QCOMPARE_NEAR(tail, expected, 0.0015);
        const auto nodes = factorGrid({.roundCv = 0.2, .factorLaw = fetchedLaw()}, 0, 0);
        double onNodes = 0;
        for (const auto [factor, weight] : nodes->products) {
            onNodes += factor > 1.4 ? weight : 0;
        }
        QCOMPARE_NEAR(onNodes, expected, 0.0005);
    }

    void everyMoveMatchesASumByHand() {
        // The first two overflow half of the time. The third then fits beside the second, or not, as often.
        const PreparedScenario prepared(street({5, 5, 5}, 10));
        const Forecast chain = forecast(prepared.problem(), planOf({{0, 2, 4}}), {}, Formula::everyMove, 1);
        QCOMPARE_NEAR(chain.figures.meanCost, 60 + 0.5 * 20 + 0.75 * 40, 1e-5);
        QCOMPARE_NEAR(chain.figures.sdCost, std::sqrt(0.25 * 400 + 0.25 * 3600 + 0.5 * 1600 - 1600), 1e-5);
        QCOMPARE_NEAR(chain.figures.meanTrips, 2.25, 1e-6);
        QCOMPARE_NEAR(chain.manyExtraTripsProbability, 0.25, 1e-6);
    }

    void theFormulaAgreesWithTheSimulation_data() { addLaws(); }
    void theFormulaAgreesWithTheSimulation() {
        for (const bool inOneRound : {false, true}) {
            Scenario scenario = street(std::vector(90, 0.3), 10);
            if (inOneRound) {
                scenario.fleet.day.sites = {{0, 5.0}};
            }
            const PreparedScenario prepared(scenario);
            Plan plan = inTripsOf(prepared.problem(), 30);
            if (inOneRound) {
                plan = oneRound({plan.trip(0).arcs, plan.trip(1).arcs, plan.trip(2).arcs});
            }
            const DemandModel demand{Law::normal, 0.2, 0.15, 0.3, fetchedLaw()};
            const Forecast formula = forecast(prepared.problem(), plan, demand, Formula::everyMove, 2);
            const Simulation seen = simulate(prepared.problem(), plan, {demand, 60'000});
            const auto many =
                std::ranges::count_if(seen.days, [](const Simulation::Day& day) { return day.extraMoves > 2; });
            QCOMPARE_NEAR(formula.figures.meanCost, seen.figures.meanCost, 0.004 * seen.figures.meanCost);
            QCOMPARE_NEAR(formula.figures.sdCost, seen.figures.sdCost, 0.04 * seen.figures.sdCost);
            QCOMPARE_NEAR(formula.figures.extraTripProbability, seen.figures.extraTripProbability, 0.008);
            QCOMPARE_NEAR(formula.manyExtraTripsProbability, many / 60'000.0, 0.008);
            // Trips of one round overflow together.
            QCOMPARE(seen.figures.extraTripProbability < 1.3 * seen.overflowShare[0], inOneRound);
        }
    }

    void aStreetOfMoreThanALoadTakesFurtherMoves() {
        Scenario scenario = street({0, 9.8}, 10);
        scenario.network.links[0].service.reset();
        const PreparedScenario prepared(scenario);
        const Plan plan = planOf({{0}});
        const SimulationSettings settings{{Law::normal, 0, 0.1}, 20'000};
        const double chance = normalTail((10 / 9.8 - 1) / 0.1);
        const RiskFigures formula = forecast(prepared.problem(), plan, settings.demand, Formula::everyMove).figures;
        QCOMPARE_NEAR(formula.meanCost, 40 + 20 * chance, 0.05);
        QCOMPARE_NEAR(simulate(prepared.problem(), plan, settings).figures.meanCost, 40 + 20 * chance, 0.3);
        const SimulationSettings certain{{Law::normal, 0}, 1};
        QCOMPARE(stressTest(prepared.problem(), plan, certain).back().meanCost, 60.0);
        QCOMPARE(sizeOf(Router(prepared).furtherMovePath(0, 0)), 2);
    }

    void theSearchPricesWideFactorsAsTheFormulaDoes_data() { addLaws(); }
    void theSearchPricesWideFactorsAsTheFormulaDoes() {
        for (const double capacity : {25.0, 400.0}) {
            const PreparedScenario prepared(grid(9, capacity));
            const PlanSettings settings{.k = 0, .demand = {Law::normal, 0.2, 0.065, 0.18, fetchedLaw()}};
            const Scorer scorer(prepared.problem(), goalOf(settings));
            const Plan plan = findPlan(prepared, {.approach = Approach::tight, .search = {.iterations = 0}}).plan;
            const double extra = scorer.fitness(plan).value - static_cast<double>(planCost(prepared.problem(), plan));
            QVERIFY(scorer.overflowsAnywhere() && extra > 0);
            QCOMPARE_NEAR(scorer.tally(plan).value(), scorer.fitness(plan).value, 0.08 * extra);
        }
    }

    void lawBeatsEverySlackUnderWideFactors() {
        const PreparedScenario prepared(grid(8, 60));
        PlanSettings settings{.k = 0,
                              .demand = {Law::normal, 0.2, 0.065, 0.18, FactorLaw::lognormal},
                              .replications = 5000,
                              .search = {.iterations = 150, .threads = 1}};
        const double law = solve(prepared, settings).simulation.figures.meanCost;
        settings.approach = Approach::slack;
        for (const double slack : {0.7, 0.8, 0.9, 1.0}) {
            settings.slack = slack;
            QVERIFY(law < solve(prepared, settings).simulation.figures.meanCost);
        }
    }

    void paceAndHandlingSpreadTheFinishingTime() {
        Scenario scenario = street(std::vector(40, 0.4), 10);
        scenario.fleet.day.secondsPerUnit = 50;
        scenario.fleet.vehicle().shift = 2300;
        const PreparedScenario prepared(scenario);
        const Plan trips = inTripsOf(prepared.problem(), 20);
        const Plan plan = oneRound({trips.trip(0).arcs, trips.trip(1).arcs});
        const PlanReport paced = evaluate(prepared, plan, {.demand = {.cv = 0, .paceCv = 0.1}, .replications = 20'000});
        QCOMPARE_NEAR(paced.simulation.finishes[0].late, 2000 * (1 + 0.1645), 12);
        QCOMPARE_NEAR(paced.forecast.crews.vehicles[0].overtimeChance, normalTail(1.5), 1e-6);
        const PlanReport all = evaluate(
            prepared, plan, {.demand = {Law::normal, 0.2, 0.065, 0.18, FactorLaw::gamma, 0.1}, .replications = 20'000});
        QCOMPARE_NEAR(all.forecast.crews.vehicles[0].overtimeChance, all.simulation.finishes[0].overtimeShare, 0.012);
    }

    void aCapThatTheSimulationMissesIsTightenedOrReported() {
        const PreparedScenario prepared(street({350, 350}, 1000));
        const PlanSettings settings{.objectiveId = "2",
                                    .epsilon = 0.01,
                                    .demand = {Law::lognormal, 0.25},
                                    .replications = 20'000,
                                    .search = {.iterations = 30, .threads = 1}};
        const PlanReport together = evaluate(prepared, planOf({{0, 2}}), settings);
        QVERIFY(together.fitness.excess == 0 && !together.meetsLimit());
        QVERIFY_CONTAINS(missedLimit(together).english().c_str(), "the simulated days give a chance of 0.01");
        const PlanReport solved = solve(prepared, settings);
        QVERIFY(solved.meetsLimit());
        QCOMPARE(solved.plan.tripCount(), 2);
    }

    void chanceAloneMissesNoCap() {
        const Objective objective{.limit = Objective::Limit::tripOverflow, .epsilon = 0.05};
        const Forecast expected{.overflowProbability = std::vector(50, 0.05)};
        Simulation seen{.days = std::vector<Simulation::Day>(1000), .overflowShare = std::vector(50, 0.05)};
        // Two and a half standard errors are common among fifty trips, and five are not.
        seen.overflowShare[7] = 0.067;
        QVERIFY(!missedCap(objective, expected, seen));
        seen.overflowShare[7] = 0.085;
        QCOMPARE(missedCap(objective, expected, seen).value().simulated, 0.085);
    }
};

SCARP_TEST(FactorsTest)
#include "factors_test.moc"
