#include "engine/risk/demand/day_sampler.h"
#include "engine/risk/simulation/statistics.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

double tailBeyond(double z) {
    return 0.5 * std::erfc(z / std::sqrt(2.0));
}

Simulation withCosts(const std::vector<double>& costs) {
    Simulation simulation;
    for (const double cost : costs) {
        simulation.days.push_back({cost, 0});
    }
    summariseDays(simulation, 1);
    return simulation;
}

} // namespace

class RiskTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bothFormulasMatchASumByHand() {
        const PreparedScenario prepared(street({5, 4, 1}, 10));
        const Plan plan = planOf({allTasks(prepared.problem())});
        const double second = tailBeyond(1 / (0.1 * std::sqrt(41.0)));
        // The detours before the second and the third task are 20 and 40.
        const double mean = second * 20 + (0.5 - second) * 40;
        const RiskFigures any = forecast(prepared.problem(), plan, {}, Formula::anyTask).figures;
        QCOMPARE_NEAR(any.meanCost, 60 + mean, 1e-6);
        QCOMPARE_NEAR(any.sdCost, std::sqrt(second * 400 + (0.5 - second) * 1600 - mean * mean), 1e-6);
        const RiskFigures last = forecast(prepared.problem(), plan, {}, Formula::lastTask).figures;
        QCOMPARE_NEAR(last.meanCost, 80, 1e-6);
        QCOMPARE_NEAR(last.sdCost, 20, 1e-6);
        QCOMPARE_NEAR(last.meanTrips, 1.5, 1e-6);
        QCOMPARE_NEAR(last.sdTrips, 0.5, 1e-6);
    }

    void theChanceOfManyExtraTripsIsPoissonBinomial() {
        const PreparedScenario prepared(street(std::vector(6, 5.0), 10));
        const Plan plan = planOf({{0, 2}, {4, 6}, {8, 10}});
        for (const auto& [m, chance] : {std::pair(0, 7 / 8.0), {1, 4 / 8.0}, {2, 1 / 8.0}, {3, 0.0}}) {
            QCOMPARE_NEAR(forecast(prepared.problem(), plan, {}, Formula::anyTask, m).manyExtraTripsProbability, chance,
                          1e-9);
        }
    }

    void aLoneTaskAndCertainDemandNeverOverflow() {
        const PreparedScenario prepared(street({10, 5, 5}, 10));
        const Plan plan = planOf({{0}, {2, 4}});
        QCOMPARE(forecast(prepared.problem(), plan, {}, Formula::anyTask).overflowProbability[0], 0.0);
        QCOMPARE(simulate(prepared.problem(), plan, {{Law::normal, 0.3}}).overflowShare[0], 0.0);
        QCOMPARE(forecast(prepared.problem(), plan, {Law::normal, 0}, Formula::anyTask).figures.meanTrips, 2.0);
        QCOMPARE(simulate(prepared.problem(), plan, {{Law::normal, 0}}).figures.meanTrips, 2.0);
    }

    void theDayEffectTurnsFourDaysInAThousandIntoOneInSix() {
        const PreparedScenario prepared(street(std::vector(100, 0.95), 100));
        const Plan plan = planOf({allTasks(prepared.problem())});
        for (const auto& [dayCv, chance, tolerance] : {std::tuple(0.0, 0.004, 0.001), {0.05, 0.16, 0.008}}) {
            const DemandModel demand{Law::normal, 0.2, dayCv};
            QCOMPARE_NEAR(forecast(prepared.problem(), plan, demand, Formula::anyTask).figures.extraTripProbability,
                          chance, tolerance);
            QCOMPARE_NEAR(simulate(prepared.problem(), plan, {demand, 50'000}).figures.extraTripProbability, chance,
                          tolerance);
        }
    }

    void theFormulaIncludesTheCovarianceBetweenTrips() {
        const PreparedScenario prepared(street(std::vector(60, 0.96), 10));
        Plan plan = planOf({{}, {}, {}, {}, {}, {}});
        for (const Arc arc : allTasks(prepared.problem())) {
            plan.trip(taskOf(arc) / 10).arcs.push_back(arc);
        }
        const DemandModel demand{Law::normal, 0.05, 0.05};
        const RiskFigures formula = forecast(prepared.problem(), plan, demand, Formula::anyTask).figures;
        const RiskFigures seen = simulate(prepared.problem(), plan, {demand, 100'000}).figures;
        QCOMPARE_NEAR(formula.meanCost, seen.meanCost, 0.003 * seen.meanCost);
        QCOMPARE_NEAR(formula.sdCost, seen.sdCost, 0.015 * seen.sdCost);
        QCOMPARE_NEAR(formula.sdTrips, seen.sdTrips, 0.015 * seen.sdTrips);
        QCOMPARE_NEAR(formula.extraTripProbability, seen.extraTripProbability, 0.006);
    }

    void eachLawHasItsMeanSpreadAndSkew() {
        Scenario scenario = street({16, 16}, 1000);
        scenario.network.links[1].service->demandSd = 0;
        const PreparedScenario prepared(scenario);
        constexpr int kDays = 100'000;
        for (const auto& [law, skew] :
             {std::pair(Law::normal, 0.0), {Law::lognormal, 0.766}, {Law::gamma, 0.5}, {Law::poisson, 0.25}}) {
            const DaySampler sampler(prepared.problem(), {}, {law, 0.25}, 3);
            std::array<double, 2> demands{};
            std::array<double, 3> moments{};
            for (int day = 0; day < kDays; ++day) {
                sampler.draw(day, demands);
                const double z = (demands[0] - 16) / 4;
                moments = {moments[0] + z / kDays, moments[1] + z * z / kDays, moments[2] + z * z * z / kDays};
                QVERIFY(law == Law::poisson ? demands[1] == std::round(demands[1]) : demands[1] == 16);
            }
            QCOMPARE_NEAR(moments[0], 0, 0.012);
            QCOMPARE_NEAR(moments[1], 1, 0.025);
            QCOMPARE_NEAR(moments[2], skew, 0.07);
        }
    }

    void aSkewedLawMakesTheFormulaDepart() {
        const PreparedScenario prepared(street({5, 5}, 10));
        const Plan plan = planOf({{0, 2}});
        for (const auto& [demand, departs] :
             {std::pair(DemandModel{}, false), {DemandModel{Law::lognormal, 0.8}, true}}) {
            const Simulation simulation = simulate(prepared.problem(), plan, {demand, 20'000});
            QCOMPARE(formulaDeparts(forecast(prepared.problem(), plan, demand, Formula::anyTask).figures, simulation),
                     departs);
        }
    }

    void theThreadCountDoesNotChangeTheDaysAndEachCanBeReplayed() {
        const PreparedScenario prepared(street({3, 3, 3, 1, 5, 5}, 10));
        const Plan plan = planOf({{0, 2, 4, 6}, {8, 10}});
        SimulationSettings settings{{Law::gamma, 0.9, 0.3}, 777, 9, 1};
        const Simulation one = simulate(prepared.problem(), plan, settings);
        settings.threads = 5;
        const Simulation many = simulate(prepared.problem(), plan, settings);
        QCOMPARE(many.movesBefore, one.movesBefore);
        QVERIFY(many.figures.sdCost == one.figures.sdCost);
        const auto replayed = replayDays(prepared.problem(), plan, settings, 0, 777);
        for (int day = 0; day < 777; ++day) {
            Cost cost = planCost(prepared.problem(), plan);
            for (const ExtraMove& move : replayed[day]) {
                QCOMPARE(move.cost, 20 * taskOf(plan.trip(move.trip).arcs[move.position]));
                cost += move.cost;
            }
            QCOMPARE(many.days[day].cost, static_cast<double>(cost));
            QCOMPARE(one.days[day].extraMoves, sizeOf(replayed[day]));
        }
        QVERIFY2(std::ranges::max(one.days, {}, &Simulation::Day::extraMoves).extraMoves > 2,
                 "a trip may overflow twice");
    }

    void plansFaceTheSameDaysWhateverTheirOrder() {
        const PreparedScenario prepared(street({5, 5, 5, 5}, 10));
        const Simulation one = simulate(prepared.problem(), planOf({{0, 2}, {4, 6}}), {});
        const Simulation other = simulate(prepared.problem(), planOf({{4, 6}, {0, 2}}), {});
        QVERIFY(one.figures.sdCost > 0);
        QCOMPARE(costDifference(one, other).interval.high, 0.0);
    }

    void percentilesAndIntervalsMatchKnownValues() {
        std::vector<double> costs;
        for (int cost = 100; cost >= 1; --cost) {
            costs.push_back(cost);
        }
        const Simulation simulation = withCosts(costs);
        QCOMPARE(simulation.medianCost, 50.0);
        QCOMPARE(simulation.percentile95Cost, 95.0);
        QCOMPARE(simulation.worst5PercentMeanCost, 98.0);
        QCOMPARE_NEAR(simulation.meanCostInterval.high, 50.5 + 1.9842 * 2.90115, 1e-3);
        QCOMPARE_NEAR(simulation.extraTripInterval.high, 0.037, 1e-3);
        const Difference difference = costDifference(withCosts({11, 22, 33}), withCosts({10, 20, 30}));
        QCOMPARE_NEAR(difference.interval.low, 2 - 4.3027 / std::sqrt(3.0), 1e-3);
    }

    void theStressTestScalesTheSameDays() {
        const PreparedScenario prepared(street({4.5, 4.5}, 10));
        const SimulationSettings settings{{}, 40'000};
        const std::vector<StressPoint> points = stressTest(prepared.problem(), planOf({{0, 2}}), settings);
        QCOMPARE(points.front().rise, -0.1);
        QCOMPARE(points.back().rise, 0.3);
        QCOMPARE(points[2].meanCost, simulate(prepared.problem(), planOf({{0, 2}}), settings).figures.meanCost);
        for (const StressPoint& point : points) {
            QCOMPARE_NEAR(point.extraTripProbability, tailBeyond((10 / (1 + point.rise) - 9) / (0.45 * std::sqrt(2.0))),
                          0.01);
        }
    }
};

SCARP_TEST(RiskTest)
#include "risk_test.moc"
