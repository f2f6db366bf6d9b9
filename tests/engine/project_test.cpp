#include "engine/files/archive.h"
#include "engine/files/files.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/planning/plan_edits.h"
#include "engine/project/project_file.h"
#include "engine/project/source_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

QString fixture() {
    return QFINDTESTDATA("../fixtures/version-1.scarp");
}

QString withPart(const QString& part, const QByteArray& from, const QByteArray& to) {
    std::vector<ArchiveEntry> entries;
    for (const QString name : {"project.json", "network.json"}) {
        QByteArray contents = unzipped(readFile(fixture()), name, {});
        entries.push_back({name, name == part ? contents.replace(from, to) : contents});
    }
    return scratchFile("changed.scarp", zipped(entries));
}

Scenario namedStreet() {
    Scenario scenario = street({1, 2, 3, 4}, 10);
    scenario.network.links[0].name = scenario.network.links[1].name = std::string("High Street");
    scenario.network.links[2].name = scenario.network.links[3].name = std::string("Rue Émile");
    return scenario;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The fixture is never made anew: it stands for what users have stored.
    void theFileOfVersion1OpensWhole() {
        const Project project = readProject(fixture());
        const Scenario scenario = project.scenario();
        QCOMPARE(scenario.network.name, std::string("Łąka & Дол"));
        QCOMPARE(project.base->fleet.vehicle().capacity, 10.0);
        QCOMPARE(scenario.fleet.vehicle().capacity, 12.0);
        QCOMPARE(scenario.network.nodes[*scenario.fleet.vehicle().depot].id, std::string("b"));
        QCOMPARE(scenario.fleet.day.sites.at(0).name, std::string("Tip"));
        QCOMPARE(scenario.fleet.vehicle().shift, 3600.0);
        QCOMPARE(scenario.network.plane->origin().lat, 48.0);
        QCOMPARE(sizeOf(scenario.network.turns.restrictions), 1);
        QCOMPARE(scenario.network.links[0].service->demand, 6.0);
        QCOMPARE(scenario.network.links[1].service->bothSides, true);
        QVERIFY(scenario.network.links[2].turned && scenario.network.links[4].closed);
        QCOMPARE(scenario.network.warnings.at(0).english(), std::string("paths left out: 2"));
        QCOMPARE(project.settings.search.seed, 7U);
        QCOMPARE(project.settings.crews.overtimeLimit, 0.05);
        QCOMPARE(sizeOf(project.plans), 2);
        QVERIFY(project.plans[1]->outdated);
        const PreparedScenario prepared(scenario);
        const PlanReport report = assess(prepared, *project.plans[0], project.plans[0]->settings);
        QVERIFY(!report.faults.repairable());
        QVERIFY(report.plan.trip(0).locked);
        QCOMPARE(report.plan.placeOf(1).round, 1);
        QCOMPARE(report.search->iterations, 500);
        QCOMPARE(report.forecast.cost, 1005.0);
    }

    void theFileOfVersion2OpensWhole() {
        const Project project = readProject(QFINDTESTDATA("../fixtures/version-2.scarp"));
        Scenario scenario = project.scenario();
        QCOMPARE(scenario.fleet.vehicle().size.weight, 18.0);
        QCOMPARE(std::ranges::count(scenario.network.nodes, true, &Node::opened), 1);
        QCOMPARE(project.settings.demand.roundCv, 0.18);
        const PlanReport report = assess(PreparedScenario(scenario), *project.plans.at(0), project.plans[0]->settings);
        QVERIFY(!report.faults.repairable());
        QCOMPARE(report.forecast.cost, 1931.5);
        QCOMPARE_NEAR(report.forecast.figures.meanCost, 2059.71, 0.5);
        scenario.fleet.vehicle().size.weight = 7;
        QVERIFY2(sizeOf(findServableWork(scenario).served) > sizeOf(giantTour(report.plan)), "the weak road was kept");
    }

    void aReleasedWeekOpensWithItsFleetLevelsAndDeadlines() {
        const Project project = readProject(QFINDTESTDATA("../fixtures/version-2-week.scarp"));
        const PreparedScenario prepared(project.scenario());
        const PlanReport report = assess(prepared, *project.plans.at(0), project.plans[0]->settings);
        QStringList rounds;
        for (const Round& round : report.plan.rounds) {
            QString& text =
                rounds.emplace_back(QString("%1 %2:").arg(round.day).arg(prepared.vehicleOf(round).name.c_str()));
            for (const Trip& trip : round.trips) {
                for (const Arc arc : trip.arcs) {
                    text += ' ' + QString::fromStdString(prepared.workPlace(arc).id(prepared.network()));
                }
                text += ';';
            }
        }
        QCOMPARE(rounds,
                 (QStringList{"0 large: s1 s3; s20 s19; s11 s10;", "0 small: s2 s14; s21 s28; s7;",
                              "1 large: s22 s29 s24; s5 s6 s23; s30 s31;", "1 small: s4;",
                              "2 large: s13 s12 s14 s17; s16 s18; s9 s7 s8;", "2 small: s28 s21 s15; s27; s25; s26;"}));
        // As the release that saved it reported.
        QVERIFY(report.meetsLimit());
        QCOMPARE(report.forecast.cost, 57'037);
        QCOMPARE(sizeOf(*report.levels), 9);
        QCOMPARE_NEAR(report.simulation.figures.meanCost, 60'409.777, 1e-3);
        QCOMPARE_NEAR(report.doneAfter.at(0), 965.76, 1e-6);
        QCOMPARE(report.simulation.lateShare.at(0), 0.406);
        QCOMPARE_NEAR(*report.totals.money, 3 * 406.7011, 1e-3);
    }

    void savingLosesNothing() {
        const Project project = readProject(fixture());
        saveProject(scratchPath("again.scarp"), project);
        const Project again = readProject(scratchPath("again.scarp"));
        QCOMPARE(again.edits, project.edits);
        QCOMPARE(again.settings, project.settings);
        QCOMPARE(*again.plans.at(0), *project.plans[0]);
        QCOMPARE(projectBytes(again), projectBytes(project));
    }

    void aMapKeepsItsTurnRulesAndItsPlan() {
        REQUIRE_SHARED_DATA();
        const PreparedScenario prepared(readScenario(
            sharedFile("data/osm/moscow.osm.gz"), {{"capacity", "9000"}, {"demand-per-km", "500"}, {"cost", "time"}}));
        const PlanReport report = solve(prepared, {.replications = 50, .search = {.iterations = 20}});
        Project project{std::make_shared<const Scenario>(prepared.scenario())};
        project.add(storedPlan(prepared, report));
        saveProject(scratchPath("map.scarp"), project);
        const Project again = readProject(scratchPath("map.scarp"));
        const PlanReport judged =
            assess(PreparedScenario(again.scenario()), *again.plans.at(0), again.plans[0]->settings);
        QCOMPARE(storedTrips(prepared, judged.plan), project.plans[0]->trips);
        QCOMPARE(judged.simulation.figures.meanCost, report.simulation.figures.meanCost);
        QCOMPARE(sizeOf(again.base->network.turns.restrictions), sizeOf(prepared.network().turns.restrictions));
    }

    void aBadProjectIsRefusedWithTheReason() {
        const auto faultOf = [](const QString& path) { return errorOf([&] { std::ignore = readProject(path); }); };
        const QByteArray whole = readFile(fixture());
        QVERIFY_CONTAINS(faultOf(scratchFile("cut.scarp", whole.left(whole.size() / 2))), "may be cut short");
        QVERIFY_CONTAINS(faultOf(withPart("project.json", R"("version": 1)", R"("version": 3)")),
                         "needs a newer Scarp");
        QVERIFY_CONTAINS(faultOf(withPart("project.json", R"("link": "1")", R"("link": "99")")), "names link 99");
        QVERIFY_CONTAINS(faultOf(withPart("project.json", R"("cv": 0.2)", R"("cv": 20)")), "settings.cv must be");
        QVERIFY_CONTAINS(faultOf(scratchFile("bare.scarp", zipped({{"other", "x"}}))), "project.json is missing");
        QByteArray altered = zipped({{"project.json", R"({"version": 1})", false}});
        QVERIFY_CONTAINS(faultOf(scratchFile("flipped.scarp", QByteArray(altered).replace(": 1", ": 0"))), "checksum");
        // The unpacked size stands in the entry's own header and in the directory.
        for (const qsizetype size : {qsizetype{22}, altered.indexOf("PK\1\2") + 24}) {
            altered.replace(size, 4, "\xff\xff\xff\x7f");
        }
        QVERIFY_CONTAINS(faultOf(scratchFile("huge.scarp", altered)), "more than the limit of 500 MB");
    }

    void randomDamageNeverCrashes() {
        Random random(1);
        int refused = 0;
        for (int round = 0; round < 300; ++round) {
            const QString part = round % 2 == 0 ? "project.json" : "network.json";
            const QByteArray whole = unzipped(readFile(fixture()), part, {});
            QByteArray damaged = whole;
            const int at = random.below(sizeOf(whole));
            const std::array values{"-1", "1e300", "null", "[]", "\"b\"", "true", "0"};
            const qsizetype colon = std::max(whole.indexOf(':'), whole.indexOf(':', at));
            damaged.replace(colon + 1, std::min(whole.indexOf(',', colon), whole.indexOf('}', colon)) - colon - 1,
                            values.at(random.below(sizeOf(values))));
            try {
                const Project project = readProject(withPart(part, whole, damaged));
                const PreparedScenario prepared(project.scenario());
                for (const auto& plan : project.plans) {
                    QVERIFY(std::isfinite(assess(prepared, *plan, plan->settings).forecast.cost));
                }
            } catch (const InputError&) {
                ++refused;
            }
        }
        QVERIFY(refused > 100);
    }

    void anEditOutdatesOnlyThePlansThatItTouches() {
        Scenario scenario = street({1, 2, 3}, 10);
        scenario.network.links.push_back({"spare", {}, 0, 3, false, 500});
        Project project{std::make_shared<const Scenario>(scenario)};
        const PreparedScenario before(scenario);
        project.add(storedPlan(before, evaluate(before, planOf({{0, 2, 4}}), {})));
        project.edits.streets[3].closed = true;
        project.markOutdated(before, PreparedScenario(project.scenario()));
        QVERIFY(!project.plans[0]->outdated);
        project.edits.streets[0].served = false;
        project.edits.streets[3] = {.demand = 2, .served = true};
        const PreparedScenario after(project.scenario());
        project.markOutdated(before, after);
        QVERIFY(project.plans[0]->outdated);
        QCOMPARE(resolve(after, project.plans[0]->trips), planOf({{0, 2}}));
        QCOMPARE(faultsOf(after, planOf({{0, 2}})).missing, std::vector{2});
    }

    void editsPutTasksAtTheirBestPlace() {
        const PreparedScenario prepared(street({1, 1, 1, 1}, 10));
        const Problem& problem = prepared.problem();
        Plan plan = planOf({{0, 6}, {5}, {3}});
        mergeTrips(problem, plan, std::vector{1, 2});
        QCOMPARE(tripCost(problem, plan.trip(1)), 60);
        moveTasks(problem, plan, std::vector{1, 2}, 0);
        QCOMPARE(plan.tripCount(), 1);
        QCOMPARE(planCost(problem, plan), 80);
        plan = planOf({{0, 2, 4, 6}});
        placeTasks(problem, plan, std::vector{1}, 0, 4);
        QCOMPARE(plan, planOf({{0, 4, 6, 3}}));
        splitTrip(problem, plan, 0, 1);
        moveTrip(problem, plan, 1, 0);
        QCOMPARE(plan, planOf({{4, 6, 3}, {0}}));
    }

    void aPlanIsReadFromAList() {
        const PreparedScenario prepared(namedStreet());
        const auto read = [&](const char* name, const QByteArray& text) {
            return readDraftPlan(scratchFile(name, text), prepared).plan;
        };
        Plan named = planOf({{0, 2}, {4, 6}});
        named.trip(0).name = std::string("North");
        named.trip(1).name = std::string("South");
        QCOMPARE(read("names.csv", "Route;Street\nNorth;high  street\nSouth;RUE ÉMILE\n"), named);
        QCOMPARE(read("ids.csv", "trip,order,id,from,to\n1,2,1,1,0\n1,1,2,,\n"), planOf({{2, 1}}));
        QCOMPARE(read("wide.csv", "trip,id\n1,1\n１,2\n"), planOf({{0, 2}}));
        QCOMPARE(read("list.json", R"([["1", 2], [{"street": "Rue Émile"}]])"), planOf({{0, 2}, {4, 6}}));
        QVERIFY_CONTAINS(errorOf([&] { read("odd.csv", "trip,street\n1,High Street\n2,Low Street\n"); }),
                         "odd.csv, line 3: trip 2 serves Low Street, which is not a task");
        QVERIFY_CONTAINS(errorOf([&] { read("twice.csv", "trip,id\nA,1\nB,1\n"); }), "served twice, in trips A and B");
        QVERIFY_CONTAINS(errorOf([&] { read("other.csv", "a,b\n1,2\n"); }), "needs a \"trip\" column");
    }
};

SCARP_TEST(ProjectTest)
#include "project_test.moc"
