#include "engine/import/plans/plan_reader.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/histogram_view.h"
#include "ui/charts/stress_chart.h"
#include "ui/drawing/polyline.h"
#include "ui/editing/trip_tree.h"
#include "ui/map/map_view.h"
#include "ui/panels/settings_panel.h"
#include "ui/words/wording.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

/// Each of its two streets fills the vehicle exactly.
const QByteArray kVillage = R"({"name": "Село & <i>", "capacity": 10, "depot": "0",
"nodes": [{"id": "0"}, {"id": "1"}, {"id": "2"}, {"id": "3"}, {"id": "4"}, {"id": "5"}],
"links": [{"name": "Depot Road", "from": "0", "to": "1", "cost": 50},
          {"name": "Mill <b>Lane", "from": "1", "to": "2", "cost": 10, "demand": 5},
          {"name": "Mill <b>Lane", "from": "2", "to": "3", "cost": 10, "demand": 5},
          {"name": "Rue Émile", "from": "1", "to": "4", "cost": 10, "demand": 5},
          {"name": "Rue Émile", "from": "4", "to": "5", "cost": 10, "demand": 5}]})";

} // namespace

/// Drives the real window, through its buttons, shortcuts and dialogs.
class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    template <class Widget = QWidget> Widget& find(const char* name) { return user_->find<Widget>(name); }
    [[nodiscard]] Document& document() { return user_->document(); }
    [[nodiscard]] bool becomesIdle() { return user_->becomesIdle(); }
    void click(const char* name) { user_->click(name); }

    [[nodiscard]] bool startLongRun() {
        if (!user_->openSampleNetwork()) {
            return false;
        }
        find<QComboBox>("effort").setCurrentText("Thorough");
        click("runButton");
        return QTest::qWaitFor([&] { return !find<MapView>("map").overlay().trips.empty(); }, kPatience);
    }

private Q_SLOTS:
    void initTestCase() { WindowDriver::prepareApplication(); }

    void init() { user_ = std::make_unique<WindowDriver>(); }

    void cleanup() { user_.reset(); }

    void openRunCompareAndExport() {
        QVERIFY(!find("runButton").isEnabled());
        QVERIFY(user_->open(scratchFile("village.json", kVillage)));
        QVERIFY(find<MapView>("map").projection().scene().schematic());

        click("tightApproach");
        click("runButton");
        QVERIFY(becomesIdle());
        QCOMPARE(document().currentPlan()->forecast.cost, 280.0);
        QCOMPARE(find<TripTree>("trips").model()->rowCount(), 2);
        QCOMPARE(sizeOf(find<MapView>("map").overlay().fillUps), 2);
        QVERIFY(find<HistogramView>("histogram").histogram());

        QVERIFY(user_->withFile(scratchPath("sheets"), [&] { user_->press(Qt::Key_T); }));
        const QString sheets = textOfPdf(scratchPath("sheets.pdf"));
        for (const char* text : {"Село & <i>: Tight", "2 trips, 280 as planned", "Trip 2 of 2", "Mill <b>Lane",
                                 "Rue Émile", "Most likely to be full", "Schematic"}) {
            QVERIFY2(sheets.contains(text), qPrintable(sheets));
        }
        QVERIFY(user_->withFile(scratchPath("saved.json"), [&] { user_->choose("json"); }));
        QCOMPARE(readPlan(scratchPath("saved.json"), *document().prepared()).plan, document().currentPlan()->plan);

        click("compareButton");
        QVERIFY(becomesIdle());
        QTRY_VERIFY_WITH_TIMEOUT(find<QTableView>("comparison").model()->rowCount() > 0, kPatience);
        const QAbstractItemModel& figures = *find<QTableView>("comparison").model();
        QCOMPARE(figures.headerData(4, Qt::Horizontal).toString(), "Law, k = 10");
        const QModelIndex planned = figures.match(figures.index(0, 0), Qt::DisplayRole, "Cost, as planned").value(0);
        QCOMPARE(planned.siblingAtColumn(1).data().toString(), "280");
        QCOMPARE(planned.siblingAtColumn(2).data().toString(), "520 (+240)");
        QCOMPARE(sizeOf(find<StressChart>("comparedStress").costChart().lines()), 4);
        QVERIFY(user_->withFile(scratchPath("compared.pdf"), [&] { user_->choose("report"); }));
        QVERIFY_CONTAINS(textOfPdf(scratchPath("compared.pdf")), "plans compared");

        click("open1");
        QCOMPARE(document().currentPlan()->settings.approach, Approach::slack);
        QVERIFY(find("map").isVisible());
    }

    void stopKeepsTheBestPlanWhoseTripsCanBePicked() {
        QVERIFY(startLongRun());
        QVERIFY_CONTAINS(user_->window().windowTitle(), "fictional");
        QVERIFY(!find<LineChart>("convergence").lines().empty());
        QVERIFY(!find("runButton").isEnabled());
        click("stopButton");
        QVERIFY(becomesIdle());
        QVERIFY(document().currentPlan()->search->stopped);

        auto& map = find<MapView>("map");
        auto& trips = find<TripTree>("trips");
        const auto& model = static_cast<TripModel&>(*trips.model());
        QTest::mouseClick(trips.viewport(), Qt::LeftButton, {}, trips.visualRect(model.tripIndex(1)).center());
        QCOMPARE(map.litTrip(), 1);
        map.fit();
        const auto alone = std::ranges::find(map.overlay().trips[3], 1, &PlanOverlay::Pass::lanesOnLink);
        QTest::mouseDClick(&map, Qt::LeftButton, {}, headingAt(map.projection().pass(*alone), 0.5).p1().toPoint());
        QCOMPARE(trips.selectionModel()->selectedRows().value(0), model.tripIndex(3));
        QTest::mouseClick(&map, Qt::LeftButton, {}, {2, 40});
        QVERIFY(!trips.selectionModel()->hasSelection());

        const Fitness stopped = document().currentPlan()->fitness;
        click("improveButton");
        click("stopButton");
        QVERIFY(becomesIdle());
        QCOMPARE(sizeOf(document().project().plans), 2);
        QVERIFY(!(stopped < document().currentPlan()->fitness));
    }

    void closingDuringARunIsSafe() {
        QVERIFY(startLongRun());
        QCOMPARE(document().activity().kind(), Activity::Kind::searching);
        QTimer answer;
        answer.callOnTimeout([] {
            if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                box->button(QMessageBox::Discard)->click();
            }
        });
        answer.start(10);
        QVERIFY(user_->window().close());
        const std::weak_ptr<const PreparedScenario> searched = document().prepared();
        user_.reset();
        QVERIFY2(searched.expired(), "the search has ended, and let go of its network");
        QTest::qWait(100);
    }

    void theMapPansZoomsAndFits() {
        QVERIFY(user_->openSampleNetwork());
        auto& map = find<MapView>("map");
        const QPointF fitted = map.projection().node(0);
        const double scale = map.projection().scale();
        QTest::mousePress(&map, Qt::LeftButton, {}, {100, 100});
        QTest::mouseMove(&map, {160, 130});
        QTest::mouseRelease(&map, Qt::LeftButton, {}, {160, 130});
        QCOMPARE(map.projection().node(0), fitted + QPointF(60, 30));
        QTest::keyClick(&map, Qt::Key_Plus);
        QCOMPARE(map.projection().scale(), 1.25 * scale);
        QTest::keyClick(&map, Qt::Key_Home);
        QCOMPARE(map.projection().node(0), fitted);
    }

    void aLayerIsImportedThroughTheDialog() {
        const QString layer = scratchFile("layer.geojson", R"({"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"class": "main", "flow": "up"}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.002, 0]]}},
{"type": "Feature", "properties": {"class": "side"}, "geometry": {"type": "LineString", "coordinates": [[0.002, 0], [0.002, 0.002]]}},
{"type": "Feature", "properties": {"class": "side"}, "geometry": {"type": "LineString", "coordinates": [[0.002, 0.002], [0, 0]]}}]})");
        QVERIFY(user_->open(layer));
        const auto previewed = [&] { return QTest::qWaitFor([&] { return find("import").isEnabled(); }, kPatience); };
        QVERIFY(previewed());
        QVERIFY_CONTAINS(find<QLabel>("summary").text(), "3 streets to serve");

        find<QComboBox>("preset").setCurrentText("Sweeping");
        find<QListWidget>("classes").item(1)->setCheckState(Qt::Unchecked);
        find<QComboBox>("onewayColumn").setCurrentText("flow");
        QVERIFY(previewed());
        QVERIFY_CONTAINS(find<QListWidget>("remarks").item(0)->text(), "taken as two-way: up");
        QTest::keyClicks(&find("forwardValues"), "up");
        auto& preview = find<MapView>("preview");
        QTest::mouseClick(&preview, Qt::LeftButton, {}, preview.projection().node(2).toPoint() + QPoint(5, 5));
        QVERIFY(previewed());
        QVERIFY_CONTAINS(find<QLabel>("summary").text(), "2 streets to serve");

        click("drawArea");
        const QPoint corner = headingAt(preview.projection().link(1), 0.5).p1().toPoint();
        QTest::mousePress(&preview, Qt::LeftButton, {}, corner - QPoint(20, 20));
        QTest::mouseMove(&preview, corner + QPoint(20, 20));
        QTest::mouseRelease(&preview, Qt::LeftButton, {}, corner + QPoint(20, 20));
        QVERIFY(previewed());
        QTest::keyClick(&preview, Qt::Key_Return);
        QVERIFY(becomesIdle());
        const Network& network = document().prepared()->network();
        QCOMPARE(document().prepared()->problem().taskCount(), 1);
        QCOMPARE(document().prepared()->fleet().vehicle().depot, 2);
        QCOMPARE(document().prepared()->fleet().vehicle().capacity, 3000.0);
        QVERIFY(network.links[0].oneWay);
        QCOMPARE(find<SettingsPanel>("settings").settings().demand.cv, 0.3);
    }

    void aFailedOrCancelledImportLeavesTheOpenWork() {
        QVERIFY(user_->openSampleNetwork());
        const auto open = document().prepared();
        QVERIFY(user_->open(scratchFile("links.csv", "a,b,cost\n1,2,5\n")));
        QTRY_VERIFY_WITH_TIMEOUT(find("problem").isVisible(), kPatience);
        QVERIFY(!find("import").isEnabled());
        find<QComboBox>("fromColumn").setCurrentText("a");
        find<QComboBox>("toColumn").setCurrentText("b");
        QTRY_VERIFY_WITH_TIMEOUT(find("import").isEnabled(), kPatience);
        QTest::keyClick(find("import").window(), Qt::Key_Escape);
        QCOMPARE(document().activity().kind(), Activity::Kind::idle);
        QCOMPARE(document().prepared(), open);
    }

    void aBadFileLeavesTheOpenWork() {
        QVERIFY(user_->open(scratchFile("village.json", kVillage)));
        click("runButton");
        QVERIFY(becomesIdle());
        const Document::PlanPointer plan = document().currentPlan();
        const QString cut = scratchFile("cut.dat", "NAME : cut\nCAPACITY : lots\n");
        QVERIFY(user_->withAnswer("Discard", [&] { user_->window().openFile(cut); }));
        QVERIFY(find("notice").isVisible());
        QVERIFY_CONTAINS(find<QLabel>("notice").text(), "cut.dat, line 2: CAPACITY must be a number");
        QCOMPARE(document().currentPlan(), plan);
        QCOMPARE(find<MapView>("map").overlay().plan, plan->plan);
    }

    void theWindowWarnsWhenTheFormulaPartsFromTheSimulation() {
        QVERIFY(user_->open(scratchFile("village.json", kVillage)));
        click("tightApproach");
        find<QComboBox>("law").setCurrentText("Lognormal");
        find<QDoubleSpinBox>("cv").setValue(80);
        click("runButton");
        QVERIFY(becomesIdle());
        QVERIFY(find("cautions").isVisible());
        QVERIFY_CONTAINS(find<QLabel>("cautions").text(), "Trust the simulated figures");
    }

    void everyObjectiveCanBeChosen() {
        QVERIFY(user_->open(scratchFile("village.json", kVillage)));
        const auto& panel = find<SettingsPanel>("settings");
        QTest::keyClick(&find<QSlider>("kSlider"), Qt::Key_Left);
        QCOMPARE(panel.settings().k, 9.5);
        find<QDoubleSpinBox>("k").setValue(500);
        QCOMPARE(panel.settings().k, 500.0);
        find<QComboBox>("goal").setCurrentText("At most 1 day in 20 with an extra move");
        QCOMPARE(panel.settings().objective().limit, Objective::Limit::extraTrip);
        QCOMPARE(panel.settings().objective().epsilon, 0.05);
        find<QComboBox>("goal").setCurrentText("Advanced: all 17 goals");
        QCOMPARE(find<QComboBox>("objective").count(), 17);
        for (int index = 0; index < 17; ++index) {
            const ObjectivePreset& preset = objectivePresets()[index];
            find<QComboBox>("objective").setCurrentIndex(index);
            validate(panel.settings());
            QCOMPARE(panel.settings().objectiveId, std::string(preset.id));
            QCOMPARE(find("chanceLimit").isVisible(), preset.limitsChance());
            QCOMPARE(find("k").isVisible(), preset.term != Objective::Term::none);
        }
    }
};

SCARP_TEST(WindowTest)
#include "window_test.moc"
