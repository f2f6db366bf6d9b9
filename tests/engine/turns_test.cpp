#include "engine/roads/depot.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

bool same(Step one, Step other) {
    return one.link == other.link && one.backward == other.backward;
}

/// Whether the last step of the path breaks a rule, judged by looking back along the path.
bool endsIllegally(const Network& network, const Path& path) {
    const auto breaks = [&](const TurnRules::Restriction& rule, int matched) {
        if (matched >= sizeOf(path) ||
            !std::equal(path.end() - 1 - matched, path.end() - 1, rule.approach.begin(), same)) {
            return false;
        }
        if (matched < sizeOf(rule.approach)) {
            return rule.only && !same(rule.approach[matched], path.back());
        }
        return std::ranges::any_of(rule.exits, [&](Step exit) { return same(exit, path.back()); }) != rule.only;
    };
    return std::ranges::any_of(network.turns.restrictions, [&](const TurnRules::Restriction& rule) {
        return breaks(rule, 1) || (sizeOf(rule.approach) > 1 && breaks(rule, 2));
    });
}

bool isLegal(const Network& network, const Path& path) {
    Path driven;
    return std::ranges::none_of(path, [&](Step step) {
        const bool jumps = !driven.empty() && network.endOf(driven.back()) != network.startOf(step);
        driven.push_back(step);
        return jumps || (step.backward && network.links[step.link].oneWay) || endsIllegally(network, driven);
    });
}

/// Node 0 in the middle, with arms of 100 m to the south (1), east (2), north (3) and west (4).
Scenario crossroads() {
    Network network;
    for (const Point at : {Point{0, 0}, {0, -100}, {100, 0}, {0, 100}, {-100, 0}}) {
        network.nodes.push_back({std::to_string(network.nodes.size()), at});
    }
    for (NodeIndex arm = 1; arm <= 4; ++arm) {
        network.links.push_back({std::to_string(arm), {}, 0, arm, false, 100, Service{1, std::nullopt, 100}});
    }
    return {network, {.types = {{.capacity = 10, .depot = 1}}}};
}

} // namespace

class TurnsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void tripsAndExtraMovesObeyRandomRestrictions() {
        int changedByRules = 0;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            Scenario scenario = randomNetwork({12, 20, 0.3, false, 1000}, random);
            const PreparedScenario free(scenario);
            const Graph roads = Graph::ofRoads(scenario.network, free.servable().access);
            const auto after = [&](Step step) {
                const auto edges = roads.edgesFrom(scenario.network.endOf(step));
                return edges[random.below(sizeOf(edges))].step;
            };
            for (int rule = 0; rule < 14; ++rule) {
                std::vector<Step> approach{roads.edges()[random.below(sizeOf(roads.edges()))].step};
                if (rule % 2 == 0) {
                    approach.push_back(after(approach.back()));
                }
                scenario.network.turns.restrictions.push_back({approach, {after(approach.back())}, rule < 3});
            }
            if (findServableWork(scenario).served.empty()) {
                continue;
            }
            const PreparedScenario prepared(scenario);
            const std::vector<Arc> trip = randomTour(prepared.problem(), random);
            Router router(prepared);
            const Path path = router.tripPath({trip});
            QVERIFY(isLegal(scenario.network, path));
            Cost cost = 0;
            for (const Step step : path) {
                cost += step.service ? scenario.network.links[step.link].service->cost
                                     : scenario.network.links[step.link].travelCost;
            }
            QCOMPARE(cost, tripCost(prepared.problem(), {trip}));
            // An extra move is the end of one trip and the start of another, with the depot's yard between them.
            for (int cut = 1; cut < sizeOf(trip); ++cut) {
                const std::vector<Arc> before(trip.begin(), trip.begin() + cut);
                const std::vector<Arc> rest(trip.begin() + cut, trip.end());
                QVERIFY(isLegal(scenario.network, router.tripPath({before})) &&
                        isLegal(scenario.network, router.tripPath({rest})));
                QCOMPARE(planCost(prepared.problem(), planOf({before, rest})) - cost,
                         prepared.problem().detour(trip[cut - 1], trip[cut]));
            }
            changedByRules +=
                isLegal(scenario.network, Router(free).tripPath({randomTour(free.problem(), random)})) ? 0 : 1;
        }
        QVERIFY(changedByRules > 30);
    }

    void turnsCostByTheirSideAndUTurnsAreFreeAtDeadEnds() {
        Scenario scenario = crossroads();
        scenario.network.turns = {.uTurnCost = 70, .leftCost = 15, .rightCost = 5};
        const PreparedScenario prepared(scenario);
        const Arc northwardsIn = reverseOf(forwardArc(0));
        QCOMPARE(prepared.problem().travel(northwardsIn, forwardArc(1)), 5);
        QCOMPARE(prepared.problem().travel(northwardsIn, forwardArc(2)), 0);
        QCOMPARE(prepared.problem().travel(northwardsIn, forwardArc(3)), 15);
        QCOMPARE(prepared.problem().travel(northwardsIn, forwardArc(0)), 70);
        QCOMPARE(prepared.problem().travel(forwardArc(1), reverseOf(forwardArc(1))), 0);
    }

    void aBarrierCutsOffWhatLiesBehindIt() {
        Scenario scenario = street({1, 1, 1}, 10);
        scenario.network.nodes[2].rules = {RoadRule()};
        const ServableWork found = findServableWork(scenario);
        QCOMPARE(sizeOf(found.served), 2);
        QCOMPARE(found.unserved[0].reason.english(), "turn restrictions or barriers cut it off from the depot");
    }

    void theDepotNeverSnapsIntoATrap() {
        Scenario scenario = crossroads();
        QCOMPARE(depotNear(scenario.network, {}, {95, 0}), 2);
        scenario.network.links[1].oneWay = true;
        QCOMPARE(depotNear(scenario.network, {}, {95, 0}), 0);
        QCOMPARE(centralDepot(scenario.network, {}), 0);
        QCOMPARE(centralDepot(street({1, 1, 1, 1, 1, 1}, 10).network, {}), 3);
    }
};

SCARP_TEST(TurnsTest)
#include "turns_test.moc"
