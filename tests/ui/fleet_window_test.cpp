#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/editing/fleet_dialog.h"
#include "ui/editing/fleet_model.h"
#include "ui/map/map_view.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSignalSpy>
#include <QTableView>

using namespace scarp;
using namespace scarp::test;

/// Mixed fleets and the rules of the day in the window.
class FleetWindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    [[nodiscard]] const Fleet& fleet() { return user_->document().prepared()->fleet(); }

    [[nodiscard]] bool run() {
        user_->searches().run(
            {{"Tight", {.approach = Approach::tight, .replications = 200, .search = {.iterations = 150}}}});
        return user_->becomesIdle();
    }

    [[nodiscard]] bool confirm() {
        user_->click("ok");
        return user_->becomesIdle();
    }

    void clickNode(NodeIndex node) {
        auto& map = user_->find<MapView>("map");
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.projection().node(node).toPoint());
    }

private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }

    void init() {
        user_ = std::make_unique<WindowDriver>();
        Scenario town = grid(5, 60);
        town.network.links[7].rules.push_back({RoadRule::Kind::weight, 10, "maxweight=10"});
        user_->storage().open(town, {});
        QVERIFY(user_->becomesIdle());
    }

    void cleanup() { user_.reset(); }

    void aFleetIsTypedInSavedAndReadAgain() {
        user_->choose("fleet");
        user_->click("addType");
        auto& table = user_->find<QTableView>("types");
        QAbstractItemModel& model = *table.model();
        const QModelIndex capacity = model.index(FleetModel::firstFigure + 1, 1);
        QVERIFY(!model.setData(capacity, "plenty"));
        QVERIFY_CONTAINS(user_->find<QLabel>("problem").text(), "no number");
        QVERIFY(model.setData(capacity, "25.125") && model.setData(model.index(FleetModel::depot, 1), "24"));
        auto& dialog = dynamic_cast<FleetDialog&>(*table.window());
        dialog.save(scratchPath("fleet.csv"));
        user_->click("removeType");
        QCOMPARE(model.columnCount(), 1);
        dialog.read(scratchPath("fleet.csv"));
        user_->find<QCheckBox>("costsMoney").setChecked(true);
        QVERIFY(confirm());
        QVERIFY_CONTAINS(user_->find<QLabel>("problem").text(), "needs a cost");
        user_->find<QCheckBox>("costsMoney").setChecked(false);
        QVERIFY(confirm());
        QCOMPARE(std::tuple(sizeOf(fleet().types), *fleet().types[1].capacity, *fleet().types[1].depot),
                 std::tuple(2, 25.125, 24));
        QVERIFY(run() && user_->storage().saveProject(scratchPath("fleet.scarp")));
        const Project saved = readProject(scratchPath("fleet.scarp"));
        QVERIFY(saved.fleet() == fleet());
        QVERIFY(resolve(*user_->document().prepared(), saved.plans[0]->trips) == user_->plan().plan);
    }

    void aTripCannotGoToALorryThatItsStreetsBar() {
        NetworkEdits edits{.fleet = fleet()};
        edits.fleet->vehicle().name = std::string("small");
        edits.fleet->types.push_back({.capacity = 90, .depot = 0, .size = {.weight = 26}, .name = "large"});
        user_->document().editNetwork("Fleet", edits);
        QVERIFY(user_->becomesIdle() && run());
        const Plan before = user_->plan().plan;
        const QSignalSpy failures(&user_->document(), &Document::failed);
        user_->window().selection().selectStreets({7});
        user_->choose("changeType", 1);
        QCOMPARE(failures.size(), 1);
        QVERIFY(user_->plan().plan == before);
    }

    void depotsAndTheEndArePlacedOnTheMap() {
        QVERIFY(run());
        user_->choose("furtherDepot");
        clickNode(18);
        QVERIFY(user_->becomesIdle());
        QCOMPARE(fleet().depots(), std::vector({0, 18}));
        QVERIFY(user_->plan().faults.missing.empty());
        user_->choose("end");
        clickNode(12);
        QVERIFY(user_->becomesIdle() && run());
        QCOMPARE(user_->document().prepared()->network().endOf(user_->plan().paths.back().back()), 12);
    }

    void theSampleFleetPrintsItsTypesTimesBreaksAndDeadlines() {
        QVERIFY(user_->withAnswer("Discard", [&] { user_->choose("sampleFleet"); }) && user_->becomesIdle());
        user_->window().selection().selectMatching("High Street");
        user_->choose("priority");
        user_->find<QDoubleSpinBox>("deadline").setValue(2);
        WindowDriver::picture(*user_->find("deadline").window(), "priority");
        QVERIFY(confirm());
        QCOMPARE(fleet().day.deadlines.at("Urgent"), 7200.0);
        const Fleet before = fleet();
        user_->choose("fleet");
        QCOMPARE(user_->find<QDoubleSpinBox>("daysAYear").text(), "Usual");
        QVERIFY(confirm());
        for (const char* name : {"rules", "fleet", "day"}) {
            user_->choose(name);
            WindowDriver::picture(*user_->find("ok").window(), name);
            QVERIFY(confirm() && fleet() == before);
        }
        user_->window().selection().clear();
        QVERIFY(run() && user_->plan().meetsLimit());
        WindowDriver::picture(user_->window(), "mixed");
        QVERIFY(user_->withFile(scratchPath("fleet.pdf"), [&] { user_->choose("sheets"); }) && user_->becomesIdle());
        const QString text = textOfPdf(scratchPath("fleet.pdf"), "-raw");
        for (const char* part : {"(small)", "from 07:00", "BREAK of 30", "Deadline: 09:00", "Money a year", "£"}) {
            QVERIFY2(text.simplified().contains(part), part);
        }
    }
};

SCARP_TEST(FleetWindowTest)
#include "fleet_window_test.moc"
