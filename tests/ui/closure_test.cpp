#include "engine/files/files.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/map/map_view.h"

#include <QComboBox>
#include <QListWidget>
#include <QPushButton>

using namespace scarp;
using namespace scarp::test;

namespace {

/// A ring of streets. Old Street lies behind the bollard at node 5, and Manor Drive is private.
const QByteArray kTown = R"(<osm>
<node id="1" lat="52" lon="0"/><node id="2" lat="52" lon="0.004"/><node id="3" lat="52.002" lon="0.004"/>
<node id="4" lat="52.002" lon="0"/><node id="5" lat="52" lon="0.005"><tag k="barrier" v="bollard"/></node>
<node id="6" lat="52" lon="0.007"/><node id="7" lat="52.002" lon="0.006"/>
<way id="11"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
<way id="12"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
<way id="13"><nd ref="3"/><nd ref="4"/><nd ref="1"/><tag k="highway" v="trunk"/></way>
<way id="14"><nd ref="2"/><nd ref="5"/><tag k="highway" v="service"/></way>
<way id="15"><nd ref="5"/><nd ref="6"/><tag k="highway" v="residential"/><tag k="name" v="Old Street"/></way>
<way id="16"><nd ref="3"/><nd ref="7"/><tag k="highway" v="residential"/><tag k="name" v="Manor Drive"/>
<tag k="access" v="private"/></way></osm>)";

} // namespace

class ClosureTest : public QObject {
    Q_OBJECT

    std::optional<WindowDriver> driver_;

    [[nodiscard]] bool importIsReady() {
        return QTest::qWaitFor([&] { return driver_->find<QPushButton>("import").isEnabled(); }, kPatience);
    }
    [[nodiscard]] bool finishImport() {
        if (!importIsReady()) {
            return false;
        }
        driver_->click("import");
        return QTest::qWaitFor([&] { return driver_->document().prepared() != nullptr; }, kPatience) &&
               driver_->becomesIdle();
    }
    [[nodiscard]] int tasks() {
        return driver_->becomesIdle() ? driver_->document().prepared()->problem().taskCount() : -1;
    }

    void openFirstArea() {
        auto& list = driver_->find<QListWidget>("remarks");
        const QList<QListWidgetItem*> areas = list.findItems("left out: Old Street", Qt::MatchContains);
        QCOMPARE(areas.size(), 1);
        QVERIFY(areas[0]->text().contains("137") && areas[0]->text().contains("node 5 (barrier=bollard)"));
        QTest::mouseClick(list.itemWidget(areas[0])->findChild<QAbstractButton*>(), Qt::LeftButton);
    }

    void clickBetween(const char* one, const char* other) {
        auto& map = driver_->find<MapView>("map");
        const Network& network = driver_->document().prepared()->network();
        const MapProjection view = map.projection();
        QTest::mouseClick(&map, Qt::LeftButton, {},
                          ((view.node(*network.findNode(one)) + view.node(*network.findNode(other))) / 2).toPoint());
    }

private Q_SLOTS:
    void initTestCase() {
        WindowDriver::prepareApplication();
        writeFile(scratchPath("town.osm"), kTown);
    }
    void init() {
        driver_.emplace();
        driver_->window().openFile(scratchPath("town.osm"));
        QVERIFY(importIsReady());
    }
    void cleanup() { driver_.reset(); }

    void aClickOpensAnAreaAndCanBeUndone() {
        QVERIFY(finishImport());
        QCOMPARE(tasks(), 2);
        openFirstArea();
        QCOMPARE(tasks(), 3);
        driver_->choose("undo");
        QCOMPARE(tasks(), 2);
    }

    void aBarredRoadIsPickedOpenedAndClosed() {
        QVERIFY(finishImport());
        clickBetween("3", "7");
        driver_->choose("openStreets");
        QCOMPARE(tasks(), 3);
        driver_->choose("closeStreets");
        QCOMPARE(tasks(), 2);
    }

    void theToolTogglesBarriersAndRoads() {
        QVERIFY(finishImport());
        driver_->choose("barrier");

        clickBetween("5", "5");
        QCOMPARE(tasks(), 3);
        clickBetween("3", "7");
        QCOMPARE(tasks(), 4);
        clickBetween("5", "5");
        QCOMPARE(tasks(), 3);
    }

    void theImportOpensAnAreaAndTakesPolygons() {

        openFirstArea();
        QVERIFY(importIsReady());
        writeFile(scratchPath("ward.poly"), "ward\n1\n0.003 51.9\n0.1 51.9\n0.1 52.1\n0.003 52.1\nEND\nEND\n");
        QVERIFY(driver_->withFile(scratchPath("ward.poly"), [&] { driver_->click("areaFile"); }));
        QVERIFY(finishImport());
        const PreparedScenario& prepared = *driver_->document().prepared();
        QCOMPARE(tasks(), 2);
        QCOMPARE(prepared.workPlace(0).id(prepared.network()), "12");
        QCOMPARE(prepared.workPlace(2).id(prepared.network()), "15");
    }

    void aGritterSaltsTheTrunkRoadWithItsOwnLorry() {
        driver_->find<QComboBox>("preset").setCurrentIndex(1);
        QVERIFY(finishImport());
        QCOMPARE(tasks(), 3);
        QCOMPARE(driver_->document().prepared()->fleet().vehicle().size.weight, 18);
    }
};

SCARP_TEST(ClosureTest)
#include "closure_test.moc"
