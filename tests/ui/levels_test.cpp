#include "engine/project/project_file.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/histogram_view.h"
#include "ui/map/map_view.h"

#include <QLabel>
#include <QTabWidget>

using namespace scarp;
using namespace scarp::test;

/// Tipping by load in the window.
class LevelsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    void picture(const QString& name) { WindowDriver::picture(user_->window(), name); }

private Q_SLOTS:
    static void initTestCase() { WindowDriver::prepareApplication(); }

    void init() {
        user_ = std::make_unique<WindowDriver>();
        Scenario town = grid(5, 30);
        town.fleet.vehicle().shift = 900;
        const PlanSettings settings{
            .approach = Approach::tight, .demand = {.cv = 0.2, .roundCv = 0.2}, .search = {.iterations = 100}};
        user_->storage().open(town, settings);
        QVERIFY(user_->becomesIdle());
        user_->searches().run({{"Tight", settings}});
        QVERIFY(user_->becomesIdle());
        QVERIFY(!user_->find("levels").isVisible());
        user_->choose("byLoad");
        QVERIFY(user_->becomesIdle());
    }

    void cleanup() { user_.reset(); }

    void onePlanIsComparedWithAndWithoutLevels() {
        QCOMPARE(user_->find<QTabWidget>("pages").currentIndex(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(user_->find<QLabel>("trade").text().contains("the same on paper"), kPatience);
        QVERIFY(user_->find<QLabel>("trade").text().contains("less on an average day"));
        picture("levels-compared");
        QCOMPARE(user_->document().project().plans[0]->trips, user_->document().project().plans[1]->trips);
    }

    void theMapAndTheReplayShowTheDecisions() {
        user_->choose("page0");
        QVERIFY(user_->find<QLabel>("levels").text().contains("Only the simulated figures"));
        const MapView& map = user_->find<MapView>("map");
        QCOMPARE(map.overlay().weighings.size(), user_->plan().levels->size());
        picture("levels");
        const std::vector<Simulation::Day>& days = user_->plan().simulation.days;
        const auto day =
            std::ranges::max_element(days, {}, [](const Simulation::Day& each) { return each.chosen + each.skipped; });
        user_->find<HistogramView>("histogram").pickDay(static_cast<int>(day - days.begin()));
        const auto shown = [&](ExtraMove::Kind kind) {
            return std::ranges::count(map.overlay().weighings, std::optional(kind), &PlanOverlay::Weighing::decision);
        };
        QVERIFY(day->chosen + day->skipped > 0);
        QCOMPARE(shown(ExtraMove::Kind::chosen), day->chosen);
        QCOMPARE(shown(ExtraMove::Kind::skipped), day->skipped);
        QCOMPARE(sizeOf(map.overlay().fillUps), day->extraMoves);
        picture("levels-replayed");
    }

    void levelsAreMadeAgainAfterAnEditAndSaved() {
        const Levels before = *user_->plan().levels;
        user_->document().editPlan("Reverse", [](Plan& plan) { std::ranges::for_each(plan.trips(), reverseTrip); });
        QVERIFY2(!user_->plan().levels, "the old levels must not be shown on the new trips");
        QVERIFY(user_->becomesIdle());
        QVERIFY(*user_->plan().levels != before);
        QVERIFY(user_->storage().saveProject(scratchPath("levels.scarp")));
        QCOMPARE(readProject(scratchPath("levels.scarp")).plans.back()->levels, user_->plan().levels);
        user_->document().undo();
        QCOMPARE(user_->plan().levels, std::optional(before));
    }
};

SCARP_TEST(LevelsTest)
#include "levels_test.moc"
