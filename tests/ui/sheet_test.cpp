#include "engine/project/source_file.h"
#include "tests/support/networks.h"
#include "tests/support/row_follower.h"
#include "tests/support/test_list.h"
#include "ui/drawing/polyline.h"
#include "ui/sheets/compact_sheet.h"
#include "ui/sheets/step_pages.h"
#include "ui/sheets/trip_sheets.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// A network with a first plan, and A4 pages to write on.
struct Town {
    explicit Town(const Scenario& scenario)
        : prepared(scenario), scene(prepared), directions(prepared, scene), report(solve(prepared, quickly())) {
        buffer.open(QIODevice::WriteOnly);
        pdf.setResolution(96);
        pdf.setPageLayout(pageLayoutFor(Paper::a4));
    }

    static PlanSettings quickly() {
        PlanSettings settings;
        settings.approach = Approach::tight;
        settings.search.iterations = 1;
        return settings;
    }

    [[nodiscard]] std::vector<SheetStep> rowsOf(int trip) const {
        return directions.of(report.plan.trip(trip), report.paths[trip]);
    }

    PreparedScenario prepared;
    MapScene scene;
    Directions directions;
    PlanReport report;
    QBuffer buffer;
    QPdfWriter pdf{&buffer};
};

Scenario networkIn(const QString& file) {
    if (file == "sample") {
        return readScenario(QFINDTESTDATA("../../resources/sample/wrenfold.json"));
    }
    const bool isMap = file.startsWith("osm");
    return readScenario(sharedFile("data/" + file),
                        isMap ? ImportOptions{{"capacity", "1e4"}, {"demand-per-km", "1000"}} : ImportOptions());
}

bool touches(const QPolygonF& box, const QPolygonF& line) {
    for (qsizetype corner = 1; corner < box.size(); ++corner) {
        if (crosses({box[corner - 1], box[corner]}, line)) {
            return true;
        }
    }
    return box.containsPoint(line.front(), Qt::OddEvenFill);
}

/// Judged by exact geometry, where the map itself goes by pixels.
QString overlapIn(const RouteMap& map) {
    for (const Label& label : map.labels()) {
        const QPolygonF box = label.outline();
        if (!QRectF(QPointF(), map.size()).contains(box.boundingRect())) {
            return label.text + " is clipped";
        }
        if (std::ranges::any_of(map.line().legs(), [&](const RouteLine::Leg& leg) { return touches(box, leg.line); })) {
            return label.text + " lies on the route";
        }
        for (const Label& other : map.labels()) {
            const bool onLeader = other.leader && touches(box, QPolygonF({other.leader->p1(), other.leader->p2()}));
            if (&other != &label && (onLeader || box.intersects(other.outline()))) {
                return label.text + " touches " + other.text;
            }
            const bool bothNumbers = label.form == Label::Form::pill && other.form == Label::Form::pill;
            if (&other != &label && bothNumbers && QLineF(label.leader->p1(), other.leader->p1()).length() < 3.5) {
                return label.text + " points at the same place as " + other.text;
            }
        }
    }
    return {};
}

/// Says which step lacks a number that points at its own line, or the name of its street.
QString gapIn(const RouteMap& map, const Route& route, const Network& network) {
    for (const Route::Part& part : route.parts) {
        const auto pointsAtIt = [&](const Label& label) {
            return label.form == Label::Form::pill && label.text == part.number &&
                   (part.first == part.end || std::ranges::any_of(map.line().legs(), [&](const RouteLine::Leg& leg) {
                        return leg.first >= part.first && leg.end <= part.end &&
                               distanceTo(leg.line, label.leader->p1()) < 0.01;
                    }));
        };
        if (std::ranges::count_if(map.labels(), pointsAtIt) != 1) {
            return "step " + part.number + " has no number";
        }
    }
    for (const Step step : route.path) {
        const QString name = Wording::text(network.links[step.link].name).remove(' ');
        const auto namesIt = [&](const Label& label) { return QString(label.text).remove(' ').remove('\n') == name; };
        if (!name.isEmpty() && name.size() < 60 && std::ranges::none_of(map.labels(), namesIt)) {
            return name + " is not named";
        }
    }
    return {};
}

void addNetworks(const QStringList& files) {
    QTest::addColumn<QString>("file");
    QTest::newRow("sample") << "sample";
    for (const QString& file : files) {
        QTest::newRow(qPrintable(file)) << file;
    }
}

} // namespace

class SheetTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English)); }

    void theRowsAloneLeadAlongEveryTrip_data() {
        addNetworks({"osm/krems.osm.gz", "osm/moscow.osm.gz", "osm/monaco.osm.pbf", "osm/kotka.osm.pbf",
                     "osm/baltimore.osm.pbf"});
    }

    void theRowsAloneLeadAlongEveryTrip() {
        QFETCH(QString, file);
        if (file != "sample") {
            REQUIRE_SHARED_DATA();
        }
        const Town town(networkIn(file));
        for (int trip = 0; trip < town.report.plan.tripCount(); ++trip) {
            const Path& path = town.report.paths[trip];
            RowFollower driver(town.scene, town.prepared.fleet().nodeOfSite(town.report.legs[trip].from));
            for (const SheetStep& row : town.rowsOf(trip)) {
                QString fault = driver.follow(row);
                const auto same = [](Step one, Step other) {
                    return one.link == other.link && one.backward == other.backward;
                };
                if (fault.isEmpty() && !std::ranges::equal(driver.driven(), std::span(path).first(row.endStep), same)) {
                    fault = "it leads another way";
                }
                const QStringList told{Directions::nameOf(row.turn), Directions::streetOf(row), Directions::endOf(row),
                                       QString::number(row.metres.value_or(0)), fault};
                QVERIFY2(fault.isEmpty(), qPrintable(told.join(" | ")));
            }
        }
    }

    void aCompactSheetKeepsEveryStepButThoseOfLongTravel_data() {
        addNetworks({"osm/krems.osm.gz", "osm/monaco.osm.pbf"});
    }

    void aCompactSheetKeepsEveryStepButThoseOfLongTravel() {
        QFETCH(QString, file);
        if (file != "sample") {
            REQUIRE_SHARED_DATA();
        }
        Town town(networkIn(file));
        PageWriter pages(town.pdf, PageWriter::plainFont(), PageWriter::kLegibleZoom);
        SectionCache cache;
        const SheetContext context{town.prepared, town.scene, Units::metric, pages, cache};
        const PlanOverlay overlay = PlanOverlay::of(town.prepared, town.report);
        for (int trip = 0; trip < town.report.plan.tripCount(); ++trip) {
            const CompactSheet sheet(context, town.directions, town.report, overlay, trip);
            int told = 0;
            for (const CompactRow& row : sheet.rows()) {
                QCOMPARE(row.first, std::exchange(told, row.end));
                const auto steps = std::span(sheet.entries()).subspan(row.first, row.end - row.first);
                const auto served =
                    std::ranges::count_if(steps, [](const SheetEntry& entry) { return entry.step.service; });
                QCOMPARE(served, row.kind == CompactRow::Kind::serve ? 1 : 0);
                if (row.kind == CompactRow::Kind::mainRoads) {
                    QVERIFY2(row.text.endsWith(steps.back().step.street), "the next turn is from its last road");
                } else if (!steps.empty()) {
                    QVERIFY((row.lead + row.text).startsWith(Directions::streetOf(steps.front().step)));
                    QVERIFY(row.text.contains(Directions::endOf(steps.front().step)));
                    QCOMPARE(row.text.endsWith("and back"), steps.size() == 2);
                    QCOMPARE(row.tickBox, served == 1);
                }
            }
            QCOMPARE(told, sizeOf(sheet.entries()));
        }
    }

    void anUnnamedRoadIsDescribedByWhatItLeavesOrJoins() {
        Network network{.nodes = std::vector<Node>(5)};
        network.links = {{"a", "Mill Lane", 0, 1}, {"b", "", 1, 2}, {"c", "", 2, 3}, {"d", "", 4, 4}};
        network.links[2].roadClass = "service";
        const StreetTitles titles(network);
        QCOMPARE(titles.of(0), "Mill Lane");
        QCOMPARE(titles.of(Step{1, false}), "Unnamed road off Mill Lane");
        QCOMPARE(titles.of(Step{1, true}), "Unnamed road to Mill Lane");
        QCOMPARE(titles.of(2), "Service road near Mill Lane");
        QCOMPARE(titles.of(3), "Street d");
        QCOMPARE(StreetTitles::ofClass("trunk_link"), "Trunk road, slip road");
        QCOMPARE(StreetTitles::ofClass("B-weg"), "B-weg");
    }
    void everyStepIsOnAMapWhereNothingOverlaps_data() {
        addNetworks(
            {"osm/krems.osm.gz", "osm/moscow.osm.gz", "osm/monaco.osm.pbf", "carp/egl-s1-A.dat", "carp/val10D.dat"});
    }

    void everyStepIsOnAMapWhereNothingOverlaps() {
        QFETCH(QString, file);
        if (file != "sample") {
            REQUIRE_SHARED_DATA();
        }
        Town town(networkIn(file));
        PageWriter pages(town.pdf);
        SectionCache cache;
        const SheetContext context{town.prepared, town.scene, Units::metric, pages, cache};
        for (int trip = 0; trip < town.report.plan.tripCount(); ++trip) {
            std::vector<StepPages::Entry> entries;
            for (const SheetStep& row : town.rowsOf(trip)) {
                entries.push_back({row, QString::number(entries.size() + 1)});
            }
            const StepPages steps(context, town.report.paths[trip], entries);
            pages.nextPage();
            int shown = 0;
            for (const Section& section : steps.planner(pages.room(), 0).plan()) {
                QCOMPARE(section.first, std::exchange(shown, section.end));
                const Route route = steps.routeOf(section.first, section.end);
                RouteMap map = context.mapOf(route, section.mapHeight);
                map.nameSurroundings();
                QCOMPARE(overlapIn(map), "");
                QCOMPARE(gapIn(map, route, town.prepared.network()), "");
                if (section.startsPage) {
                    pages.nextPage();
                }
                const double roomUnderMap = pages.room() - section.mapHeight;
                steps.write(section);
                QVERIFY2(pages.room() < roomUnderMap, "its rows ran over to another page");
            }
            QCOMPARE(shown, sizeOf(entries));
        }
    }

    void aCutIsMadeOnceForTheSamePaper() {
        const Town town(grid(3, 1e6));
        int layouts = 0;
        const auto plannerFor = [&](double room) {
            const std::vector<SectionPlanner::Step> steps(40, {town.scene.bounds(), town.scene.usualLinkLength(), 20});
            return SectionPlanner(town.scene, steps, {{700, 1000}, room, 50}, [&](const Section& section) {
                ++layouts;
                return section.end - section.first <= 10;
            });
        };
        SectionCache cache;
        const std::vector<Section> cut = cache.plan(plannerFor(1000));
        QCOMPARE(cut.back().end, 40);
        QVERIFY(std::ranges::all_of(cut, [](const Section& section) { return section.end - section.first <= 10; }));
        QCOMPARE(std::ranges::count(cut, true, &Section::startsPage), 1);
        layouts = 0;
        QCOMPARE(cache.plan(plannerFor(1000)).size(), cut.size());
        QCOMPARE(layouts, 0);
        QVERIFY(cache.plan(plannerFor(100)).front().startsPage);
    }

    void layingOutCanBeStopped() {
        const Town town(grid(3, 20));
        std::stop_source stop;
        stop.request_stop();
        const Exhibit exhibit{town.prepared, town.scene, {&town.report}};
        QVERIFY_THROWS_EXCEPTION(Stopped, Sheets(exhibit, {.form = SheetForm::full}, stop.get_token()));
        QVERIFY_THROWS_EXCEPTION(Stopped, std::ignore = Sheets(exhibit, {}).pdf(stop.get_token()));
    }

    void aMapThatIsTooSmallKnowsIt() {
        const Town town(grid(9, 1e6));
        Route route{.path = town.report.paths.front()};
        for (int position = 0; position < sizeOf(route.path); ++position) {
            route.parts.push_back({position, position + 1, QString::number(position + 1), true,
                                   town.prepared.network().startOf(route.path[position])});
        }
        const RouteMap crowded(town.scene, route, {300, 250}, QFont(), Units::metric);
        QVERIFY(!crowded.isLegible());
        QCOMPARE(overlapIn(crowded), "");
        route.path.resize(3);
        route.parts.resize(3);
        QVERIFY(RouteMap(town.scene, route, {600, 400}, QFont(), Units::metric).isLegible());
    }
};

SCARP_TEST(SheetTest)
#include "sheet_test.moc"
