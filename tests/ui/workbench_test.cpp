#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/histogram_view.h"
#include "ui/charts/sweep_chart.h"
#include "ui/map/map_view.h"
#include "ui/window/commands/print_preview.h"
#include "ui/window/manual/manual_window.h"
#include "ui/window/panels/panel_list.h"
#include "ui/words/language.h"

#include <QAccessible>
#include <QComboBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QMimeData>

#include <QApplication>
#include <QPrintDialog>
#include <QPrinter>
#include <QSettings>
#include <QStandardPaths>
#include <QTabWidget>
#include <QTableView>

using namespace scarp;
using namespace scarp::test;

/// Compares, keeps and hands out plans.
class WorkbenchTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    Document& document() { return user_->document(); }

    bool openRoad(const char* button) {
        saveProject(scratchPath("road.scarp"),
                    {std::make_shared<const Scenario>(grid(4, 20)), {}, {.search = {.effort = Effort::quick}}});
        if (!user_->open(scratchPath("road.scarp"))) {
            return false;
        }
        user_->click("tightApproach");
        user_->click(button);
        return user_->becomesIdle();
    }

    bool offersRecentFiles() {
        QMenu* file = user_->window().menuBar()->actions().front()->menu();
        file->popup({});
        file->close();
        return user_->window().findChild<QAction*>("recent")->isEnabled();
    }

    void restart() {
        user_.reset();
        user_ = std::make_unique<WindowDriver>();
    }

private Q_SLOTS:
    void initTestCase() { WindowDriver::prepareApplication(); }
    void init() { restart(); }

    void cleanup() {
        user_.reset();
        QSettings().clear();
    }

    void aPlanIsJudgedAgainUnderOtherVariation() {
        QVERIFY(openRoad("runButton"));
        const PlanReport before = user_->plan();
        QVERIFY(!user_->find("judgeAgain").isVisible());
        user_->find<QDoubleSpinBox>("roundCv").setValue(30);
        QVERIFY(user_->find("judgeAgain").isVisible());
        user_->click("judgeAgain");
        QVERIFY(user_->becomesIdle() && !user_->find("judgeAgain").isVisible());
        QCOMPARE(user_->plan().plan, before.plan);
        QVERIFY(user_->plan().simulation.figures.sdCost > before.simulation.figures.sdCost);
        document().undo();
        QCOMPARE(user_->plan().settings, before.settings);
    }

    void comparedMapsMoveTogetherAndShowWhatChanged() {
        QVERIFY(openRoad("compareButton"));
        QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("trade").text().contains("Against “Tight”, “Law, k = 10” costs"),
                                 kPatience);
        auto& first = user_->find<MapView>("map0");
        auto& last = user_->find<MapView>("map3");
        QTest::keyClick(&first, Qt::Key_Plus);
        WindowDriver::drag(last, {{50, 50}, {80, 70}});
        QCOMPARE(first.projection().scale(), last.projection().scale());
        QVERIFY(QLineF(first.projection().node(3), last.projection().node(3)).length() < 1);
        user_->click("markChanges");
        QVERIFY(first.overlay().marked.empty() && !last.overlay().marked.empty());
        QCOMPARE(tasksThatChangedTrip(planOf({{4, 6}, {0, 2, 8}}), planOf({{0, 2}, {4, 6, 8}})), std::vector{4});

        QTest::keyClick(&user_->find("reference"), Qt::Key_Down);
        QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("trade").text().startsWith("Against “Slack, 90%”, “Tight” costs"),
                                 kPatience);
        QVERIFY_CONTAINS(user_->find<QTableView>("comparison").model()->index(0, 1).data().toString(), "(+85 points)");
        QVERIFY(user_->withFile(scratchPath("report"), [&] { user_->choose("report"); }));
        QVERIFY_CONTAINS(textOfPdf(scratchPath("report.pdf")), "Against “Slack, 90%”");
    }

    void aBarReplaysSuchADay() {
        QVERIFY(openRoad("runButton"));
        auto& histogram = user_->find<HistogramView>("histogram");
        const PlanOverlay& shown = user_->find<MapView>("map").overlay();
        QPoint bar(histogram.width() / 2, histogram.height() / 2);
        while (histogram.histogram()->binAt(bar, histogram.rect()) < 0) {
            bar.rx() -= 2;
        }
        QTest::mouseClick(&histogram, Qt::LeftButton, {}, bar);
        QVERIFY(shown.isReplay && !shown.fillUps.empty());
        double cost = user_->plan().forecast.cost;
        for (const PlanOverlay::FillUp& fillUp : shown.fillUps) {
            cost += tripDetours(document().prepared()->problem(), shown.plan.trip(fillUp.trip))[fillUp.position];
        }
        QCOMPARE(histogram.histogram()->binOf(cost), histogram.histogram()->binAt(bar, histogram.rect()));
        QVERIFY_CONTAINS(user_->find<QLabel>("status").text(),
                         QString("costs %1, with %2 extra").arg(Wording::number(cost)).arg(shown.fillUps.size()));
        user_->press(Qt::Key_Escape, {});
        QVERIFY(!shown.isReplay);
    }

    void aSweepOpensAPlanOnAClick() {
        QVERIFY(openRoad("sweepButton"));
        QCOMPARE(sizeOf(user_->searches().sweepResults()), 12);
        QVERIFY(document().project().plans.empty());
        QCOMPARE(unbeaten(std::vector<RiskFigures>{{10, 5}, {11, 5}, {12, 1}}), std::vector({true, false, true}));
        auto& chart = user_->find<SweepChart>("sweepChart");
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.placeOf(0).toPoint());
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->plan().simulation.figures.meanCost, user_->searches().sweepResults()[0].figures.meanCost);
        QVERIFY(user_->find("map").isVisible());
    }

    void everyListedPanelHasItsTab() {
        user_->window().openSample();
        QVERIFY(user_->becomesIdle());
        auto& pages = user_->find<QTabWidget>("pages");
        auto& belowMap = user_->find<QTabWidget>("planTabs");
        QHash<QTabWidget*, int> counts;
        for (const ListedPanel& listed : listedPanels()) {
            QTabWidget& tabs = listed.place == ListedPanel::Place::page ? pages : belowMap;
            const int tab = counts[&tabs]++;
            QVERIFY(!tabs.tabText(tab).isEmpty());
            if (&tabs == &pages) {
                const QByteArray command = "page" + QByteArray::number(tab);
                QCOMPARE(user_->window().findChild<QAction*>(command)->iconText(), tabs.tabText(tab));
                user_->choose(command);
            } else {
                user_->choose("page0");
                QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
            }
            QVERIFY2(tabs.widget(tab)->isVisible() == tabs.isTabVisible(tab), qPrintable(tabs.tabText(tab)));
        }
        QCOMPARE(counts[&pages], pages.count());
        QCOMPARE(counts[&belowMap], belowMap.count());
    }

    void workIsSavedAndFoundAgain() {
        QVERIFY(openRoad("runButton"));
        const PlanReport made = user_->plan();
        QVERIFY(user_->window().isWindowModified());
        QVERIFY(user_->withAnswer("Cancel", [&] { user_->press(Qt::Key_Q); }));
        QVERIFY(user_->window().isVisible());
        user_->window().resize(1250, 700);
        QVERIFY(user_->withAnswer("Save", [&] { user_->press(Qt::Key_Q); }));
        QVERIFY(!user_->window().isVisible() && QSettings().contains("layout/planSplitter"));
        restart();
        QFile::rename(scratchPath("road.scarp"), scratchPath("away.scarp"));
        QVERIFY(!offersRecentFiles());
        QFile::rename(scratchPath("away.scarp"), scratchPath("road.scarp"));
        QVERIFY(offersRecentFiles());
        auto& recent = user_->find<QListWidget>("recentFiles");
        recent.setCurrentRow(0);
        QTest::keyClick(&recent, Qt::Key_Return);
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->plan().plan, made.plan);
        QCOMPARE(user_->plan().simulation.figures.meanCost, made.simulation.figures.meanCost);
        QCOMPARE(document().project().settings.approach, Approach::tight);
        QVERIFY(!user_->window().isWindowModified());
    }

    void aFailedSaveSaysWhyAndKeepsTheWorkUnsaved() {
        QVERIFY(openRoad("runButton"));
        QVERIFY(!user_->storage().saveProject(scratchPath("no/such/folder.scarp")));
        QVERIFY_CONTAINS(user_->find<QLabel>("notice").text(), "cannot be written");
        QVERIFY(user_->storage().modified());
    }

    void unsavedWorkIsRecoveredAfterACrash() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        QVERIFY(openRoad("runButton"));
        const QByteArray work = projectBytes(document().project());
        const auto copy = [&] { return folder.filePath(folder.entryList({"*.scarp"}).value(0)); };
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo(copy()).isFile() && readFile(copy()) == work, kPatience);
        QVERIFY(!WindowDriver().find("recoverButton").isVisible());
        // A crash leaves the copy behind, with nobody to hold its lock.
        const QString own = copy();
        QVERIFY(QFile::copy(own, folder.filePath("left.scarp")) &&
                QFile::copy(own + ".path", folder.filePath("left.scarp.path")));
        restart();
        user_->click("recoverButton");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(projectBytes(document().project()), work);
        QVERIFY(user_->storage().modified());
        QCOMPARE(user_->storage().path(), scratchPath("road.scarp"));
        user_.reset();
        QVERIFY(folder.isEmpty());
    }

    void aDroppedFileOpens() {
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(QFINDTESTDATA("../fixtures/version-1.scarp"))});
        QDragEnterEvent enter({200, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({200, 200}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user_->window(), &enter);
        QCoreApplication::sendEvent(&user_->window(), &drop);
        QTRY_COMPARE_WITH_TIMEOUT(sizeOf(document().project().plans), 2, kPatience);
    }

    void sheetsArePreviewedAndPicturesSaved() {
        QVERIFY(openRoad("runButton"));
        user_->press(Qt::Key_P);
        QVERIFY(!document().idle());
        QVERIFY(user_->becomesIdle());
        auto* preview = user_->window().findChild<PrintPreview*>();
        QVERIFY(preview->pageCount() > user_->plan().plan.tripCount());
        QTest::qWait(300);
        WindowDriver::picture(*preview, "preview");
        QTimer answerer;
        answerer.callOnTimeout([] {
            if (auto* dialog = qobject_cast<QPrintDialog*>(QApplication::activeModalWidget())) {
                dialog->printer()->setOutputFileName(scratchPath("printed.pdf"));
                dialog->done(QDialog::Accepted);
            }
        });
        answerer.start(10);
        user_->click("printPages");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(scratchPath("printed.pdf")), kPatience);
        QVERIFY(user_->becomesIdle());
        QVERIFY_CONTAINS(textOfPdf(scratchPath("printed.pdf")), "Trip 6");
        QVERIFY(user_->withFile(scratchPath("map.svg"), [&] { user_->choose("picture", 0); }));
        QVERIFY(readFile(scratchPath("map.svg")).contains("<polyline"));
        QVERIFY(user_->withFile(scratchPath("chart"), [&] { user_->choose("picture", 1); }));
        QVERIFY(QImage(scratchPath("chart.png")).width() > 200);
    }

    void everyControlHasANameAndTheWindowFitsASmallScreenInEachLanguage() {
        for (const char* language : {"fr", "de", "en"}) {
            installTranslations(language);
            restart();
            QVERIFY(user_->openSampleNetwork());
            document().addPlan("Add", {"Empty"});
            QVERIFY(user_->becomesIdle());
            const QSize least = user_->window().minimumSizeHint();
            QVERIFY2(least.width() <= 1366 && least.height() <= 700, language);
            for (QWidget* widget : user_->window().findChildren<QWidget*>()) {
                if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                    widget->focusProxy() == nullptr && widget->parentWidget()->focusProxy() != widget &&
                    !widget->inherits("QLineEdit")) {
                    QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                             widget->metaObject()->className());
                }
            }
        }
    }

    void errorsAndNumbersFollowTheLanguage() {
        const auto fault = std::make_exception_ptr(
            InputError(Phrase::tr("%1 must be from %2 to %3, not %4").arg("--cv").arg(0).arg(3).arg(3.5)));
        installTranslations("de");
        QCOMPARE(Wording::failure(fault), "--cv muss zwischen 0 und 3 liegen, nicht 3,5");
        QCOMPARE(Wording::number(1234), "1.234");
        installTranslations("en");
    }

    void preferencesDarkenTheMapAndHelpOpensTheManual() {
        QVERIFY(openRoad("runButton"));
        user_->choose("preferences");
        QTest::keyClick(&user_->find("palette"), Qt::Key_End);
        QTest::keyClick(&user_->find("palette"), Qt::Key_Return);
        QTRY_COMPARE(user_->find("map").grab().toImage().pixelColor(2, 40), colours::kDark.paper);
        user_->press(Qt::Key_F1, {});
        QVERIFY_CONTAINS(user_->window().findChild<ManualWindow*>()->toPlainText(), "A worked example");
    }
};

SCARP_TEST(WorkbenchTest)
#include "ui/words/wording.h"
#include "workbench_test.moc"
