#include "engine/planning/planner.h"
#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/moves/stretch_moves.h"
#include "engine/search/moves/trip_moves.h"
#include "engine/search/repair/first_plans.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

class SummaryTest : public QObject {
    Q_OBJECT

    static constexpr unsigned kFeaturesOfADay = with::aWeek - 1;

    /// Any tasks in any order, whatever they weigh and take.
    static Round randomRound(const Problem& problem, Random& random) {
        Round round{{Trip()}, random.below(problem.typeCount())};
        for (const Arc arc : randomTour(problem, random)) {
            if (problem.ofType(round.type).canServe(arc) && (random.chance(0.3) || round.trips.back().empty())) {
                (!round.trips.back().empty() && random.chance(0.2) ? round.trips.emplace_back() : round.trips.back())
                    .arcs.push_back(arc);
            }
        }
        return round;
    }

    static void compare(const Summary& summary, const Problem& problem, const Round& round) {
        const StopList stops = stopsOf(problem, round);
        const Ledger ledger = drive(problem, stops);
        QCOMPARE(summary.cost, stops.planned().cost);
        QCOMPARE_NEAR(summary.time.duration, ledger.seconds, 1e-6);
        QCOMPARE_NEAR(summary.time.warp, ledger.lateness, 1e-6);
    }

    /// Joins the stops in any order of brackets.
    static TimeSpan joined(std::span<const TimeSpan> stops, double travel, Random& random) {
        const int cut = stops.size() > 1 ? random.between(1, sizeOf(stops) - 1) : 0;
        return cut == 0
                   ? stops.front()
                   : join(joined(stops.first(cut), travel, random), travel, joined(stops.subspan(cut), travel, random));
    }

private Q_SLOTS:
    void spansJoinToWhatAWalkWithWaitingGives() {
        Random random(1);
        int waited = 0;
        int warped = 0;
        for (int trial = 0; trial < 2000; ++trial) {
            std::vector<TimeSpan> stops{{.latest = 0}};
            double clock = 0;
            double warp = 0;
            for (int count = random.between(1, 8); count > 0; --count) {
                const double opens = random.below(100);
                const TimeSpan& stop =
                    stops.emplace_back(TimeSpan{1.0 * random.below(10), 0, opens, opens + random.below(80)});
                waited += clock + 3 < stop.earliest ? 1 : 0;
                warp += std::max(0.0, clock + 3 - stop.latest);
                clock = std::clamp(clock + 3, stop.earliest, stop.latest) + stop.duration;
            }
            const TimeSpan all = joined(stops, 3, random);
            QCOMPARE(all.warp, warp);
            QCOMPARE(all.duration, clock + warp);
            warped += warp > 0 ? 1 : 0;
        }
        QVERIFY(waited > 500 && warped > 500);
    }

    void aJoinedRoundEqualsItsDrive() {
        int late = 0;
        for (unsigned features = 0; features <= kFeaturesOfADay; ++features) {
            const PreparedScenario prepared(council(features | (features % 3 == 0 ? with::moneyAsCost : 0U), 1));
            Random random(features);
            for (int trial = 0; trial < 20; ++trial) {
                const Round round = randomRound(prepared.problem(), random);
                const Summary summary = summaryOf(prepared.problem().ofType(round.type), round.trips);
                compare(summary, prepared.problem(), round);
                late += summary.time.warp > 0 ? 1 : 0;
            }
        }
        QVERIFY(late > 100);
    }

    void theSearchsSummariesEqualTheDriveAfterEveryMove() {
        for (unsigned features = 0; features <= kFeaturesOfADay; ++features) {
            const PreparedScenario prepared(council(features, 2));
            const Scorer scorer(prepared.problem(), goalOf({.k = 1, .crews = {.balance = 1, .overlap = 1}}));
            DayPlan plan(scorer, fillInOrder(scorer));
            plan.setPenalties({.overload = 5, .lateness = 3, .tardiness = 0.5});
            Random random(features);
            RuinRecreate ruin(plan, random);
            StretchMoves stretches(plan, random);
            TripMoves trips(plan, random);
            int made = 0;
            for (int step = 0; step < 150; ++step) {
                const TaskIndex seed = random.below(prepared.problem().taskCount());
                const double before = plan.price();
                made += (step % 5 == 0   ? ruin.tryStep(seed, 2000)
                         : step % 5 == 1 ? trips.tryStep(seed, 2000)
                                         : stretches.tryStep(seed, 2000))
                            ? 1
                            : 0;
                QVERIFY(plan.price() < before + 2000 + 1e-6);
                for (int vehicle = 0; vehicle < plan.roster()->fleet(); ++vehicle) {
                    if (plan.roster()->isUsed(vehicle)) {
                        compare(plan.roster()->summaryOf(vehicle), prepared.problem(), plan.roundOf(vehicle));
                    }
                }
            }
            QVERIFY(made > 20);
        }
    }

    void theSearchAndTheJudgeGiveTheRulesOnePrice() {
        for (unsigned features = 0; features <= kFeaturesOfADay; features += 3) {
            const PreparedScenario prepared(council(features, 5));
            const Scorer scorer(prepared.problem(),
                                goalOf({.approach = Approach::tight, .crews = {.balance = 1.5, .overlap = 2}}));
            Plan plan = fillInOrder(scorer);
            // One vehicle takes over another's day, and passes its shift.
            std::ranges::move(std::exchange(plan.rounds[1].trips, {}), std::back_inserter(plan.rounds[0].trips));
            plan.dropEmpty();
            const DayPlan working(scorer, plan);
            const Fitness fitness = scorer.fitness(plan);
            QCOMPARE_NEAR(working.value(), fitness.value, 1e-3);
            QCOMPARE_NEAR(working.roster()->verdict().overrun, fitness.excess * prepared.problem().day()->shift, 1e-6);
            QCOMPARE_NEAR(working.roster()->verdict().warp, fitness.tardiness, 0.01);
            QVERIFY((features & with::deadlines) != 0 || fitness.excess > 0);
        }
    }

    void theTimeAndLengthOfARoundAreThoseOfItsPath() {
        for (const unsigned features : {0U, with::roadSpeeds + 0U, with::roadSpeeds + with::mixedFleet + 0U,
                                        with::roadSpeeds + with::moneyAsCost + 0U}) {
            Scenario scenario = council(features, 3);
            // Many ways then cost the same, and differ in time.
            for (Link& link : scenario.network.links) {
                link.metres = link.service->cost = link.travelCost = 300;
            }
            const PreparedScenario prepared(scenario);
            Random random(features);
            const Plan plan{{randomRound(prepared.problem(), random)}};
            const PlanReport report = assess(prepared, plan, {.replications = 1});
            double seconds = 0;
            double metres = 0;
            for (int trip = 0; trip < plan.tripCount(); ++trip) {
                seconds += 0.2 * tripLoad(prepared.problem(), plan.trip(trip)) +
                           *scenario.fleet.day.sites[report.legs[trip].unloadsAt].seconds;
                for (const Step step : report.paths[trip]) {
                    seconds +=
                        300 * 3.6 / (step.service ? 5 : scenario.fleet.day.speedOn(scenario.network.links[step.link]));
                    metres += 300;
                }
            }
            QCOMPARE_NEAR(report.ledgers[0].seconds, seconds, 0.5);
            QCOMPARE_NEAR(report.ledgers[0].metres, metres, 1e-6);
        }
    }
};

SCARP_TEST(SummaryTest)
#include "summary_test.moc"
