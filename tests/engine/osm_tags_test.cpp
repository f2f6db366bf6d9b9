#include "engine/import/streets/osm/osm_tags.h"
#include "engine/import/streets/osm/osm_values.h"
#include "engine/roads/hub_labels.h"
#include "engine/support/random.h"
#include "tests/support/test_list.h"

#include <QTest>

#include <cmath>

using namespace scarp;

namespace {

/// Pairs are separated by " & ".
osm::Tags tagsFrom(const QString& pairs) {
    osm::Tags tags;
    for (const QString& pair : pairs.split(" & ")) {
        tags.add(pair.section('=', 0, 0).toStdString(), pair.section('=', 1).toStdString());
    }
    return tags;
}

/// Such as "weight 7.5 forward for access".
QString inWords(const std::vector<RoadRule>& rules) {
    QStringList all;
    for (const RoadRule& rule : rules) {
        std::string words(nameOf(kRuleKindNames, rule.kind));
        words += rule.kind == RoadRule::Kind::ban ? "" : " " + QString::number(rule.most, 'g', 4).toStdString();
        words +=
            rule.direction == Direction::bothWays ? "" : " " + std::string(nameOf(kDirectionNames, rule.direction));
        all.append(QString::fromStdString(words) + (rule.exceptForAccess ? " for access" : ""));
    }
    return all.join(", ");
}

using Examples = std::initializer_list<std::pair<const char*, const char*>>;

void addExamples(Examples examples) {
    QTest::addColumn<QString>("given");
    QTest::addColumn<QString>("wanted");
    for (const auto& [given, wanted] : examples) {
        QTest::newRow(given) << given << wanted;
    }
}

} // namespace

class OsmTagsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void measuresAreReadInEverySpelling_data() {
        addExamples({{"maxweight=7,5", "weight 7.5"},
                     {"maxweight=7.5T", "weight 7.5"},
                     {"maxweight=80,000 lbs", "weight 36.29"},
                     {"maxweight=80 000 lb", "weight 36.29"},
                     {"maxweight=7.500 kg", "weight 7.5"},
                     {"maxweight=3,500 t", "weight 3.5"},
                     {"maxweight=10 st", "weight 9.072"},
                     {"maxweight=10 short tons", "weight 9.072"},
                     {"maxweight=7 lt 10 cwt", "weight 7.62"},
                     {"maxweight=12;7.5", "weight 7.5"},
                     {"maxweight=unsigned", ""},
                     {"maxweight=7500", "ban for access"},
                     {"maxweight=80,000", "ban for access"},
                     {"maxweight=0", "ban for access"},
                     {"maxweight=3 m", "ban for access"},
                     {"maxheight=12'6\"", "height 3.81"},
                     {"maxheight=12'-6''", "height 3.81"},
                     {"maxheight=12′ 6″", "height 3.81"},
                     {"maxheight=12 ft. 6 in.", "height 3.81"},
                     {"maxheight=12'6", "height 3.81"},
                     {"maxheight=12.5 feet", "height 3.81"},
                     {"maxheight=381 cm", "height 3.81"},
                     {"maxheight=4 m (12'6\")", "height 3.81"},
                     {"maxheight=3-4", "ban for access"},
                     {"maxheight=below_default", "ban for access"}});
    }
    void measuresAreReadInEverySpelling() { waysHaveTheirRules(); }

    void waysHaveTheirRules_data() {
        addExamples(
            {{"maxweight=7.5 & maxweight:hgv=26", "weight 26"},
             {"maxweight=7.5 & maxweight:hgv=none", ""},
             {"maxweight:bus=5", ""},
             {"maxweight=20 & maxweight:backward=5", "weight 20 forward, weight 5 backward"},
             {"maxweight:backward=5 & oneway=-1", "weight 5"},
             {"maxweight:backward=5 & oneway=yes", ""},
             {"maxweightrating:hgv:forward=12", "weight 12 forward"},
             {"maxbogieweight=16", "axle_load 8"},
             {"maxheight=4 & maxheight:physical=3.9", "height 4, height 3.9"},
             {"maxheight:lanes=3|3.4", "height 3.4"},
             {"maxheight:lanes=3|", ""},
             {"maxweight=7.5 & maxweight:conditional=26 @ (delivery; destination)", "weight 7.5 for access, weight 26"},
             {"maxweight=7.5 & maxweight:conditional=none @ psv; none @ delivery", "weight 7.5 for access"},
             {"maxweight=7.5 & maxweight:conditional=none @ agricultural", "weight 7.5"},
             {"maxweight=7.5 & maxweight:conditional=none @ (delivery AND 06:00-10:00)", "weight 7.5"},
             {"maxlength=9 & maxlength:destination=none", "length 9 for access"},
             {"maxheight=3 & maxheight:physical=3.2 & maxheight:conditional=none @ destination",
              "height 3 for access, height 3.2"},
             {"hgv:conditional=no @ (weight>7.5)", "weight 7.5"},
             {"motor_vehicle:conditional=destination @ length > 8 m", "length 8 for access"},
             {"hgv=no & hgv:conditional=yes @ (weight<=12)", "weight 12"},
             {"hgv=no & hgv:conditional=yes @ delivery", "ban for access"},
             {"hgv=no & hgv:conditional=delivery @ (Mo-Fr 06:00-11:00)", "ban"},
             {"hgv=yes & access:conditional=no @ (weight>3)", ""},
             {"access=agricultural;delivery", "ban for access"},
             {"highway=pedestrian", "ban"},
             {"highway=track & motor_vehicle=yes", ""}});
    }
    void waysHaveTheirRules() {
        QFETCH(QString, given);
        QTEST(inWords(osm::factsOf(tagsFrom(given)).rules), "wanted");
    }

    void nodesHaveTheirRules_data() {
        addExamples({{"barrier=swing_gate", ""},
                     {"barrier=gate & locked=yes", "ban"},
                     {"barrier=gate & access=delivery", "ban for access"},
                     {"barrier=rope", "ban"},
                     {"barrier=yes", "ban"},
                     {"barrier=gate;block", "ban"},
                     {"barrier=bollard & hgv=yes", ""},
                     {"barrier=height_restrictor", "ban"},
                     {"barrier=height_restrictor & maxheight=4", "height 4"},
                     {"barrier=kerb & kerb=flush", ""},
                     {"maxwidth:forward=2", "width 2"},
                     {"access=private", "ban"},
                     {"highway=crossing & vehicle=no", ""}});
    }
    void nodesHaveTheirRules() {
        QFETCH(QString, given);
        QTEST(inWords(osm::rulesAt(tagsFrom(given))), "wanted");
    }

    void turnBansBindByMode_data() {
        addExamples({{"type=restriction & restriction:vehicle=no_u_turn", "no_u_turn"},
                     {"type=restriction:motor_vehicle & restriction=no_entry", "no_entry"},
                     {"type=restriction & restriction:bicycle=no_u_turn", ""},
                     {"type=restriction & restriction=no_u_turn & except=bus;hgv", ""},
                     {"type=restriction & restriction:conditional=no_left_turn @ (length>6)", "no_left_turn"}});
    }
    void turnBansBindByMode() {
        QFETCH(QString, given);
        QTEST(QString::fromStdString(osm::restrictionOf(tagsFrom(given))), "wanted");
    }

    void anyTextIsALimitAboveZeroOrUnreadable() {
        const std::array<const char*, 14> pieces{"1",   "20", "000", ".", ",", " ", "t",
                                                 "lbs", "'",  "\"",  ";", "(", "-", "@"};
        Random random(1);
        int read = 0;
        for (int trial = 0; trial < 3000; ++trial) {
            std::string text = "7";
            for (int count = random.below(6); count > 0; --count) {
                text += pieces[random.below(sizeOf(pieces))];
            }
            const std::optional<double> most =
                osm::limitOf(text, trial % 2 == 0 ? RoadRule::Kind::weight : RoadRule::Kind::height);
            QVERIFY2(!most || (*most > 0 && std::isfinite(*most)), text.c_str());
            QVERIFY(!osm::clausesOf(text).empty());
            read += most ? 1 : 0;
        }
        QVERIFY(read > 500 && read < 2500);
    }

    void labelsGiveTheCostOfTheWayWithFewestIntrusions() {
        constexpr int kVertices = 60;
        Random random(2);
        std::vector<Graph::Edge> edges;
        std::vector<Vertex> all;
        for (Vertex vertex = 0; vertex < kVertices; ++vertex) {
            all.push_back(vertex);
            for (const Vertex next : {(vertex + 1) % kVertices, random.below(kVertices), random.below(kVertices)}) {
                edges.push_back({vertex, next, random.below(100), kNoStep, random.chance(0.4) ? 1 : 0});
            }
        }
        const Graph graph(kVertices, edges);
        const HubLabels labels(graph, false, {});
        const std::vector<Distance> table = labels.table(all, all);
        for (const Vertex from : all) {
            const std::vector<Cost> costs = shortestPathTree(graph, from).distance;
            for (const Vertex to : all) {
                QCOMPARE(labels.distance(from, to), costs[to]);
                QCOMPARE(table[from * kVertices + to], costs[to]);
            }
        }
    }
};

SCARP_TEST(OsmTagsTest)
#include "osm_tags_test.moc"
