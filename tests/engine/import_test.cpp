#include "engine/project/source_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QStringEncoder>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

const QString kTable = "from,to,cost,demand,oneway,name,sd\n"
                       "A,B,1200.5,4,no,Rue Émile,0.5\n"
                       "B,C,20,5.25,yes,\"Mill, Upper\",\n"
                       "A,C,30,0,-1,,\n";

Scenario read(const QByteArray& contents, const ImportOptions& options = {}) {
    return readScenario(scratchFile("network", contents), options);
}

QString faultIn(const QByteArray& contents, const ImportOptions& options = {}) {
    return errorOf([&] { std::ignore = findServableWork(read(contents, options)); });
}

/// Nodes 1 to 9 lie in three rows of three, 0.001 degrees apart. Node 5 in the middle has `middleTags`.
QByteArray osm(const QString& elements, const QString& middleTags = {}) {
    QString text = "<?xml version='1.0'?>\n<osm version='0.6'>\n";
    for (int node = 0; node < 9; ++node) {
        const int row = node / 3;
        text += QString("<node id='%1' lat='%2' lon='%3'>%4</node>\n")
                    .arg(node + 1)
                    .arg(0.001 * row)
                    .arg(0.001 * (node % 3))
                    .arg(node == 4 ? middleTags : "");
    }
    return (text + elements + "</osm>\n").toUtf8();
}

/// From "key=value key=value".
QString tags(const QString& pairs) {
    QString text;
    for (const QString& pair : pairs.split(' ', Qt::SkipEmptyParts)) {
        text += QString("<tag k='%1' v='%2'/>").arg(pair.section('=', 0, 0), pair.section('=', 1));
    }
    return text;
}

QString way(int id, std::initializer_list<int> nodes, const QString& pairs = "highway=residential") {
    QString text = QString("<way id='%1'>").arg(id);
    for (const int node : nodes) {
        text += QString("<nd ref='%1'/>").arg(node);
    }
    return text + tags(pairs) + "</way>\n";
}

QString restriction(int from, const char* viaType, int via, int to, const QString& pairs) {
    return QString("<relation id='1'><member type='way' ref='%1' role='from'/><member type='%2' ref='%3' role='via'/>"
                   "<member type='way' ref='%4' role='to'/>%5</relation>\n")
        .arg(from)
        .arg(viaType)
        .arg(via)
        .arg(to)
        .arg(tags("type=restriction " + pairs));
}

const QString kRing = way(10, {1, 2, 3, 6, 9, 8, 7, 4, 1});

/// Such as "2>5 served", "2-5 driven" or "absent".
QString linksOf(const Scenario& scenario, const std::string& sourceId) {
    const Network& network = scenario.network;
    const RoadAccess access(network, scenario.fleet.vehicle().size);
    QStringList links;
    for (const Link& link : network.links) {
        if (link.sourceId == sourceId && !access.bars(static_cast<LinkIndex>(&link - network.links.data()))) {
            links.append(QString::fromStdString(network.nodes[link.from].id + (link.oneWay ? ">" : "-") +
                                                network.nodes[link.to].id) +
                         (link.service ? " served" : " driven"));
        }
    }
    return links.isEmpty() ? "absent" : links.join(", ");
}

/// The junctions passed between serving two links, each given by its ends.
QString wayBetween(const Scenario& scenario, const QString& first, const QString& second) {
    const PreparedScenario prepared(scenario);
    const Network& network = prepared.network();
    const auto arcOf = [&](const QString& ends) {
        Arc arc = 0;
        while (arc < prepared.problem().depot() &&
               network.nodes[prepared.startOf(arc)].id + network.nodes[prepared.endOf(arc)].id != ends.toStdString()) {
            ++arc;
        }
        return arc;
    };
    QString passed;
    int served = 0;
    for (const Step step : Router(prepared).tripPath({{arcOf(first), arcOf(second)}})) {
        served += step.service ? 1 : 0;
        passed += served == 1 ? QString::fromStdString(network.nodes[network.endOf(step)].id) : QString();
    }
    return passed;
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTableReadsTheSameHoweverItWasSaved_data() {
        QTest::addColumn<QByteArray>("contents");
        const QString continental = QString(kTable).replace(',', ';').replace("Mill;", "Mill,").replace('.', ',');
        QTest::newRow("clean") << kTable.toUtf8();
        QTest::newRow("semicolons and decimal commas") << continental.toUtf8();
        QTest::newRow("thousands") << QString(continental).replace("1200,5", "1.200,5").toUtf8();
        QTest::newRow("code page") << continental.toLatin1();
        QTest::newRow("delimiter hint") << ("sep=;\r\n" + continental).toUtf8();
        QTest::newRow("byte-order mark") << "\xef\xbb\xbf" + kTable.toUtf8();
        QTest::newRow("UTF-16 with tabs")
            << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)
                              .encode(QString(kTable).replace(',', '\t').replace("Mill\t", "Mill,")));
        QTest::newRow("title and blank rows")
            << ("Streets, 2026\n\n" + QString(kTable).replace("\n", "\n,,,,,,\n")).toUtf8();
        QTest::newRow("other names") << QString(kTable)
                                            .replace("from,to,cost,demand,oneway",
                                                     "From Node,TARGET,Length (m),Quantity,One-Way")
                                            .toUtf8();
    }
    void aTableReadsTheSameHoweverItWasSaved() {
        QFETCH(QByteArray, contents);
        const Scenario scenario = read(contents);
        QCOMPARE(linksOf(scenario, {}), "A-B served, B>C served, C>A driven");
        QCOMPARE(scenario.network.links[0].travelCost / scenario.network.costScale, 1200.5);
        QCOMPARE(scenario.network.links[0].name, "Rue Émile");
        QCOMPARE(scenario.network.links[0].service->demandSd, 0.5);
        QCOMPARE(scenario.network.links[1].name, "Mill, Upper");
        QCOMPARE(scenario.network.links[1].service->demand, 5.25);
    }

    void aTableSaysWhatIsWrongOrAmbiguous() {
        QVERIFY_CONTAINS(faultIn("from;to;cost\nA;B;1.234\n"), "line 2: \"1.234\" could have decimals or thousands");
        QCOMPARE(read("from;to;cost\nA;B;1.234\n", {{"decimal", "comma"}}).network.links[0].travelCost, 1234);
        QVERIFY_CONTAINS(faultIn("from;to;cost\nA;B;1,5\nB;C;2.5\n"),
                         "line 3: cost is \"2.5\", but the file's other numbers have a decimal comma");
        QVERIFY_CONTAINS(faultIn("from,to,cost\nA,B,1,5\n"), "line 2: this row has 4 cells");
        QVERIFY_CONTAINS(faultIn("from,to,cost\nA,B,NaN\n"), "line 2: cost must be a number");
        QVERIFY_CONTAINS(faultIn("from,to,cost\nA,B,-1\n"), "line 2: cost must not be negative");
        QVERIFY_CONTAINS(faultIn("from,to,cost\nA,B,1\n\"B,C,2\n"), "line 3: a quotation mark is never closed");
        QVERIFY_CONTAINS(faultIn("a,b,cost\nA,B,1\n"), "needs a \"from\" column; choose --from-field from a, b, cost");
        QCOMPARE(faultIn("a,b,cost\nA,B,1\n", {{"from-field", "A"}, {"to-field", "b"}}), "no error");
        QVERIFY_CONTAINS(faultIn(kTable.toUtf8(), {{"capacity", "0.0001"}}), "far more than the capacity of 0.0001");
        QCOMPARE(read("from,to,cost,name\nA,B,1,\xd2\xe2\xe5\xf0\xf1\xea\xe0\xff\n").network.links[0].name, "Тверская");
    }

    void tagsHaveTheirDocumentedMeaning_data() {
        QTest::addColumn<QString>("pairs");
        QTest::addColumn<QString>("link");
        const auto add = [](const char* pairs, const char* link) { QTest::newRow(pairs) << pairs << link; };
        add("highway=residential", "2-8 served");
        add("highway=residential oneway=yes", "2>8 served");
        add("highway=residential oneway=-1", "8>2 served");
        add("highway=residential oneway=yes oneway:hgv=no", "2-8 served");
        add("highway=residential oneway=reversible", "absent");
        add("highway=residential junction=roundabout", "2>8 served");
        add("highway=motorway", "2>8 driven");
        add("highway=motorway oneway=no", "2-8 driven");
        add("highway=service", "2-8 driven");
        add("highway=footway", "absent");
        add("highway=pedestrian hgv=delivery", "2-8 driven");
        add("highway=residential access=private", "absent");
        add("highway=residential access=no hgv=destination", "2-8 served");
        add("highway=residential motor_vehicle=yes hgv=no", "absent");
        add("highway=residential hgv:forward=no", "8>2 served");
        add("highway=residential maxweight=3.5", "absent");
        add("highway=residential maxheight=8&apos;6&quot;", "absent");
        add("highway=residential maxheight=4", "2-8 served");
    }
    void tagsHaveTheirDocumentedMeaning() {
        QFETCH(QString, pairs);
        QFETCH(QString, link);
        QCOMPARE(linksOf(read(osm(kRing + way(20, {2, 5, 8}, pairs))), "20"), link);
    }

    void restrictionsSendTheLorryRoundTheBlock() {
        const QString streets =
            kRing + way(21, {2, 5}) + way(22, {5, 8}) + way(23, {5, 4}) + way(24, {5, 6}) + way(25, {8, 7, 4});
        const auto route = [&](const QString& relation, const char* second, const QString& middleTags = {}) {
            return wayBetween(
                read(osm(streets + relation, tags(middleTags)), {{"capacity", "1e4"}, {"demand-per-km", "1"}}), "25",
                second);
        };
        QCOMPARE(route({}, "54"), "5");
        QVERIFY(route(restriction(21, "node", 5, 23, "restriction=no_left_turn"), "54") != "5");
        QCOMPARE(route(restriction(21, "node", 5, 23, "restriction=no_left_turn"), "56"), "5");
        QCOMPARE(route(restriction(21, "node", 5, 23, "restriction=no_left_turn except=psv;hgv"), "54"), "5");
        QVERIFY(route(restriction(21, "node", 5, 23, "restriction:hgv=no_left_turn"), "54") != "5");
        QVERIFY(route(restriction(21, "node", 5, 22, "restriction=only_straight_on"), "56").startsWith("58"));
        QVERIFY(route({}, "54", "barrier=bollard").startsWith("52"));
        QCOMPARE(route({}, "54", "barrier=gate"), "5");

        const QString ladder =
            way(21, {2, 5}) + way(22, {5, 8}) + way(25, {8, 7}) + way(26, {8, 9, 6, 5}) + way(27, {7, 4, 1, 2});
        const ImportOptions options{{"capacity", "1e4"}, {"demand-per-km", "1"}};
        QCOMPARE(wayBetween(read(osm(ladder), options), "25", "87"), "58");
        const Scenario banned = read(osm(ladder + restriction(21, "way", 22, 25, "restriction=no_left_turn")), options);
        const PreparedScenario prepared(banned);
        QCOMPARE(sizeOf(banned.network.turns.restrictions), 1);
        QVERIFY(planCost(prepared.problem(), planOf({{0, 4}})) >
                planCost(PreparedScenario(read(osm(ladder), options)).problem(), planOf({{0, 4}})));
    }

    void nothingVanishesSilently() {
        const Scenario scenario =
            read(osm(way(10, {1, 2, 3, 99, 9, 8}) + way(11, {1, 4}, "highway=residential oneway=yes") +
                     way(12, {2, 5}, "highway=residential access=no")),
                 {{"depot-at", "0.001,0"}});
        QCOMPARE(linksOf(scenario, "10"), "1-3 served, 9-8 served");
        QVERIFY(scenario.network.nodes[*scenario.fleet.vehicle().depot].id != "4");
        QCOMPARE(sizeOf(findServableWork(scenario).unserved), 2);
        QCOMPARE(findServableWork(scenario).remarks.at(0).text.english(), "cut by the boundary of the extract");
        QCOMPARE(findServableWork(scenario).remarks.at(1).text.english(), "closed to the lorry");
    }

    void aStreetTooLargeForTheVehicleIsSplit() {
        const Scenario scenario = read(osm(way(10, {1, 2, 3})), {{"capacity", "90"}, {"demand-per-km", "1000"}});
        const ServableWork found = findServableWork(scenario);
        QVERIFY(found.served.size() >= 3 && found.unserved.empty());
        QCOMPARE_NEAR(found.totalDemand, 222.639, 1e-3);
        QCOMPARE_NEAR(*countRoads(scenario.network, found.access).metres, 222.639, 1e-3);
        QVERIFY_CONTAINS(scenario.network.remarks[0].text.english().c_str(), "split");
    }

    void costCanBeTimeAndTheAreaCanBeChosen() {
        const ImportOptions options{{"area", "-1,-1,0.0005,1"},
                                    {"cost", "time"},
                                    {"serve-speed", "3.6"},
                                    {"travel-speed", "36"},
                                    {"drive-on", "left"}};
        const Scenario scenario = read(osm(way(10, {1, 2}) + way(11, {2, 5, 8})), options);
        QCOMPARE(scenario.network.links[0].service->cost / scenario.network.costScale, 111.32);
        QCOMPARE(scenario.network.links[0].travelCost / scenario.network.costScale, 11.13);
        QCOMPARE(linksOf(scenario, "11"), "2-8 driven");
        QVERIFY(scenario.network.turns.rightCost > scenario.network.turns.leftCost);
    }

    void damageAtRandomGivesANetworkOrAnInputError() {
        const std::vector<QByteArray> samples{
            kTable.toUtf8(),
            osm(kRing + way(21, {2, 5}) + way(22, {5, 8}) + restriction(10, "way", 21, 22, "restriction=no_u_turn")),
            "3\n2\n0 1 5 1\n1 2 5 0\n1\n9\n",
            "Name: n\nCapacity: 5\nDepot Node: 1\n#Nodes: 2\n#Edges: 1\n#Arcs: 0\n#Required N: 1\n#Required E: 1\n"
            "ReN. DEMAND S. COST\nN2 1 1\nReE. From To T. D. S.\nE1 1 2 13 1 14\n"};
        Random random(1);
        for (const QByteArray& sample : samples) {
            QCOMPARE(faultIn(sample), "no error");
            int refused = 0;
            for (int trial = 0; trial < 150; ++trial) {
                QByteArray text = trial % 5 == 0 ? sample.left(1 + random.below(sizeOf(sample))) : sample;
                text[random.below(sizeOf(text))] =
                    static_cast<char>(random.chance(0.5) ? random.below(256) : '0' + random.below(10));
                const QString fault = faultIn(text);
                QVERIFY2(fault == "no error" || fault.startsWith(scratchPath("network")), qPrintable(fault));
                refused += fault == "no error" ? 0 : 1;
            }
            QVERIFY(refused > 10);
        }
        QVERIFY_CONTAINS(faultIn("3\n2000000000\n0 1 5 1\n"), "line 2: links must be a whole number from 1 to 250000");
    }
};

SCARP_TEST(ImportTest)
#include "import_test.moc"
