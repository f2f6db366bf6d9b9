#include "engine/files/files.h"
#include "engine/planning/plan_edits.h"
#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/map/map_view.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QMessageBox>
#include <QStandardPaths>

using namespace scarp;
using namespace scarp::test;

/// No work is lost in the window, and what the planner brought along is shown.
class SafekeepingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    Document& document() { return user_->document(); }
    QString notice() { return user_->find<QLabel>("notice").text(); }
    static QString file() { return scratchPath("kept.scarp"); }
    static QDir recoveryFolder() {
        return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
    }

    bool openGrid() {
        saveProject(
            file(),
            {std::make_shared<const Scenario>(grid(4, 20)), {}, {.replications = 50, .search = {.iterations = 20}}});
        return user_->open(file());
    }

    bool addPlan(const char* name) {
        user_->searches().run({{name, document().project().settings}});
        return user_->becomesIdle();
    }

    bool save() {
        user_->press(Qt::Key_S);
        return user_->becomesIdle();
    }
    static void changeFile(const std::function<void(Project&)>& change) {
        Project project = readProject(file());
        change(project);
        saveProject(file(), project);
    }

    static QStringList plansIn(const QString& path) {
        QStringList names;
        for (const auto& plan : readProject(path).plans) {
            names.append(QString::fromStdString(plan->name));
        }
        return names;
    }

    /// What the box said that closing the window brings up.
    QString closeAndAnswer(const QString& button) {
        QString said;
        QTimer::singleShot(0, this, [&] {
            if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                said = box->text();
            }
        });
        return user_->withAnswer(button, [&] { user_->window().close(); }) ? said : QString();
    }

    /// A crash leaves the copy behind, with nobody to hold its lock.
    bool crashAndRecover() {
        const QDir folder = recoveryFolder();
        for (const QString& name : folder.entryList({"*.scarp", "*.path", "*.origin", "*.sweep"})) {
            QFile::copy(folder.filePath(name), folder.filePath("left" + name.sliced(name.indexOf('.'))));
        }
        user_.reset();
        user_ = std::make_unique<WindowDriver>();
        user_->click("recoverButton");
        return user_->becomesIdle();
    }

private Q_SLOTS:
    void initTestCase() { WindowDriver::prepareApplication(); }
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void savingKeepsWhatAnotherProgramSaved() {
        QVERIFY(openGrid() && addPlan("first") && user_->storage().saveProject(file()));
        QCOMPARE(notice(), QString());
        changeFile([](Project& project) {
            project.add({"theirs", {}, project.plans[0]->trips});
            project.edits.streets[3].demand = 1;
        });
        document().deletePlan();
        QVERIFY(addPlan("mine"));
        QVERIFY(save());
        QCOMPARE(plansIn(file()), (QStringList{"theirs", "mine"}));
        QVERIFY_CONTAINS(notice(), "another program has changed");
        QVERIFY(readProject(file()).plans[1]->outdated && !user_->storage().modified());
        QVERIFY(addPlan("later"));
        QVERIFY(save());
        QCOMPARE(plansIn(file()), (QStringList{"theirs", "mine", "later"}));
        QCOMPARE(readProject(file()).edits.streets.at(3).demand, 1.0);
    }

    void clashingEditsAreSavedBeside() {
        QVERIFY(openGrid());
        changeFile([](Project& project) { project.edits.streets[3].demand = 1; });
        document().editNetwork("edit", {{{3, {.demand = 2}}}});
        QVERIFY(user_->becomesIdle());
        QVERIFY(save());
        QVERIFY_CONTAINS(notice(), "kept.new.scarp");
        QCOMPARE(user_->storage().path(), scratchPath("kept.new.scarp"));
        QCOMPARE(readProject(file()).edits.streets.at(3).demand, 1.0);
        QCOMPARE(readProject(user_->storage().path()).edits.streets.at(3).demand, 2.0);
    }

    void closingDuringASearchOffersToKeepItsPlan() {
        QVERIFY(openGrid());
        user_->searches().run({{"long", {.search = {.timeLimit = 600, .threads = 1}}}});
        QVERIFY_CONTAINS(closeAndAnswer("Stop and keep"), "A search is still running");
        QVERIFY(user_->window().isVisible());
        QCOMPARE(sizeOf(document().project().plans), 1);
    }

    void workGoesOnDuringASaveAndStaysUnsaved() {
        QVERIFY(openGrid() && addPlan("first"));
        user_->press(Qt::Key_S);
        QVERIFY(user_->storage().savingProject());
        document().renamePlan("renamed");
        QTRY_VERIFY_WITH_TIMEOUT(!user_->storage().savingProject(), kPatience);
        QCOMPARE(plansIn(file()), QStringList{"first"});
        QVERIFY(user_->storage().modified());
        user_->press(Qt::Key_S);
        QTRY_VERIFY_WITH_TIMEOUT(!user_->storage().modified(), kPatience);
        QCOMPARE(plansIn(file()), QStringList{"renamed"});
    }

    void anotherPlanCanBeLookedAtDuringASearch() {
        QVERIFY(openGrid() && addPlan("first") && addPlan("second"));
        user_->searches().run({{"endless", {.replications = 50, .search = {.timeLimit = 1000}}}});
        auto& chooser = user_->find<QComboBox>("planChooser");
        auto& map = user_->find<MapView>("map");
        QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("status").text().contains("best plan so far"), kPatience);
        QVERIFY(chooser.isEnabled() && !user_->find("follow").isVisible());
        QTest::keyClick(&chooser, Qt::Key_Up);
        QTest::qWait(400);
        QCOMPARE(user_->plan().name, std::string("first"));
        QVERIFY(map.overlay().plan == user_->plan().plan && user_->find("follow").isVisible());
        WindowDriver::picture(user_->window(), "looking-away");
        user_->click("follow");
        QVERIFY(!user_->find("follow").isVisible() && !document().idle());
        document().activity().stop();
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->plan().name, std::string("endless"));
    }
    void aSweepIsNotDroppedInSilenceAndSurvivesACrash() {
        QVERIFY(openGrid());
        const PlanSettings settings = document().project().settings;
        user_->searches().sweep({{"one", settings}, {"other", comparisonSettings(settings)[0]}});
        QVERIFY(user_->becomesIdle());
        QVERIFY_CONTAINS(closeAndAnswer("Cancel"), "of the sweep would be lost");
        QVERIFY(user_->window().isVisible());
        const std::vector<Searches::Candidate> before = user_->searches().sweepResults();
        QTest::qWait(1500);
        QTRY_VERIFY_WITH_TIMEOUT(!recoveryFolder().entryList({"*.scarp"}).isEmpty(), kPatience);
        QVERIFY(crashAndRecover());
        QCOMPARE(sizeOf(user_->searches().sweepResults()), 2);
        QCOMPARE(user_->searches().sweepResults()[1].plan, before[1].plan);
        QCOMPARE(user_->searches().sweepResults()[1].figures.sdCost, before[1].figures.sdCost);
        QCOMPARE(user_->searches().sweepResults()[1].outlook.badDayCost, before[1].outlook.badDayCost);
    }

    void recoveredWorkIsMergedToo() {
        QVERIFY(openGrid() && addPlan("mine"));
        QTRY_VERIFY_WITH_TIMEOUT(!recoveryFolder().entryList({"*.scarp"}).isEmpty(), kPatience);
        QVERIFY(crashAndRecover());
        changeFile([](Project& project) { project.edits.streets[3].demand = 1; });
        QVERIFY(save());
        QCOMPARE(plansIn(file()), QStringList{"mine"});
        QCOMPARE(readProject(file()).edits.streets.at(3).demand, 1.0);
    }

    void aFailingAutosaveStaysVisibleUntilItWorks() {
        QVERIFY(openGrid() && recoveryFolder().removeRecursively());
        writeFile(recoveryFolder().path(), "a file in the folder's place");
        QVERIFY(addPlan("mine"));
        auto& warning = user_->find<QLabel>("autosaveWarning");
        QTRY_VERIFY_WITH_TIMEOUT(warning.isVisible(), kPatience);
        QVERIFY_CONTAINS(warning.text(), "cannot be written");
        document().editNetwork("edit", {{{3, {.demand = 2}}}});
        QVERIFY(user_->becomesIdle() && warning.isVisible());
        QVERIFY(QFile::remove(recoveryFolder().path()));
        QTRY_VERIFY_WITH_TIMEOUT(!warning.isVisible(), kPatience);
        QCOMPARE(recoveryFolder().entryList({"*.scarp"}).size(), 1);
    }

    void namesOfAListSurviveEditsRepairAndSearch() {
        QVERIFY(openGrid());
        const auto id = [&](int task) {
            return QByteArray::fromStdString(
                document().prepared()->workPlace(forwardArc(task)).id(document().prepared()->network()));
        };
        document().importPlan(
            scratchFile("list.csv", "lorry,round,id\nKX17,Northfield," + id(0) + "\nLM20,Riverside," + id(9) + "\n"));
        QVERIFY(user_->becomesIdle());
        const auto firstRow = [&] {
            return user_->find<QAbstractItemView>("trips").model()->index(0, 0).data().toString();
        };
        QCOMPARE(firstRow(), "Trip 1: Northfield, KX17");
        document().editPlan("move", [&](Plan& plan) { moveTrip(document().prepared()->problem(), plan, 1, 0); });
        QCOMPARE(firstRow(), "Trip 1: Riverside, LM20");
        document().repairPlan();
        QVERIFY(user_->becomesIdle() && user_->plan().faults.missing.empty());
        user_->searches().improve({"better", document().project().settings}, {});
        QVERIFY(user_->becomesIdle());
        QCOMPARE(std::ranges::count(user_->plan().plan.rounds, "KX17", &Round::name), 1);
        QCOMPARE(std::ranges::count(user_->plan().plan.trips(), "Riverside", &Trip::name), 1);
    }

    void aStreetGetsBinsOnOneKerb() {
        QVERIFY(openGrid());
        const int tasks = document().prepared()->problem().taskCount();
        user_->window().selection().selectStreets({0});
        user_->press(Qt::Key_Return, Qt::AltModifier);
        user_->find<QComboBox>("sides").setCurrentIndex(3);
        user_->click("ok");
        QVERIFY(user_->becomesIdle() && user_->storage().saveProject(file()));
        const PreparedScenario saved(readProject(file()).scenario());
        QCOMPARE(saved.problem().taskCount(), tasks);
        QCOMPARE(saved.workPlace(0).side, Side::left);
        QVERIFY(saved.isBackward(0) && saved.isBackward(1));
    }
};

SCARP_TEST(SafekeepingTest)
#include "safekeeping_test.moc"
