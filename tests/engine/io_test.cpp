#include "engine/export/report_json.h"
#include "engine/files/files.h"
#include "engine/files/table.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/project/source_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QIODevice>
#include <QStringEncoder>
#include <QTest>

#include <csignal>
#include <sys/resource.h>

using namespace scarp;
using namespace scarp::test;

namespace {

const QByteArray kTriangle = R"(NOMBRE : triangle
VERTICES : 4
ARISTAS_REQ : 3
ARISTAS_NOREQ : 1
CAPACIDAD : 9
COSTE_TOTAL_REQ : 1
LISTA_ARISTAS_REQ :
( 1, 2) coste 10 demanda 4
( 2, 3) coste 2.5 demanda 5 sd 2
( 3, 1) coste 30 demanda 6
LISTA_ARISTAS_NOREQ :
( 3, 4) coste 7
DEPOSITO : 1
)";

const QByteArray kLane = R"({"format": "scarp-network", "version": 1, "capacity": 9, "depot": "a", "unload_cost": 5,
"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 60, "y": 0, "demand": 2}],
"links": [{"id": "b", "name": "Rue Émile", "from": "a", "to": "b", "cost": 10, "service_cost": 15, "demand": 4, "oneway": true},
          {"from": "b", "to": "a", "cost": 20, "bends": [[30, 40]]}]})";

QByteArray changed(QByteArray text, const char* from, const char* to) {
    return text.replace(from, to);
}

QString faultInFile(const QByteArray& contents) {
    return errorOf([&] { PreparedScenario(readScenario(scratchFile("bad.dat", contents))); });
}

} // namespace

class IoTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void carplibIsReadHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("contents");
        const auto encoded = [](QStringEncoder::Encoding encoding, QStringEncoder::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags).encode(QString(kTriangle));
        };
        QTest::newRow("plain") << kTriangle;
        QTest::newRow("Windows line ends") << changed(kTriangle, "\n", "\r\n");
        QTest::newRow("old Mac line ends") << changed(kTriangle, "\n", "\r");
        QTest::newRow("blank lines and tabs") << changed(changed(kTriangle, "\n", "\t\n\n"), " ", "\t");
        QTest::newRow("lower case") << kTriangle.toLower();
        QTest::newRow("code page") << changed(kTriangle, "triangle", "tri\xe1ngulo");
        QTest::newRow("byte-order mark") << encoded(QStringEncoder::Utf8, QStringEncoder::Flag::WriteBom);
        QTest::newRow("UTF-16") << encoded(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringEncoder::Utf16BE, {});
    }
    void carplibIsReadHoweverItWasSaved() {
        QFETCH(QByteArray, contents);
        const PreparedScenario prepared(readScenario(scratchFile("triangle.dat", contents)));
        const Network& network = prepared.network();
        QCOMPARE(network.name, "triangle");
        QCOMPARE(sizeOf(network.links), 4);
        QCOMPARE(network.links[3].id, "4");
        QCOMPARE(network.links[1].service->demandSd, 2.0);
        QCOMPARE(prepared.servable().totalDemand, 15.0);
        QCOMPARE(prepared.problem().inUserUnits(planCost(prepared.problem(), planOf({{0, 2}, {4}}))), 25 + 42.5);
        QVERIFY(network.warnings.empty());
    }

    void aFaultNamesTheFileTheLineAndTheCause_data() {
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("message");
        const auto add = [](const QByteArray& contents, const char* message) {
            QTest::newRow(message) << contents << message;
        };
        add({}, "bad.dat: the file is empty");
        add(" \n\n", ": the file is empty");
        add("\x89PNG\x01\x02", "bad.dat, line 1: this is not a road network");
        add(kTriangle.left(kTriangle.indexOf("( 3, 1)")),
            "line 9: the file ends after 2 of the 3 links that line 3 announces");
        add(changed(kTriangle, "DEPOSITO : 1", ""), "line 12: the file ends without a DEPOSITO");
        add(changed(kTriangle, "CAPACIDAD : 9", ""), "line 13: the file ends without a CAPACIDAD");
        add(changed(kTriangle, "demanda 6", "demanda 12"),
            "bad.dat, line 10: task 3 has a demand of 12, more than the vehicle's capacity of 9");
        add(changed(kTriangle, "coste 10", "coste ten"), "line 8: coste must be a number, not \"ten\"");
        add(changed(kTriangle, "coste 10", "coste nan"), "line 8: coste must be a number, not \"nan\"");
        add(changed(kTriangle, "coste 10", "coste -10"), "line 8: coste must not be negative");
        add(changed(kTriangle, "coste 10", "coste 1e30"), "line 8: a cost must be from 0 to");
        add(changed(kTriangle, " demanda 4", ""), "line 8: this required link has no demand");
        add(changed(kTriangle, "coste 7", "coste 7 demanda 1"), "line 12: this link has a demand, but");
        add(changed(kTriangle, "( 3, 4)", "( 3, 99)"), "line 12: node must be a whole number from 0 to 4");
        add(changed(kTriangle, "( 3, 4)", "( 3 4"), "line 12: a link must look like");
        add(changed(kTriangle, "VERTICES : 4", "VERTICES : 99999999999"), "line 2: VERTICES must be a whole number");
        add(changed(kTriangle, "CAPACIDAD : 9", "CAPACIDAD : 0"), "line 5: the capacity must be above 0");
        add(changed(kTriangle, "DEPOSITO : 1", "DEPOSITO : 8"), "line 13: the depot, node 8, is on no link");

        add(changed(kLane, "\"y\": 0}", "\"y\": }"), "bad.dat, line 2: this is not valid JSON");
        add(changed(kLane, "\"cost\": 20", "\"cost\": \"20\""), "links[1].cost must be a number");
        add(changed(kLane, "\"to\": \"a\"", "\"to\": \"c\""), "links[1].to names node c");
        add(changed(kLane, "\"version\": 1", "\"version\": 3"), "needs a newer Scarp");
    }
    void aFaultNamesTheFileTheLineAndTheCause() {
        QFETCH(QByteArray, contents);
        QFETCH(QString, message);
        QVERIFY_CONTAINS(faultInFile(contents), message);
    }

    void aFileCutAnywhereIsRefused() {
        for (const QByteArray& whole : {kTriangle.trimmed(), kLane}) {
            for (qsizetype size = 0; size < whole.size(); ++size) {
                QVERIFY_CONTAINS(faultInFile(whole.left(size)), "bad.dat");
            }
        }
        QCOMPARE(errorOf([] { std::ignore = readScenario("nowhere.dat"); }), "nowhere.dat: the file does not exist");
    }

    void damageAtRandomGivesANetworkOrAnInputError() {
        Random random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; ++trial) {
            QByteArray text = trial % 2 == 0 ? kTriangle : kLane;
            text[random.below(sizeOf(text))] =
                static_cast<char>(random.chance(0.5) ? random.below(256) : '0' + random.below(10));
            refused += faultInFile(text) == "no error" ? 0 : 1;
        }
        QVERIFY(refused > 100 && refused < 600);
    }

    void aPlanSurvivesBeingSavedAndRead() {
        const PreparedScenario prepared(readScenario(scratchFile("lane.json", kLane)));
        QCOMPARE(countRoads(prepared.network(), prepared.servable().access).metres, 160.0);
        QCOMPARE(prepared.network().links[0].name, "Rue Émile");
        const PlanReport report = evaluate(prepared, planOf({{0, 2}}), {});
        QCOMPARE(report.forecast.cost, 15.0 + 20 + 5);
        const QByteArray json = jsonText(planJson(prepared, report));
        QCOMPARE(readPlan(scratchFile("plan.json", json), prepared).plan, report.plan);

        const auto faultOf = [&](const char* services) {
            const QByteArray plan = QByteArray(R"({"trips": [{"services": [)") + services + "]}]}";
            return errorOf([&] { std::ignore = readPlan(scratchFile("plan.json", plan), prepared); });
        };
        QVERIFY_CONTAINS(faultOf(R"({"id": "b", "from": "b", "to": "a"})"), "it runs only from");
        QVERIFY_CONTAINS(faultOf(R"({"id": 2, "from": "b", "to": "a"})"), "trip 1 serves 2, which is not a task");
        QVERIFY_CONTAINS(faultOf(R"({"id": "b", "from": "a", "to": "b"})"), "plan.json: no trip serves task b");
        QVERIFY_CONTAINS(faultOf(R"({"from": "b"})"), "trips[0].services[0].id is missing");
    }

    void aFailedWriteLeavesTheOldFile() {
        const QString path = scratchFile("kept.txt", "old");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{1000, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        const QString fault = errorOf([&] { writeFile(path, QByteArray(100'000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
        QVERIFY2(fault.contains("cannot be written"), qPrintable(fault));
        QCOMPARE(readFile(path), "old");
    }

    void usersTextStaysText() {
        const Table table{{"name", "gap"}, {{"=1+1", Table::number(-2)}, {"a|b, \"c\"", Table::number(-0.001, 1)}}};
        QCOMPARE(table.csv(), "name,gap\n'=1+1,-2\n\"a|b, \"\"c\"\"\",0.0\n");
        QVERIFY_CONTAINS(table.markdown(), "| a\\|b, \"c\" | 0.0 |");
        QCOMPARE(Phrase::tr("%1 and %2").arg("%2").arg("x").english(), "%2 and x");
    }
};

SCARP_TEST(IoTest)
#include "io_test.moc"
