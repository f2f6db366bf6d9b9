#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/sweep_chart.h"
#include "ui/map/map_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QTabBar>

using namespace scarp;
using namespace scarp::test;

/// The week, tidy rounds and today's rounds in the window.
class WeekWindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;
    const PlanSettings brief_{.approach = Approach::tight, .replications = 100, .search = {.iterations = 200}};

    [[nodiscard]] bool run(const std::vector<PlanSettings>& all) {
        std::vector<Searches::Request> requests;
        std::ranges::transform(all, std::back_inserter(requests), [](const PlanSettings& each) {
            return Searches::Request{each.label(), each};
        });
        user_->searches().run(requests);
        return user_->becomesIdle();
    }

    [[nodiscard]] bool confirm() {
        user_->click("ok");
        return user_->becomesIdle();
    }

    [[nodiscard]] std::vector<int> daysOfLink(LinkIndex link) {
        std::vector<int> days;
        for (const Round& round : user_->plan().plan.rounds) {
            for (const Arc arc : giantTour(round)) {
                if (user_->document().prepared()->workPlace(arc).index == link) {
                    days.push_back(round.day);
                }
            }
        }
        return days;
    }

    [[nodiscard]] bool planWeek() {
        user_->choose("rules");
        user_->find<QDoubleSpinBox>("week").setValue(5);
        return confirm() && run({brief_});
    }

private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }

    void init() {
        user_ = std::make_unique<WindowDriver>();
        Scenario town = grid(5, 60);
        town.fleet.vehicle().shift = 900;
        user_->storage().open(town, brief_);
        QVERIFY(user_->becomesIdle());
    }

    void cleanup() { user_.reset(); }

    void oneDayIsShownAndHandedOut() {
        QVERIFY(!user_->find("weekdays").isVisible());
        QVERIFY(planWeek());
        const int day = user_->plan().plan.rounds.back().day;
        user_->find<QTabBar>("weekdays").setCurrentIndex(day + 1);
        const MapView& map = user_->find<MapView>("map");
        QVERIFY(map.overlay().trips.front().empty() && !map.overlay().trips.back().empty());
        user_->find<QCheckBox>("areas").click();
        QCOMPARE(sizeOf(map.overlay().areas), user_->plan().plan.onDay(day).roundCount());
        QVERIFY(user_->withFile(scratchPath("day.csv"), [&] { user_->choose("csv"); }) && user_->becomesIdle());
        const QByteArray rows = readFile(scratchPath("day.csv"));
        QVERIFY(rows.contains(kWeekdayNames.at(day)) &&
                !rows.contains(kWeekdayNames.at(user_->plan().plan.rounds.front().day)));
    }

    void aWeekHasItsDaysWhenItIsOpenedFirst() {
        Scenario town = user_->document().prepared()->scenario();
        town.fleet.week = 5;
        user_.reset();
        user_ = std::make_unique<WindowDriver>();
        user_->storage().open(town, brief_);
        QVERIFY(user_->becomesIdle());
        const QTabBar& days = user_->find<QTabBar>("weekdays");
        QTRY_VERIFY(days.visibleRegion().contains(days.tabRect(5).center()));
    }
    void streetsChangeTheirDaysAndTheirVisits() {
        QVERIFY(planWeek());
        const int other = (daysOfLink(9).front() + 2) % 5;
        user_->window().selection().selectStreets({9});
        user_->choose("moveToDay", other);
        QCOMPARE(daysOfLink(9), std::vector{other});
        QVERIFY(user_->becomesIdle());
        user_->window().selection().selectStreets({9});
        user_->choose("streets");
        user_->find<QComboBox>("visits").setCurrentIndex(1);
        QVERIFY(confirm());
        QCOMPARE(sizeOf(user_->plan().faults.missing), 1);
        user_->choose("repair");
        QVERIFY(user_->becomesIdle() && !user_->plan().faults.repairable());
        QCOMPARE(sizeOf(daysOfLink(9)), 2);
        QVERIFY(user_->storage().saveProject(scratchPath("week.scarp")));
        QVERIFY(resolve(*user_->document().prepared(), readProject(scratchPath("week.scarp")).plans.back()->trips) ==
                user_->plan().plan);
    }

    void aComparisonOpensWithTodayAndNamesLast() {
        QByteArray list = "id,round\n";
        for (int link = 1; link <= 40; ++link) {
            list += QByteArray::number(link) + (link % 4 == 0 ? ",Hill\n" : link <= 20 ? ",East\n" : ",West\n");
        }
        QVERIFY(user_->withFile(scratchFile("rounds.csv", list), [&] { user_->choose("rounds"); }) &&
                user_->becomesIdle());
        QVERIFY(run(comparisonSettings(brief_, true)));
        QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("trade").text().contains("Streets that change crew"), kPatience);
        WindowDriver::picture(user_->window(), "today-compared");
        user_->document().choosePlan(0);
        PlanSettings keeping = brief_;
        keeping.crews.keep = 1e6;
        user_->searches().improve({"Kept", keeping}, {});
        QVERIFY(user_->becomesIdle());
        QCOMPARE(user_->plan().plan.rounds[1].name, std::string("Hill"));
        std::vector<Searches::Request> requests;
        for (const PlanSettings& each : changeSettings(brief_)) {
            requests.push_back({each.label(), each});
        }
        user_->searches().sweep(requests);
        QVERIFY(user_->becomesIdle());
        QCOMPARE(sizeOf(user_->find<SweepChart>("sweepChart").spots()), sizeOf(requests));
        user_->choose("page2");
        WindowDriver::picture(user_->window(), "today-curve");
    }

    void theSampleIsTidyUntilARuleIsLifted() {
        QVERIFY(user_->openSampleNetwork());
        QVERIFY(user_->document().project().settings.crews == Crews::tidy());
        PlanSettings tidy = brief_;
        tidy.crews = Crews::tidy();
        QVERIFY(run({tidy}));
        user_->find<QCheckBox>("areas").click();
        WindowDriver::picture(user_->window(), "areas");
        user_->find<QCheckBox>("rule-overlap").click();
        QCOMPARE(user_->document().project().settings.crews.overlap, 0.0);
        QVERIFY(user_->document().project().settings.crews.overtimeYields);
    }
};

SCARP_TEST(WeekWindowTest)
#include "week_window_test.moc"
