#include "engine/io/plan_reader.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "ui/charts/histogram_view.h"
#include "ui/charts/stress_chart.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/wording.h"
#include "ui/map/map_view.h"
#include "ui/panels/settings_panel.h"
#include "ui/window/main_window.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QProcess>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>
#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

constexpr int kPatience = 120'000;

/// Each of its two streets fills the vehicle exactly.
const QByteArray kVillage = R"({"name": "Село & <i>", "capacity": 10, "depot": "0",
"nodes": [{"id": "0"}, {"id": "1"}, {"id": "2"}, {"id": "3"}, {"id": "4"}, {"id": "5"}],
"links": [{"name": "Depot Road", "from": "0", "to": "1", "cost": 50},
          {"name": "Mill <b>Lane", "from": "1", "to": "2", "cost": 10, "demand": 5},
          {"name": "Mill <b>Lane", "from": "2", "to": "3", "cost": 10, "demand": 5},
          {"name": "Rue Émile", "from": "1", "to": "4", "cost": 10, "demand": 5},
          {"name": "Rue Émile", "from": "4", "to": "5", "cost": 10, "demand": 5}]})";

QString textOfPdf(const QString& path) {
    QProcess pdftotext;
    pdftotext.start("pdftotext", {"-layout", path, "-"});
    pdftotext.waitForFinished();
    return QString::fromUtf8(pdftotext.readAllStandardOutput());
}

} // namespace

/// Drives the real window, through its buttons, shortcuts and dialogs.
class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> window_;

    template <class Widget = QWidget> Widget& find(const char* name) {
        auto* dialog = window_->findChild<QDialog*>();
        auto* widget = dialog != nullptr ? dialog->findChild<QWidget*>(name) : nullptr;
        widget = widget != nullptr ? widget : window_->findChild<QWidget*>(name);
        return dynamic_cast<Widget&>(*widget);
    }
    [[nodiscard]] Document& document() { return window_->document(); }
    [[nodiscard]] bool becomesIdle() {
        return QTest::qWaitFor([&] { return document().activity() == Document::Activity::idle; }, kPatience);
    }
    void click(const char* name) { QTest::mouseClick(&find(name), Qt::LeftButton, {}, {8, find(name).height() / 2}); }

    /// Presses Ctrl and the key, and types the path into the file dialog that opens.
    [[nodiscard]] bool chooseFile(Qt::Key key, const QString& path) {
        window_->activateWindow();
        QTimer typist;
        typist.callOnTimeout([&] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                typist.stop();
                dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                QTest::keyClick(dialog, Qt::Key_Return);
            }
        });
        typist.start(10);
        const bool active = QTest::qWaitForWindowActive(window_.get());
        QTest::keyClick(window_.get(), key, Qt::ControlModifier);
        return active && !typist.isActive() && becomesIdle();
    }

    [[nodiscard]] bool startLongRun() {
        window_->openSample();
        find<QComboBox>("effort").setCurrentText("Thorough");
        if (!becomesIdle()) {
            return false;
        }
        click("runButton");
        return QTest::qWaitFor([&] { return !find<MapView>("map").overlay().trips.empty(); }, kPatience);
    }

private Q_SLOTS:
    void initTestCase() {
        QLocale::setDefault(QLocale(QLocale::English));
        installTranslations();
    }

    void init() {
        window_ = std::make_unique<MainWindow>();
        for (const QTableView* view : window_->findChildren<QTableView*>()) {
            new QAbstractItemModelTester(view->model(), window_.get());
        }
        window_->show();
    }

    void cleanup() { window_.reset(); }

    void openRunCompareAndExport() {
        QVERIFY(!find("runButton").isEnabled());
        QVERIFY(chooseFile(Qt::Key_O, scratchFile("village.json", kVillage)));
        QVERIFY(find<MapView>("map").projection().scene().schematic());

        click("tightApproach");
        click("runButton");
        QVERIFY(becomesIdle());
        QCOMPARE(document().currentPlan()->forecast.cost, 280.0);
        QCOMPARE(find<QTableView>("trips").model()->rowCount(), 2);
        QCOMPARE(sizeOf(find<MapView>("map").overlay().fillUps), 2);
        QVERIFY(find<HistogramView>("histogram").histogram());

        QVERIFY(chooseFile(Qt::Key_P, scratchPath("sheets")));
        const QString sheets = textOfPdf(scratchPath("sheets.pdf"));
        for (const char* text : {"Село & <i>: Tight", "2 trips, at a planned cost of 280", "Trip 2 of 2",
                                 "Mill <b>Lane", "Rue Émile", "Most likely to be full", "Schematic"}) {
            QVERIFY_CONTAINS(sheets, text);
        }
        QVERIFY(chooseFile(Qt::Key_S, scratchPath("saved.json")));
        QCOMPARE(readPlan(scratchPath("saved.json"), *document().instance()), document().currentPlan()->plan);

        click("compareButton");
        QVERIFY(becomesIdle());
        QTRY_COMPARE(find("comparison").visibleRegion().boundingRect().height(), find("comparison").height());
        const QAbstractItemModel& figures = *find<QTableView>("comparison").model();
        QCOMPARE(figures.headerData(4, Qt::Horizontal).toString(), "Law, k = 10");
        QCOMPARE(figures.index(0, 1).data().toString(), "280");
        QCOMPARE(figures.index(0, 2).data().toString(), "520");
        QCOMPARE(sizeOf(find<StressChart>("comparedStress").costChart().lines()), 4);
        QVERIFY(chooseFile(Qt::Key_P, scratchPath("compared.pdf")));
        QVERIFY_CONTAINS(textOfPdf(scratchPath("compared.pdf")), "plans compared");

        click("open1");
        QCOMPARE(document().currentPlan()->settings.approach, Approach::slack);
        QVERIFY(find("map").isVisible());
    }

    void stopKeepsTheBestPlanWhoseTripsCanBePicked() {
        QVERIFY(startLongRun());
        QVERIFY_CONTAINS(window_->windowTitle(), "fictional");
        QVERIFY(!find<LineChart>("convergence").lines().empty());
        QVERIFY(!find("runButton").isEnabled());
        click("stopButton");
        QVERIFY(becomesIdle());
        QVERIFY(document().currentPlan()->search->stopped);

        auto& map = find<MapView>("map");
        auto& trips = find<QTableView>("trips");
        QTest::mouseClick(trips.viewport(), Qt::LeftButton, {}, trips.visualRect(trips.model()->index(1, 1)).center());
        QCOMPARE(map.litTrip(), 1);
        const auto alone = std::ranges::find(map.overlay().trips[3], 1, &PlanOverlay::Pass::lanesOnLink);
        QTest::mouseClick(&map, Qt::LeftButton, {}, headingAt(map.projection().pass(*alone), 0.5).p1().toPoint());
        QCOMPARE(trips.selectionModel()->selectedRows().value(0).row(), 3);
        QTest::mouseClick(&map, Qt::LeftButton, {}, {2, 40});
        QVERIFY(!trips.selectionModel()->hasSelection());

        const double stopped = document().currentPlan()->fitness.value;
        click("continue");
        click("runButton");
        click("stopButton");
        QVERIFY(becomesIdle());
        QCOMPARE(sizeOf(document().plans()), 2);
        QVERIFY(document().currentPlan()->fitness.value <= stopped);
    }

    void closingDuringARunIsSafe() {
        QVERIFY(startLongRun());
        QCOMPARE(document().activity(), Document::Activity::searching);
        QVERIFY(window_->close());
        window_.reset();
        QTest::qWait(100);
    }

    void theMapPansZoomsAndFits() {
        window_->openSample();
        QVERIFY(becomesIdle());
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
        QVERIFY(chooseFile(Qt::Key_O, layer));
        const auto previewed = [&] { return QTest::qWaitFor([&] { return find("import").isEnabled(); }, kPatience); };
        QVERIFY(previewed());
        QVERIFY_CONTAINS(find<QLabel>("summary").text(), "3 streets to serve");

        find<QComboBox>("job").setCurrentText("Sweeping");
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
        click("import");
        QVERIFY(becomesIdle());
        const Network& network = document().instance()->network();
        QCOMPARE(document().instance()->problem().taskCount(), 1);
        QCOMPARE(network.depot, 2);
        QCOMPARE(network.capacity, 3000.0);
        QVERIFY(network.links[0].oneWay);
        QCOMPARE(find<SettingsPanel>("settings").settings().demand.cv, 0.3);
    }

    void aFailedOrCancelledImportLeavesTheOpenWork() {
        window_->openSample();
        QVERIFY(becomesIdle());
        const auto open = document().instance();
        QVERIFY(chooseFile(Qt::Key_O, scratchFile("links.csv", "a,b,cost\n1,2,5\n")));
        QTRY_VERIFY_WITH_TIMEOUT(find("problem").isVisible(), kPatience);
        QVERIFY(!find("import").isEnabled());
        find<QComboBox>("fromColumn").setCurrentText("a");
        find<QComboBox>("toColumn").setCurrentText("b");
        QTRY_VERIFY_WITH_TIMEOUT(find("import").isEnabled(), kPatience);
        QTest::keyClick(find("import").window(), Qt::Key_Escape);
        QCOMPARE(document().activity(), Document::Activity::idle);
        QCOMPARE(document().instance(), open);
    }

    void aBadFileLeavesTheOpenWork() {
        QVERIFY(chooseFile(Qt::Key_O, scratchFile("village.json", kVillage)));
        click("runButton");
        QVERIFY(becomesIdle());
        const Document::PlanPointer plan = document().currentPlan();
        QVERIFY(chooseFile(Qt::Key_O, scratchFile("cut.dat", "NAME : cut\nCAPACITY : lots\n")));
        QVERIFY(find("notice").isVisible());
        QVERIFY_CONTAINS(find<QLabel>("notice").text(), "cut.dat, line 2: CAPACITY must be a number");
        QCOMPARE(document().currentPlan(), plan);
        QCOMPARE(find<MapView>("map").overlay().plan, plan->plan);
    }

    void theWindowWarnsWhenTheFormulaPartsFromTheSimulation() {
        QVERIFY(chooseFile(Qt::Key_O, scratchFile("village.json", kVillage)));
        click("tightApproach");
        find<QComboBox>("law").setCurrentText("Lognormal");
        find<QDoubleSpinBox>("cv").setValue(80);
        click("runButton");
        QVERIFY(becomesIdle());
        QVERIFY(find("cautions").isVisible());
        QVERIFY_CONTAINS(find<QLabel>("cautions").text(), "Trust the simulated figures");
    }

    void everyObjectiveCanBeChosen() {
        const auto& panel = find<SettingsPanel>("settings");
        QTest::keyClick(&find<QSlider>("kSlider"), Qt::Key_Left);
        QCOMPARE(panel.settings().k, 9.5);
        find<QDoubleSpinBox>("k").setValue(500);
        QCOMPARE(panel.settings().k, 500.0);
        find<QComboBox>("goal").setCurrentText("At most 1 day in 20 with an extra depot move");
        QCOMPARE(panel.settings().objective().limit, Objective::Limit::extraTrip);
        QCOMPARE(panel.settings().objective().epsilon, 0.05);
        find<QComboBox>("goal").setCurrentText("Advanced: all 17 objectives");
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

QTEST_MAIN(WindowTest)
#include "window_test.moc"
