#include "engine/export/report_json.h"
#include "engine/files/files.h"
#include "engine/planning/plan_edits.h"
#include "engine/project/network_json.h"
#include "engine/project/project_file.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"
#include "tests/support/window_driver.h"
#include "ui/charts/timeline_view.h"
#include "ui/drawing/polyline.h"
#include "ui/editing/plan_editor.h"
#include "ui/editing/trip_tree.h"
#include "ui/map/map_view.h"

#include <QComboBox>
#include <QLabel>

using namespace scarp;
using namespace scarp::test;

/// Designs and changes plans by hand, on a grid of 40 streets.
class EditingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    MapView& map() { return user_->find<MapView>("map"); }
    Document& document() { return user_->document(); }
    Selection& selection() { return user_->window().selection(); }
    const Plan& plan() { return user_->plan().plan; }
    QString text(const char* label) {
        return user_->find(label).isVisible() ? user_->find<QLabel>(label).text() : QString();
    }
    QPoint onStreet(LinkIndex link) { return headingAt(map().projection().link(link), 0.5).p1().toPoint(); }

    int tripOf(TaskIndex task) {
        const auto trips = plan().trips();
        return static_cast<int>(
            std::ranges::find_if(trips,
                                 [&](const Trip& trip) { return std::ranges::count(trip.arcs, task, taskOf) > 0; }) -
            trips.begin());
    }

    /// In the list's viewport; the trip's own row unless a position is given.
    QPoint onRow(int trip, int position = -1) {
        auto& list = user_->find<TripTree>("trips");
        const QModelIndex row = static_cast<TripModel*>(list.model())->tripIndex(trip);
        const QModelIndex index = position < 0 ? row : list.model()->index(position, 0, row);
        list.scrollTo(index);
        return list.visualRect(index).center();
    }

    QWidget& list() { return *user_->find<TripTree>("trips").viewport(); }
    void clickTrip(int trip, Qt::KeyboardModifiers keys = {}) {
        QTest::mouseClick(&list(), Qt::LeftButton, keys, onRow(trip));
    }

    static QList<LinkIndex> linksOf(const std::vector<Path>& paths) {
        QList<LinkIndex> links;
        for (const Path& path : paths) {
            std::ranges::transform(path, std::back_inserter(links), &Step::link);
        }
        return links;
    }

    bool run() {
        user_->click("tightApproach");
        user_->click("runButton");
        return user_->becomesIdle() && plan().tripCount() >= 3;
    }

    void editAtRandom(Random& random) {
        PlanEditor editor(document(), selection());
        const int trip = random.below(plan().tripCount());
        const int other = random.below(plan().tripCount());
        random.chance(0.5)
            ? selection().selectTrips({trip})
            : selection().selectTasks({taskOf(plan().trip(trip).arcs[random.below(sizeOf(plan().trip(trip)))])});
        NetworkEdits edits = document().project().edits;
        StreetEdit& street = edits.streets[random.below(40)];
        switch (random.below(14)) {
        case 0: return editor.moveToTrip(random.chance(0.3) ? kNewTrip : other);
        case 1: return editor.drop(other, random.below(sizeOf(plan().trip(other)) + 1));
        case 2: return editor.reverse();
        case 3: return editor.split();
        case 4: return editor.toggleLock();
        case 5: return editor.shift(1);
        case 6: return document().repairPlan();
        case 7: return document().renamePlan(std::to_string(random.below(5)));
        case 8: street.demand = random.between(0, 40); break;
        case 9: street.closed = random.chance(0.5); break;
        case 10:
            street = {.served = random.chance(0.7),
                      .bothSides = random.chance(0.5),
                      .direction = static_cast<Direction>(random.below(3))};
            break;
        case 11: (edits.fleet = document().project().fleet())->vehicle().depot = random.between(6, 8); break;
        case 12:
            edits.fleet = document().project().fleet();
            edits.fleet->day = {.sites = {{random.between(11, 13)}}};
            edits.fleet->vehicle().shift = random.between(600, 3000);
            break;
        default:
            selection().selectTrips(trip == other ? std::vector{trip} : std::vector{trip, other});
            return editor.merge();
        }
        document().editNetwork("Edit", edits);
    }

private Q_SLOTS:
    void initTestCase() { WindowDriver::prepareApplication(); }

    void init() {
        Scenario scenario = grid(5, 30);
        for (NodeIndex node = 0; node < 25; ++node) {
            const std::div_t cell = std::div(node, 5);
            scenario.network.nodes[node].position = Point{100.0 * cell.rem, 100.0 * cell.quot};
        }
        scenario.network.links[20].name = scenario.network.links[22].name = std::string("Rue Émile");
        user_ = std::make_unique<WindowDriver>();
        QVERIFY(user_->open(scratchFile("grid.json", jsonText(networkJson(scenario)))));
        user_->find<QComboBox>("effort").setCurrentText("Quick");
    }

    void cleanup() { user_.reset(); }

    void streetsAreSelectedByClickBoxLassoAndName() {
        QTest::mouseClick(&map(), Qt::LeftButton, {}, onStreet(3));
        QTest::mouseClick(&map(), Qt::LeftButton, Qt::ControlModifier, onStreet(7));
        QCOMPARE(selection().links(), std::set({3, 7}));
        const QPoint reach(12, 12);
        WindowDriver::drag(map(), {onStreet(9) - reach, onStreet(9) + reach}, Qt::ShiftModifier);
        QCOMPARE(selection().links(), std::set({9}));
        user_->press(Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
        WindowDriver::drag(map(),
                           {onStreet(12) + QPoint(0, -15), onStreet(12) + reach, onStreet(12) + QPoint(-12, 12)});
        QCOMPARE(selection().links(), std::set({12}));
        user_->press(Qt::Key_F);
        QTest::keyClicks(user_->window().focusWidget(), "rue emi\r");
        QCOMPARE(selection().links(), std::set({20, 22}));
        user_->press(Qt::Key_Escape, {});
        QVERIFY(selection().links().empty());
    }

    void aPlanIsDesignedFromNothing() {
        selection().selectStreets({0, 1, 2});
        user_->press(Qt::Key_N);
        QCOMPARE(plan().tripCount(), 1);
        QVERIFY_CONTAINS(text("cautions"), "Streets in no trip: 37");
        user_->choose("selectMissing");
        user_->choose("moveToTrip", 0);
        QVERIFY_CONTAINS(text("cautions"), "Overloaded trips: 1");
        QVERIFY_CONTAINS(text("change"), "Change: +");
        user_->click("repairButton");
        QVERIFY(user_->becomesIdle());
        QVERIFY(!user_->plan().faults.repairable());
    }

    void streetsAreDraggedOntoATrip() {
        QVERIFY(run());
        const Plan computed = plan();
        const TaskIndex task = taskOf(computed.trip(0).arcs[1]);
        QTest::mouseClick(&map(), Qt::LeftButton, {}, onStreet(task));
        const auto& passes = map().overlay().trips[1];
        const auto target =
            std::ranges::find_if(passes, [](const PlanOverlay::Pass& pass) { return pass.step.service; });
        WindowDriver::drag(map(), {onStreet(task), headingAt(map().projection().pass(*target), 0.5).p1().toPoint()});
        QCOMPARE(tripOf(task), 1);
        QCOMPARE(user_->plan().name, std::string("Tight, edited"));
        QCOMPARE(resolve(*document().prepared(), document().project().plans[0]->trips), computed);
        QVERIFY(user_->becomesIdle());
        WindowDriver::drag(map(), {onStreet(task), map().mapFromGlobal(list().mapToGlobal(onRow(2)))});
        QCOMPARE(tripOf(task), 2);
        user_->press(Qt::Key_Z);
        user_->press(Qt::Key_Z);
        QCOMPARE(plan(), computed);
        user_->choose("redo");
        QCOMPARE(tripOf(task), 1);
    }

    void tripsAreReorderedReversedSplitAndMerged() {
        QVERIFY(run());
        const Plan computed = plan();
        onRow(0, 2);
        WindowDriver::drag(list(), {onRow(0, 0), onRow(0, 2) + QPoint(0, 4)});
        QCOMPARE(taskOf(plan().trip(0).arcs[2]), taskOf(computed.trip(0).arcs[0]));
        user_->press(Qt::Key_Up, Qt::AltModifier);
        QCOMPARE(taskOf(plan().trip(0).arcs[1]), taskOf(computed.trip(0).arcs[0]));
        user_->press(Qt::Key_K);
        QCOMPARE(sizeOf(plan().trip(0)), 1);
        clickTrip(0);
        clickTrip(1, Qt::ControlModifier);
        user_->press(Qt::Key_J);
        QCOMPARE(plan().tripCount(), computed.tripCount());
        clickTrip(1);
        user_->press(Qt::Key_U);
        QCOMPARE(plan().trip(1).arcs.front(), reverseOf(computed.trip(1).arcs.back()));
        user_->press(Qt::Key_Down, Qt::AltModifier);
        QCOMPARE(plan().trip(1), computed.trip(2));
        QCOMPARE(map().litTrip(), 2);
    }

    void lockedAndUnselectedTripsStayInASearch() {
        QVERIFY(run());
        clickTrip(0);
        user_->press(Qt::Key_L);
        const Trip locked = plan().trip(0);
        const Trip bystander = plan().trips().back();
        user_->click("lawApproach");
        clickTrip(1);
        user_->choose("improveSelection");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(std::ranges::count(plan().rounds, Round{{bystander}}), 1);
        user_->click("improveButton");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(std::ranges::count(plan().rounds, Round{{locked}}), 1);
        QCOMPARE(std::ranges::count_if(plan().trips(), [](const Trip& trip) { return trip.locked; }), 1);
        QCOMPARE(sizeOf(document().project().plans), 3);
    }

    void anEditedStreetOutdatesThePlan() {
        QVERIFY(run());
        QTest::mouseClick(&map(), Qt::LeftButton, {}, onStreet(9));
        user_->press(Qt::Key_Return, Qt::AltModifier);
        WindowDriver::type(user_->find("demand"), "99\r");
        QVERIFY(user_->becomesIdle());
        QVERIFY_CONTAINS(text("problem"), "more than the vehicle's capacity of 30");
        WindowDriver::type(user_->find("demand"), "29");
        QTest::keyClick(&user_->find("direction"), Qt::Key_End);
        user_->click("ok");
        QVERIFY(user_->becomesIdle());
        QVERIFY(document().prepared()->network().links[9].turned);
        QVERIFY_CONTAINS(text("cautions"), "The network has changed");
        QVERIFY_CONTAINS(text("cautions"), "Overloaded trips");
        user_->click("repairButton");
        QVERIFY(user_->becomesIdle());
        QCOMPARE(text("cautions"), QString());
    }

    void aWorkingDayIsSetUpOnTheMap() {
        for (const auto& [command, node] : {std::pair("site", 24), {"depot", 2}}) {
            user_->choose(command);
            QTest::mouseClick(&map(), Qt::LeftButton, {}, map().projection().node(node).toPoint() + QPoint(4, 4));
            QVERIFY(user_->becomesIdle());
        }
        user_->choose("day");
        WindowDriver::type(user_->find("shift"), "0.01\r");
        QVERIFY(user_->becomesIdle());
        QVERIFY_CONTAINS(text("problem"), "a shift of 36 s is too short");
        WindowDriver::type(user_->find("shift"), "0.25\r");
        QVERIFY(user_->becomesIdle());
        const Fleet& fleet = document().prepared()->fleet();
        QCOMPARE(std::tuple(*fleet.vehicle().depot, fleet.day.sites.at(0).node, *fleet.vehicle().shift),
                 std::tuple(2, 24, 900.0));
        QVERIFY(run());
        const int vehicles = plan().roundCount();
        QVERIFY(vehicles > 1);
        QCOMPARE(user_->find<TripTree>("trips").model()->rowCount(), vehicles);
        QTest::mouseClick(&user_->find<TimelineView>("timeline"), Qt::LeftButton, {}, {85, 43});
        QCOMPARE(selection().trips(), std::vector{0});
        user_->choose("moveToVehicle", 1);
        QVERIFY_CONTAINS(text("cautions"), "longer than the shift");
    }

    void todaysPlanIsReadFromAList() {
        QVERIFY(user_->withFile(scratchFile("today.csv", "trip,street\n1,Rue Émile\n"),
                                [&] { user_->choose("importPlan"); }));
        QCOMPARE(user_->plan().name, std::string("today"));
        QCOMPARE(sizeOf(plan().trip(0)), 2);
    }

    void randomEditsAreAllUndoneAndRedone() {
        QVERIFY(run());
        const QByteArray first = projectBytes(document().project());
        const int firstStep = document().history().index();
        const double firstCost = user_->plan().forecast.cost;
        Random random(5);
        for (int edit = 0; edit < 150; ++edit) {
            editAtRandom(random);
            const Document::PlanPointer atOnce = document().currentPlan();
            const auto prepared = document().prepared();
            QVERIFY(QTest::qWaitFor([&] { return document().idle(); }, kPatience));
            QCOMPARE(sizeOf(giantTour(plan())) + sizeOf(user_->plan().faults.missing),
                     document().prepared()->problem().taskCount());
            QCOMPARE(linksOf(atOnce->paths), linksOf(Router(*prepared).planPaths(atOnce->plan)));
        }
        const QByteArray last = projectBytes(document().project());
        QVERIFY(document().history().index() > 80);
        while (document().history().index() > firstStep) {
            user_->press(Qt::Key_Z);
            QVERIFY(QTest::qWaitFor([&] { return document().idle(); }, kPatience));
        }
        QCOMPARE(projectBytes(document().project()), first);
        QCOMPARE(user_->plan().forecast.cost, firstCost);
        while (document().history().canRedo()) {
            document().redo();
            QVERIFY(QTest::qWaitFor([&] { return document().idle(); }, kPatience));
        }
        QCOMPARE(projectBytes(document().project()), last);
    }
};

SCARP_TEST(EditingTest)
#include "editing_test.moc"
