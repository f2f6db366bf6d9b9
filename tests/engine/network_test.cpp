#include "engine/roads/layout.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// Floyd and Warshall, which shares nothing with the product's shortest paths.
std::vector<std::vector<Cost>> allDistances(const Network& network) {
    const int count = sizeOf(network.nodes);
    std::vector distance(count, std::vector<Cost>(count, 1'000'000));
    for (const Link& link : network.links) {
        distance[link.from][link.to] = std::min<Cost>(distance[link.from][link.to], link.travelCost);
        if (!link.oneWay) {
            distance[link.to][link.from] = std::min<Cost>(distance[link.to][link.from], link.travelCost);
        }
    }
    for (int via = 0; via < count; ++via) {
        distance[via][via] = 0;
        for (int from = 0; from < count; ++from) {
            for (int to = 0; to < count; ++to) {
                distance[from][to] = std::min(distance[from][to], distance[from][via] + distance[via][to]);
            }
        }
    }
    return distance;
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void travelIsTheShortestPath() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const PreparedScenario prepared(randomNetwork({40, 30, seed % 2 * 0.6, true, 12, 7}, random));
            const Problem& problem = prepared.problem();
            const auto distance = allDistances(prepared.network());
            for (Arc from = 0; from <= problem.depot(); ++from) {
                for (Arc to = 0; to <= problem.depot(); ++to) {
                    const NodeIndex start = from == problem.depot() ? 0 : prepared.endOf(from);
                    const NodeIndex end = to == problem.depot() ? 0 : prepared.startOf(to);
                    QCOMPARE(problem.travel(from, to), distance[start][end]);
                    QCOMPARE(problem.travelInto(from, to), distance[start][end]);
                    QCOMPARE(problem.unloadBetween(from, to), distance[start][0] + 7 + distance[0][end]);
                }
            }
        }
    }

    void travelIsRightOnANetworkTooLargeForATable() {
        const PreparedScenario prepared(grid(56, 100, true));
        const Problem& problem = prepared.problem();
        const std::vector<TaskIndex> some{4000, 17, 6100};
        const Problem part = problem.restrictedTo(some);
        const std::vector<Cost> distance =
            shortestPathTree(prepared.roads().graph(), prepared.endOf(forwardArc(4000))).distance;
        for (Arc to = 0; to < problem.depot(); ++to) {
            QCOMPARE(problem.travel(forwardArc(4000), to), distance[prepared.startOf(to)]);
        }
        QCOMPARE(part.travel(forwardArc(0), forwardArc(2)), distance[prepared.startOf(forwardArc(6100))]);
    }

    void aPathIsConnectedLegalAndCostsWhatTheTripDoes() {
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const PreparedScenario prepared(randomNetwork({15, 12, 0.5, false, 100}, random));
            const Network& network = prepared.network();
            const Trip trip{randomTour(prepared.problem(), random)};
            NodeIndex at = 0;
            Cost cost = 0;
            for (const Step step : Router(prepared).tripPath(trip)) {
                const Link& link = network.links[step.link];
                QCOMPARE(network.startOf(step), at);
                QVERIFY(!(link.oneWay && step.backward));
                at = network.endOf(step);
                cost += step.service ? link.service->cost : link.travelCost;
            }
            QCOMPARE(at, 0);
            QCOMPARE(cost, tripCost(prepared.problem(), trip));
        }
    }

    void tasksThatAreCutOffAreListedWithTheReason() {
        Scenario scenario = street({1, 1, 1, 1}, 10);
        scenario.network.links[1].oneWay = true;
        scenario.network.links[3].oneWay = true;
        std::swap(scenario.network.links[3].from, scenario.network.links[3].to);
        const ServableWork found = findServableWork(scenario);
        QCOMPARE(sizeOf(found.served), 1);
        QCOMPARE(sizeOf(found.unserved), 3);
        QCOMPARE(found.unserved[0].reason.english(), "no way back to the depot");
        QCOMPARE(found.unserved[2].reason.english(), "no way there from the depot");
    }

    void tooManyTasksAreRefused() {
        QVERIFY_CONTAINS(errorOf([] { std::ignore = findServableWork(street(std::vector(25'001, 1.0), 10)); }),
                         "at most 25000");
    }

    void validationNamesTheFault() {
        const PreparedScenario prepared(street({4, 4, 4}, 10));
        const auto faultOf = [&](const Plan& plan) { return errorOf([&] { validatePlan(prepared, plan); }); };
        QCOMPARE(faultOf(planOf({{0, 2}, {5}})), "no error");
        QCOMPARE(faultOf(planOf({{0, 2}, {3, 4}})), "task 2 is served twice, in trips 1 and 2");
        QCOMPARE(faultOf(planOf({{0, 2}})), "no trip serves task 3 (tasks left out: 1)");
        QCOMPARE(faultOf(planOf({{0, 2, 4}})), "trip 1 has a load of 12, more than the vehicle's capacity of 10");
        QCOMPARE(faultOf(planOf({{0, 2}, {}, {4}})), "trip 2 serves nothing");
    }

    void decimalDemandsMayFillAVehicleExactly() {
        const PreparedScenario prepared(street({0.1, 0.2}, 0.3));
        QCOMPARE(errorOf([&] { validatePlan(prepared, planOf({{0, 2}})); }), "no error");
    }

    void aSchematicUnfoldsAGrid() {
        const Layout layout = layOut(grid(9, 100).network);
        QVERIFY(layout.schematic);
        // In an unfolded grid, every block turns the same way.
        int clockwise = 0;
        for (int block = 0; block < 64; ++block) {
            const int node = block / 8 * 9 + block % 8;
            const Point a = layout.nodes[node];
            const Point b = layout.nodes[node + 1];
            const Point c = layout.nodes[node + 9];
            clockwise += (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x) ? 1 : 0;
        }
        QVERIFY(clockwise == 0 || clockwise == 64);
    }

    void preparationCanBeStopped() {
        static const std::stop_source source; // On the stack, GCC 12 takes it for uninitialised.
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Stopped, PreparedScenario(grid(5, 100), source.get_token()));
    }
};

SCARP_TEST(NetworkTest)
#include "network_test.moc"
