#include "engine/risk/levels/checkpoint_places.h"
#include "engine/risk/levels/level_trials.h"
#include "engine/risk/simulation/statistics.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

#include <cmath>

using namespace scarp;
using namespace scarp::test;

namespace {

constexpr DemandModel kWaste{.cv = 0.2, .dayCv = 0.065, .roundCv = 0.18, .factorLaw = FactorLaw::lognormal};

PreparedScenario withDay(Scenario scenario, double shift = 1e6) {
    scenario.fleet.vehicle().shift = shift;
    scenario.fleet.day.unloadSeconds = 5;
    return PreparedScenario(std::move(scenario));
}

/// One round of all tasks in this order, whose trips are filled to the brim.
Plan filledRound(const Problem& problem, const std::vector<Arc>& tour) {
    Plan plan{{{{Trip()}}}};
    std::vector<Trip>& trips = plan.rounds.front().trips;
    for (const Arc arc : tour) {
        if (tripLoad(problem, trips.back()) + problem.demand(arc) > problem.capacity()) {
            trips.emplace_back();
        }
        trips.back().arcs.push_back(arc);
    }
    return plan;
}

/// The exact mean cost of a round's unloadings under Poisson demand. With no levels, the crew makes the best choice for
/// each load after each task, which need not be a level at all.
double exactCost(const Problem& problem, const Plan& plan, const std::optional<Levels>& levels) {
    const auto full = static_cast<int>(problem.capacity());
    std::vector<double> onward(full + 1);
    Arc next = -1;
    for (int trip = plan.tripCount() - 1; trip >= 0; --trip) {
        for (int position = plan.trip(trip).size() - 1; position >= 0; --position) {
            const Arc arc = plan.trip(trip).arcs[position];
            if (std::exchange(next, arc) < 0) {
                continue;
            }
            const Arc after = arcsAround(plan, trip, position).second;
            const auto meanFrom = [&](int load) {
                double sum = 0;
                double weights = 0;
                for (int drawn = 0; drawn <= full; ++drawn) {
                    const double weight = std::pow(problem.demand(after), drawn) / std::tgamma(drawn + 1);
                    sum += weight *
                           (load + drawn > full ? problem.detour(arc, after) + onward[drawn] : onward[load + drawn]);
                    weights += weight;
                }
                return sum / weights;
            };
            double level = position + 1 == plan.trip(trip).size() ? -1 : full;
            for (const Checkpoint& checkpoint : levels.value_or(Levels())) {
                level = checkpoint.trip == trip && checkpoint.position == position ? checkpoint.level : level;
            }
            const double unloaded = problem.detour(arc, after) + meanFrom(0);
            std::vector<double> here(full + 1);
            for (int load = 0; load <= full; ++load) {
                here[load] = !levels ? std::min(unloaded, meanFrom(load)) : load > level ? unloaded : meanFrom(load);
            }
            onward = here;
        }
    }
    double sum = 0;
    double weights = 0;
    for (int drawn = 0; drawn <= full; ++drawn) {
        const double weight = std::pow(problem.demand(next), drawn) / std::tgamma(drawn + 1);
        sum += weight * onward[drawn];
        weights += weight;
    }
    return sum / weights;
}

PlanSettings byLoad(Approach approach = Approach::tight) {
    return {.approach = approach,
            .demand = kWaste,
            .replications = 20'000,
            .search = {.iterations = 200, .threads = 1},
            .tipping = Tipping::byLoad};
}

} // namespace

class TippingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCrewFollowsItsLevels() {
        const PreparedScenario prepared = withDay(street({2, 2, 3, 3}, 10));
        const Plan plan = oneRound({{0, 2}, {4, 6}});
        const auto dayWith = [&](Levels levels) {
            return simulate(prepared.problem(), plan,
                            {.demand = {.cv = 0}, .replications = 1, .levels = std::move(levels)});
        };
        const double planned = dayWith({}).days[0].cost;
        const double seconds = dayWith({}).finishes[0].mean;
        // From the end of the second street, the depot and back are 40, and unloading takes 5.
        const Simulation skipping = dayWith({{0, 1, 4}});
        QCOMPARE(skipping.days[0].cost, planned - 45);
        QCOMPARE(skipping.finishes[0].mean, seconds - 45);
        QCOMPARE(skipping.days[0].skipped, 1);
        QCOMPARE(skipping.figures.meanTrips, 1.0);
        QCOMPARE(skipping.unloadingShare, std::vector{0.0});
        QCOMPARE(dayWith({{0, 1, 3.9}}).days[0].cost, planned);

        const Simulation choosing = dayWith({{1, 0, 2.5}});
        QCOMPARE(choosing.days[0].cost, planned + 65);
        QCOMPARE(choosing.days[0].chosen, 1);
        QCOMPARE(choosing.figures.extraTripProbability, 0.0);
        QCOMPARE(choosing.unloadingShare, std::vector{1.0});
    }

    void aTaskThatDoesNotFitStillForcesAMove() {
        const PreparedScenario prepared = withDay(street({4, 4, 1, 4}, 10));
        const SimulationSettings days{.demand = {.cv = 0}, .replications = 1, .levels = {{0, 1, 10}}};
        const std::vector<ExtraMove> moves =
            replayDays(prepared.problem(), oneRound({{0, 2}, {4, 6}}), days, 0, 1).front();
        QCOMPARE(sizeOf(moves), 2);
        QCOMPARE(moves[0].kind, ExtraMove::Kind::skipped);
        QCOMPARE(moves[1].kind, ExtraMove::Kind::forced);
        QCOMPARE(moves[1].position, 1);
        QVERIFY(replayDays(prepared.problem(), oneRound({{0, 2}, {6, 4}}), days, 0, 1).front().empty());
    }

    void levelsAtEveryTaskMatchTheOptimum() {
        Random random(3);
        double saved = 0;
        for (int round = 0; round < 8; ++round) {
            const PreparedScenario prepared = withDay(randomNetwork({.tasks = 7, .oneWay = round % 2 * 0.4}, random));
            const Problem& problem = prepared.problem();
            const Plan plan = filledRound(problem, randomTour(problem, random));
            const Levels levels = fitLevels(prepared, plan, {{}, {.demand = {.law = Law::poisson}}, 0}).levels;
            const double best = exactCost(problem, plan, std::nullopt);
            QCOMPARE_NEAR(exactCost(problem, plan, levels), best, 0.002 * best);
            saved += 1 - best / exactCost(problem, plan, Levels());
        }
        QVERIFY2(saved / 8 > 0.05, "the rounds must leave something to gain");
    }

    void eachTrialPredictsItsRule() {
        Random random(5);
        const PreparedScenario prepared = withDay(randomNetwork({.tasks = 9, .capacity = 9}, random), 400);
        const Problem& problem = prepared.problem();
        const Plan plan = filledRound(problem, randomTour(problem, random));
        const DaySampler sampler(problem, plan, {.cv = 0.3, .roundCv = 0.5, .factorLaw = FactorLaw::gamma}, 1);
        const RoundDays days(problem, plan.rounds[0], 0, sampler, 0, 500, {});
        const LevelGoal goal({.term = Objective::Term::sdCost, .k = 2}, 1, days, std::vector<Unloadings>(500));
        std::vector<float> levels = days.plannedLevels();
        levels[2] = 0.5;
        LevelTrials trials(days, goal, {1, 2, 3, 5, 6, 8}, {0.25, 0.5, 0.75});
        for (const auto& [gap, level, value] : trials.bestChanges(RoundDays::Rule(levels))) {
            std::vector<float> changed = levels;
            changed[gap] = level;
            QCOMPARE_NEAR(value, goal.value(goal.sumsOf(RoundDays::Rule(changed))), 1e-6 * value);
        }
    }

    void theFittedCostIsTheSimulatedOne() {
        const PreparedScenario prepared = withDay(grid(5, 30), 900);
        const PlanReport report = solve(prepared, byLoad());
        const FittedLevels fitted = fitLevels(prepared, report.plan, report.settings.levelRequest());
        QCOMPARE(fitted.levels, *report.levels);
        QCOMPARE_NEAR(fitted.value, report.simulation.figures.meanCost, 0.003 * fitted.value);
        QVERIFY(costDifference(report.simulation, *report.withoutLevels).interval.high < 0);
        for (const Checkpoint& checkpoint : *report.levels) {
            QCOMPARE(checkpoint.level, std::round(checkpoint.level));
        }
    }

    void theRuleIsShortAndTheSameForAnyThreads() {
        const PreparedScenario prepared = withDay(grid(4, 12));
        const Plan plan = filledRound(prepared.problem(), allTasks(prepared.problem()));
        LevelRequest request = byLoad().levelRequest();
        request.checkpoints = 2;
        const Levels levels = fitLevels(prepared, plan, request).levels;
        QCOMPARE(sizeOf(levels), 2);
        request.judged.threads = 3;
        QCOMPARE(fitLevels(prepared, plan, request).levels, levels);
    }

    void aWeightOnTheSpreadIsHeeded() {
        const PreparedScenario prepared = withDay(grid(4, 12));
        const Plan plan = filledRound(prepared.problem(), allTasks(prepared.problem()));
        const PlanReport cheap = assess(prepared, plan, byLoad());
        const PlanReport steady = assess(prepared, plan, byLoad(Approach::law));
        const auto valueOf = [](const Simulation& days) { return days.figures.meanCost + 10 * days.figures.sdCost; };
        QVERIFY(valueOf(steady.simulation) < valueOf(*steady.withoutLevels));
        QVERIFY(valueOf(steady.simulation) < valueOf(cheap.simulation));
    }

    void theCapOnOvertimeHolds() {
        // Carrying on at the end of the first trip saves on most days, but makes the worst ones longer.
        const Plan plan = oneRound({{0}, {2, 4, 6}});
        const Scenario scenario = street({2, 2, 2, 2}, 10);
        const PreparedScenario prepared =
            withDay(scenario, daySeconds(withDay(scenario).problem(), plan.rounds[0].trips) + 1);
        PlanSettings settings = byLoad();
        settings.demand = {.cv = 0.4};
        const PlanReport free = assess(prepared, plan, settings);
        settings.crews.overtimeLimit = 0.02;
        const PlanReport capped = assess(prepared, plan, settings);
        QVERIFY(free.simulation.overtimeShare > 0.025);
        QVERIFY(capped.simulation.overtimeShare <= 0.02);
        QVERIFY(!capped.levels->empty());
    }

    void checkpointsLieWhereAStreetIsLeft() {
        Scenario scenario = street({1, 1, 1, 1, 1, 1}, 10);
        for (int link = 0; link < 6; ++link) {
            scenario.network.links[link].name =
                std::array{"Mill Lane", "Mill Lane", "", "High Street", "High Street", "High Street"}[link];
        }
        const PreparedScenario prepared = withDay(scenario);
        const Plan plan = oneRound({{0, 2, 4, 6, 8}, {10}});
        const RoundDays days(prepared.problem(), plan.rounds[0], 0, DaySampler(prepared.problem(), plan, {}, 1), 0, 1,
                             {});
        QCOMPARE(recognisableGaps(prepared, plan.rounds[0], days), (std::vector{2, 5}));
    }

    void levelsAreRoundFigures() {
        QCOMPARE(roundLevels(10'000, false).front(), 500.0);
        QCOMPARE(roundLevels(10'000, false).back(), 9500.0);
        QVERIFY(roundLevels(2, false)[2] == 0.3);
        QCOMPARE(8150 - roundLevels(8150, true).back(), 500.0);
    }

    void fittingCanBeStopped() {
        const PreparedScenario prepared = withDay(grid(4, 12));
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(
            Stopped, std::ignore = fitLevels(prepared, filledRound(prepared.problem(), allTasks(prepared.problem())),
                                             byLoad().levelRequest(), source.get_token()));
    }
};

SCARP_TEST(TippingTest)
#include "tipping_test.moc"
