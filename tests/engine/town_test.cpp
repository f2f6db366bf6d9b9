#include "engine/model/plan/overlap.h"
#include "engine/model/plan/plan_names.h"
#include "engine/planning/linked_searches.h"
#include "engine/risk/demand/gamma_draws.h"

#include "engine/search/moves/chain_moves.h"
#include "engine/search/repair/repair.h"
#include "engine/search/start/borders.h"
#include "engine/search/start/day_model.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

#include <numeric>

using namespace scarp;
using namespace scarp::test;

namespace {

/// With one-way streets and a price for turning back, so that its roads are a graph of turns.
Scenario town(int side, double capacity, std::optional<double> shift = {}) {
    Scenario scenario = grid(side, capacity, true);
    scenario.network.turns.uTurnCost = 30;
    if (shift) {
        scenario.network.costUnit = std::string("s");
        scenario.fleet.vehicle().shift = shift;
        scenario.fleet.day.unloadSeconds = 300;
    }
    return scenario;
}

Plan scrambledPlan(const Scorer& scorer, Random& random) {
    const Problem& problem = scorer.problem();
    Plan plan = cutOverloads(problem, oneRound({randomTour(problem, random)}));
    for (int index = 0; problem.day() && plan.rounds.front().trips.size() > 2; ++index) {
        plan.rounds.resize(std::max(plan.roundCount(), 2 + index / 2));
        plan.rounds.back().trips.push_back(plan.rounds.front().trips.back());
        plan.rounds.front().trips.pop_back();
    }
    return plan;
}

} // namespace

/// What makes the search quick on a town, and comparisons consistent.
class TownTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void labelsOfLanesGiveEveryDistance_data() {
        QTest::addColumn<int>("side");
        QTest::newRow("on one thread") << 4;
        QTest::newRow("side by side") << 27;
    }

    void labelsOfLanesGiveEveryDistance() {
        QFETCH(int, side);
        const Scenario scenario = town(side, 100);
        std::vector<Graph::Edge> edges;
        Random random(3);
        const RoadModel roads(scenario.network, {});
        for (Graph::Edge edge : roads.graph().edges()) {
            edge.intrusions = side < 10 && random.chance(0.2) ? 1 : 0;
            edges.push_back(edge);
        }
        const Graph graph(roads.graph().vertexCount(), edges);
        const HubLabels labels(graph, false, {});
        std::vector<Vertex> all(graph.vertexCount());
        std::iota(all.begin(), all.end(), 0);
        for (Vertex from = 0; from < graph.vertexCount(); from += side < 10 ? 1 : 501) {
            const std::vector<Cost> costs = shortestPathTree(graph, from).distance;
            const std::vector<Distance> row = labels.table({&from, 1}, all);
            for (const Vertex to : all) {
                const Cost expected = std::min<Cost>(costs[to], HubLabels::kFar);
                QCOMPARE(row[to], expected);
                QCOMPARE(labels.rememberedDistance(from, to), expected);
                QCOMPARE(labels.rememberedDistance(from, to), expected);
            }
            QCOMPARE(labels.distance(from, labels.nowhere()), HubLabels::kFar);
        }
    }

    void landmarksNeverPutAWayTooLong() {
        const PreparedScenario prepared(town(7, 100));
        const Problem& problem = prepared.problem();
        const Landmarks landmarks(problem);
        double estimated = 0;
        double exact = 0;
        for (Arc from = 0; from <= problem.depot(); ++from) {
            for (Arc to = 0; to <= problem.depot(); ++to) {
                QVERIFY(landmarks.travelAtLeast(from, to) <= problem.travel(from, to));
                estimated += landmarks.travelAtLeast(from, to);
                exact += problem.travel(from, to);
            }
        }
        QVERIFY(estimated > exact / 2);
    }

    void aChainChangesThePriceByLessThanItsThreshold_data() {
        QTest::addColumn<bool>("turns");
        QTest::addColumn<bool>("hasDay");
        QTest::newRow("two-way") << false << false;
        QTest::newRow("turns") << true << false;
        QTest::newRow("tidy days") << true << true;
    }

    void aChainChangesThePriceByLessThanItsThreshold() {
        QFETCH(bool, turns);
        QFETCH(bool, hasDay);
        const PreparedScenario prepared(turns ? town(9, 160, hasDay ? std::optional(6000) : std::nullopt)
                                              : grid(9, 160));
        const PlanSettings settings = PlanSettings{.k = 1, .crews = hasDay ? Crews::tidy() : Crews()}.insisting();
        const Scorer scorer(prepared.problem(), goalOf(settings));
        Random random(1);
        DayPlan plan(scorer, scrambledPlan(scorer, random));
        plan.setPenalties({.overload = 50, .lateness = 2, .sharing = 1.5});
        const NearLinks links(prepared.problem(), 1);
        ChainMoves chains(plan, links, random);
        const double first = plan.price();
        for (int step = 0; step < 4000; ++step) {
            const double before = plan.price();
            const double threshold = 10 * random.uniform();
            if (chains.tryStep(plan.placeOf(random.below(prepared.problem().taskCount())).trip, threshold)) {
                QVERIFY(plan.price() - before < threshold + 1e-6);
                QVERIFY(plan.consistent());
            } else {
                QCOMPARE_NEAR(plan.price(), before, 1e-6);
            }
        }
        QCOMPARE(sizeOf(giantTour(plan.toPlan())), prepared.problem().taskCount());
        QVERIFY(plan.price() < first / 2);
    }

    void aBorderMovesToTheRiver() {
        constexpr int kSide = 12;
        Scenario scenario = grid(kSide, 100);
        const auto isNorth = [](NodeIndex node) { return node / kSide < kSide / 2; };
        std::erase_if(scenario.network.links, [&](const Link& link) {
            return isNorth(link.from) != isNorth(link.to) && link.from % kSide != 0;
        });
        const PreparedScenario prepared(scenario);
        const Problem& problem = prepared.problem();
        std::vector<int> districtOf;
        for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
            const NodeIndex node = problem.task(task).junctions[0];
            districtOf.push_back(node / kSide + node % kSide / 2 < 8 ? 0 : 1);
        }
        Random random(1);
        Borders(problem, std::vector<double>(districtOf.size(), 1))
            .redraw(districtOf, std::vector<double>(2, problem.taskCount() / 2.0), random);
        Plan plan{std::vector<Round>(2, Round{{Trip()}})};
        for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
            plan.trip(districtOf[task]).arcs.push_back(forwardArc(task));
        }
        QCOMPARE(overlapOf(problem, plan).sharedVisits, 1);
    }

    void aFarDistrictIsSmallerAndAnIslandGetsTripsEnough() {
        const PreparedScenario prepared(town(4, 100, 10'000));
        const Scorer scorer(prepared.problem(), goalOf({.approach = Approach::tight, .crews = {.balance = 1}}));
        const DistrictSums near{.seconds = 6000, .load = 250, .haulCost = 500, .haulSeconds = 500};
        DistrictSums far = near;
        far.haulCost = far.haulSeconds = 1000;
        const std::vector<DistrictShare> shares = shareOut(scorer, std::array{near, far});
        QCOMPARE(shares[0].trips, 3);
        QCOMPARE_NEAR(6000 * shares[0].growth + 1500, 6000 * shares[1].growth + 1000 * shares[1].trips, 1);
        const DistrictSums island{
            .seconds = 3000, .load = 205, .haulCost = 4000, .haulSeconds = 1000, .isCutOff = true};
        const DistrictShare ofIsland = shareOut(scorer, std::array{near, island})[1];
        QVERIFY(ofIsland.trips >= 3 && ofIsland.growth >= 1);
        QCOMPARE_NEAR(vehiclesFor(scorer, std::array{near}), 6000 / (9900 - 4 * 500.0), 1e-3);
    }

    void aTownsPlanIsTidyWithinItsShiftAndRepeatable() {
        const PreparedScenario prepared(town(19, 400, 8000));
        PlanSettings settings{.k = 0, .crews = Crews::tidy()};
        settings.replications = 100;
        settings.search = {.iterations = 500, .threads = 2};
        const PlanReport tidy = solve(prepared, settings);
        QVERIFY(tidy.meetsLimit());
        QVERIFY(tidy.plan.roundCount() >= 6);
        QVERIFY(findPlan(prepared, settings).plan == tidy.plan);
        settings.crews.overlap = settings.crews.wholeStreets = 0;
        const PlanReport lifted = solve(prepared, settings);
        QVERIFY2(tidy.forecast.crews.overlap < 0.6 * lifted.forecast.crews.overlap,
                 qPrintable(QString("%1 with %2 vehicles against %3 with %4")
                                .arg(tidy.forecast.crews.overlap)
                                .arg(tidy.plan.roundCount())
                                .arg(lifted.forecast.crews.overlap)
                                .arg(lifted.plan.roundCount())));
    }

    void noPlanOfASweepIsBeatenAtItsOwnObjective() {
        const PreparedScenario prepared(grid(6, 40));
        const std::vector<PlanSettings> all =
            sweepSettings({.replications = 10, .search = {.iterations = 2, .threads = 1}});
        LinkedSearches series(prepared);
        for (const PlanSettings& settings : all) {
            series.find(settings, {});
        }
        QVERIFY(!series.reconcile().empty());
        const auto fullest = [&](const Plan& plan) {
            return std::ranges::max(plan.trips(), {},
                                    [&](const Trip& trip) { return tripLoad(prepared.problem(), trip); });
        };
        for (int own = 0; own < sizeOf(all); ++own) {
            const double most = 40 * (all[own].approach == Approach::slack ? all[own].slack : 1) + 1e-9;
            QVERIFY(tripLoad(prepared.problem(), fullest(series.result(own).plan)) <= most);
            const double value = evaluate(prepared, series.result(own).plan, all[own]).fitness.value;
            for (int other = 0; other < sizeOf(all); ++other) {
                const Plan& plan = series.result(other).plan;
                QVERIFY(tripLoad(prepared.problem(), fullest(plan)) > most ||
                        evaluate(prepared, plan, all[own]).fitness.value >= value);
            }
        }
    }

    void roundsKeepTheirNumbersWhenOneIsGivenUp() {
        const Plan before = planOf({{0, 2}, {4}, {6, 8}, {10, 12}});
        Plan after = planOf({{10, 12}, {6, 8}, {0, 2, 4}});
        inheritNames(before, after);
        QVERIFY(after == planOf({{0, 2, 4}, {10, 12}, {6, 8}}));
    }

    void gammaDrawsHaveTheLawsMoments() {
        constexpr int kDraws = 100'000;
        for (const double shape : {0.2, 1.0, 25.0}) {
            Random random(1);
            const GammaDraws draws(shape, 3);
            double mean = 0;
            double square = 0;
            int small = 0;
            for (int draw = 0; draw < kDraws; ++draw) {
                const double value = draws(random);
                mean += value / kDraws;
                square += value * value / kDraws;
                small += value < 3 ? 1 : 0;
            }
            QCOMPARE_NEAR(mean / (3 * shape), 1, 0.03);
            QCOMPARE_NEAR((square - mean * mean) / (9 * shape), 1, 0.06);
            QCOMPARE_NEAR(1.0 * small / kDraws, shape < 1 ? 0.9476 : shape == 1 ? 1 - std::exp(-1) : 0, 0.005);
        }
    }
};

SCARP_TEST(TownTest)
#include "town_test.moc"
