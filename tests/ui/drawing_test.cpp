#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "ui/drawing/charts/histogram.h"
#include "ui/drawing/map/map_projection.h"
#include "ui/drawing/polyline.h"
#include "ui/sheets/directions/directions.h"

#include <QTest>
#include <numbers>

using namespace scarp;
using namespace scarp::test;

class DrawingTest : public QObject {
    Q_OBJECT

    struct Road {
        NodeIndex from;
        NodeIndex to;
        std::string name;
    };

    /// Each road costs 10 and has a demand of 1.
    static Scenario townOf(const std::vector<Point>& places, const std::vector<Road>& roads) {
        Scenario scenario = street(std::vector(roads.size(), 1.0), 100);
        scenario.network.nodes.resize(places.size());
        for (NodeIndex node = 0; node < sizeOf(places); ++node) {
            scenario.network.nodes[node].position = places[node];
        }
        for (LinkIndex link = 0; link < sizeOf(roads); ++link) {
            scenario.network.links[link].from = roads[link].from;
            scenario.network.links[link].to = roads[link].to;
            scenario.network.links[link].name = roads[link].name;
        }
        return scenario;
    }

    static QStringList rowsOf(const PreparedScenario& prepared, const std::vector<Arc>& arcs, int breakBefore) {
        const Trip trip{arcs};
        const MapScene scene(prepared);
        QStringList rows;
        for (const SheetStep& row :
             Directions(prepared, scene).of(trip, Router(prepared).tripPath(trip), {breakBefore})) {
            rows.append(
                QString("%1 %2: %3 > %4, %5, %6")
                    .arg(row.service ? "serve" : "travel", Directions::streetOf(row), row.from, Directions::endOf(row))
                    .arg(row.cost)
                    .arg(row.load));
        }
        return rows;
    }

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English)); }

    void directionsJoinTheSegmentsOfAStreet() {
        Scenario scenario = street({1, 2, 4}, 10);
        scenario.network.links[0].name = scenario.network.links[1].name = "High Street";
        scenario.network.links[2].name = "Elm Close";
        scenario.network.nodes[2].service = {3};
        const PreparedScenario prepared(scenario);
        QCOMPARE(rowsOf(prepared, {0, 2, 6, 5}, -1),
                 QStringList({"serve High Street: Depot > Elm Close, 20, 3", "serve Point 2: High Street > , 0, 6",
                              "travel Elm Close: High Street > Dead end, 10, 6",
                              "serve Elm Close: Dead end > High Street, 10, 10",
                              "travel High Street: Elm Close > Depot, 20, 10"}));
        QCOMPARE(rowsOf(prepared, {0, 2}, 1)[1], "serve High Street: Node 1 > Elm Close, 10, 3");
    }

    void directionsUseIdsWhereThereAreNoNames() {
        QCOMPARE(rowsOf(PreparedScenario(street({1, 2, 4}, 10)), {2, 4}, -1),
                 QStringList({"travel Street 1: Depot > Node 1, 10, 0", "serve Street 2: Node 1 > Node 2, 10, 2",
                              "serve Street 3: Node 2 > Node 3, 10, 6", "travel Via 2, 1: Node 3 > Depot, 30, 6"}));
    }

    void turnsAreNamedAndAForkGetsItsOwnRow() {
        const PreparedScenario prepared(townOf({{0, 0}, {100, 0}, {100, 100}, {190, -60}},
                                               {{0, 1, "Elm Road"}, {1, 2, "Elm Road"}, {1, 3, "Elm Road"}}));
        const MapScene scene(prepared);
        const Junctions junctions(scene);
        QCOMPARE(junctions.turnInto(Step{0}, {1}), Turn::left);
        QCOMPARE(junctions.turnInto(Step{1, true}, {0, true}), Turn::right);
        QCOMPARE(junctions.turnInto(Step{0}, {2}), Turn::bearRight);
        QCOMPARE(junctions.turnInto(Step{1}, {1, true}), Turn::back);
        QCOMPARE(rowsOf(prepared, {0, 2}, -1).first(2), QStringList({"serve Elm Road: Depot > Junction, 10, 1",
                                                                     "serve Elm Road: Junction > Dead end, 10, 2"}));
    }

    void likeWaysAndLikeCrossStreetsAreToldApart() {
        Scenario scenario =
            townOf({{0, 0}, {100, 0}, {200, 0}, {300, 10}, {300, -10}, {100, 50}, {200, 50}}, {{0, 1, "Elm Road"},
                                                                                               {1, 2, "Elm Road"},
                                                                                               {2, 3, "Ash Way"},
                                                                                               {2, 4, "Ash Way"},
                                                                                               {1, 5, "Crescent"},
                                                                                               {5, 6, "Crescent"},
                                                                                               {6, 2, "Crescent"}});
        const PreparedScenario prepared(scenario);
        QCOMPARE(rowsOf(prepared, {0, 2, 4}, -1)[1], "serve Ash Way (left fork): Elm Road > Dead end, 10, 3");
        QCOMPARE(rowsOf(prepared, {0, 2, 6}, -1)[1], "serve Ash Way (right fork): Elm Road > Dead end, 10, 3");
        QCOMPARE(rowsOf(prepared, {0, 2, 13}, -1)[0], "serve Elm Road: Depot > Crescent (2nd), 20, 2");
        QStringList ends;
        for (const int ordinal : {1, 3, 4, 11, 12, 21}) {
            ends.append(Directions::endOf({.to = "%2", .ordinal = ordinal}));
        }
        QCOMPARE(ends.join(' '), "%2 %2 (3rd) %2 (4th) %2 (11th) %2 (12th) %2 (21st)");
        QCOMPARE(Directions::endOf({.to = Junctions::roundabout(), .exit = 2}), "Exit 2");
    }

    void aTripSetsOutByTheCompassAndALinkWithoutLengthTurnsNobody() {
        Scenario scenario =
            townOf({{0, 0}, {70, 70}, {70, 70}, {0, 140}}, {{0, 1, "Elm Road"}, {1, 2, "Stub"}, {2, 3, "Ash Way"}});
        scenario.network.plane = LocalPlane({48, 15});
        const PreparedScenario prepared(scenario);
        const MapScene scene(prepared);
        const Trip trip{{0, 2, 4}};
        const std::vector<SheetStep> rows = Directions(prepared, scene).of(trip, Router(prepared).tripPath(trip));
        QCOMPARE(rows[0].turn, Turn::northEast);
        QCOMPARE(rows[1].turn, Turn::none);
        QCOMPARE(rows[2].turn, Turn::left);
    }

    void aRoundaboutIsOneRowButASquareBlockIsNot() {
        for (const int corners : {8, 4}) {
            Scenario scenario = street({1}, 100);
            scenario.network.costUnit = std::string("m");
            scenario.network.links[0].name = std::string("High Street");
            scenario.network.links[0].metres = 80;
            scenario.network.nodes[0].position = Point{100, 0};
            scenario.network.nodes.resize(corners + 1);
            for (int corner = 1; corner <= corners; ++corner) {
                const double angle = 2 * std::numbers::pi * (corner - 1) / corners;
                scenario.network.nodes[corner] = {std::to_string(corner),
                                                  Point{20 * std::cos(angle), 20 * std::sin(angle)}};
                Link& link = scenario.network.links.emplace_back(scenario.network.links[0]);
                link.name.clear();
                link.from = corner;
                link.to = corner % corners + 1;
                link.oneWay = true;
            }
            const PreparedScenario prepared(scenario);
            const QStringList rows = rowsOf(prepared, allTasks(prepared.problem()), -1);
            QCOMPARE(rows.filter("serve Roundabout: High Street > Exit 1: High Street").size(), corners == 8 ? 1 : 0);
        }
    }

    void lengthsTimesAndWeightsSuitTheirSize() {
        const Scenario scenario{{.costUnit = "m", .demandUnit = "kg"}};
        const Wording metric(scenario);
        const Wording imperial(scenario, Units::imperial);
        const QStringList shown{metric.cost(850.4),     metric.cost(74'312),   imperial.cost(100),
                                imperial.cost(4023.36), imperial.demand(1000), Wording::duration(7195),
                                Wording::duration(-750)};
        QCOMPARE(shown.join('|').replace(QChar::Nbsp, ' '), "850 m|74.31 km|109 yd|2.50 mi|2,205 lb|2 h|-12.5 min");
    }

    void tripsOnOneStreetLieSideBySide() {
        const auto prepared = std::make_shared<const PreparedScenario>(street({5, 5, 5}, 10));
        const PlanReport report = evaluate(*prepared, planOf({{0}, {2, 4}}), {});
        const MapScene scene({prepared, &prepared->scenario()}, prepared->servable(), layOut(prepared->network()));
        const QRectF frame(0, 0, 600, 400);
        const MapProjection view(scene, fitting(scene.bounds(), frame), frame);
        const PlanOverlay overlay = PlanOverlay::of(*prepared, report);
        const std::array onFirstLink{overlay.trips[0][0], overlay.trips[0][1], overlay.trips[1].front(),
                                     overlay.trips[1].back()};
        for (std::size_t one = 0; one < onFirstLink.size(); ++one) {
            const QPointF middle = headingAt(view.pass(onFirstLink.at(one)), 0.5).p1();
            QCOMPARE(view.hit(middle, overlay).trip, one < 2 ? 0 : 1);
            for (std::size_t other = 0; other < one; ++other) {
                QVERIFY(distanceTo(view.pass(onFirstLink.at(other)), middle) > view.tripWidth());
            }
        }
        QCOMPARE(sizeOf(overlay.fillUps), 1);
        QCOMPARE(overlay.fillUps[0].trip, 1);
        QCOMPARE(overlay.fillUps[0].node, 2);
        QCOMPARE(sizeOf(overlay.fillUps[0].detour), 4);
    }

    void theHistogramStacksDaysByTheirExtraMoves() {
        PlanReport report;
        report.forecast.cost = 100;
        report.simulation.days = {{100, 0}, {100, 0}, {100, 1}, {140, 2}, {140, 3}, {140, 7}};
        const CostBins bins = CostBins::covering({&report});
        const Histogram histogram(report, bins, Wording(Scenario()));
        const auto stackAt = [&](double cost) {
            return histogram.stacks().at(static_cast<int>((cost - bins.low) / bins.width));
        };
        QCOMPARE(stackAt(100), Histogram::Stack({2, 1, 0, 0}));
        QCOMPARE(stackAt(140), Histogram::Stack({0, 0, 1, 2}));
    }

    void aSmallChanceNeverReadsAsNone() {
        QCOMPARE(Wording::percent(0), "0%");
        QCOMPARE(Wording::percent(1e-5), "<0.1%");
        QCOMPARE(Wording::percent(0.024), "2.4%");
        QCOMPARE(Wording::percent(0.996), "99.6%");
        QCOMPARE(Wording::percent(0.9999), ">99.9%");
        QCOMPARE(Wording::toolTip("<b>A & B"), "<qt>&lt;b&gt;A &amp; B</qt>");
    }
};

SCARP_TEST(DrawingTest)
#include "drawing_test.moc"
