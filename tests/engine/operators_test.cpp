#include "engine/search/breed/crossover.h"
#include "engine/search/classic/local_search.h"
#include "engine/search/moves/moves.h"
#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/run/population.h"
#include "engine/search/start/path_scanning.h"
#include "engine/search/start/savings.h"
#include "engine/search/start/split.h"
#include "tests/support/brute_force.h"
#include "tests/support/errors.h"
#include "tests/support/networks.h"
#include "tests/support/test_list.h"

#include <QTest>

using namespace scarp;
using namespace scarp::test;

namespace {

constexpr Penalties kPenalties{7, 300};

double priceAfresh(const DayPlan& plan) {
    return plan.price(plan.scorer().tally(plan.toPlan()));
}

bool servesEachTaskOnce(const Problem& problem, const Plan& plan) {
    std::vector<Arc> tasks = giantTour(plan);
    std::ranges::transform(tasks, tasks.begin(), [](Arc arc) { return forwardArc(taskOf(arc)); });
    std::ranges::sort(tasks);
    return tasks == allTasks(problem);
}

bool makeRandomMove(Mover& mover, int kind, double threshold, Random& random) {
    const DayPlan& plan = mover.plan();
    const auto stretch = [&] {
        const auto [trip, first] = plan.placeOf(random.below(plan.problem().taskCount()));
        return moves::Stretch{trip, first, random.between(first, std::min(first + 3, plan.trip(trip).size())),
                              random.chance(0.5)};
    };
    const auto gap = [&] {
        const int trip = random.below(plan.tripCount());
        return moves::Gap{trip, random.between(0, plan.trip(trip).size())};
    };
    const moves::Stretch one = stretch();
    const moves::Stretch other = stretch();
    const moves::Gap here = gap();
    const moves::Gap there = gap();
    switch (kind) {
    case 0: return moves::reverse(mover, threshold, one.trip, one.first, one.last);
    case 1: return moves::relocate(mover, threshold, one, here);
    case 2: return moves::exchange(mover, threshold, one, other);
    case 3: return moves::exchangeTails(mover, threshold, here, there);
    default: return moves::joinHeads(mover, threshold, here, there);
    }
}

} // namespace

class OperatorsTest : public QObject {
    Q_OBJECT

    /// A row for each objective, on two-way and on one-way streets.
    static void addCases() {
        QTest::addColumn<int>("preset");
        QTest::addColumn<double>("oneWay");
        for (int preset = 0; preset < sizeOf(objectivePresets()); ++preset) {
            for (const double oneWay : {0.0, 0.6}) {
                QTest::addRow("objective %s, one-way %g", std::string(objectivePresets()[preset].id).c_str(), oneWay)
                    << preset << oneWay;
            }
        }
    }

private Q_SLOTS:
    void splitMatchesBruteForce_data() { addCases(); }
    void splitMatchesBruteForce() {
        QFETCH(int, preset);
        QFETCH(double, oneWay);
        for (int seed = 0; seed < 12; ++seed) {
            Random random(seed, preset);
            const PreparedScenario prepared(randomNetwork({8, 11, oneWay, seed % 2 == 0, 13, seed % 3}, random));
            Goal goal = goalOf(bindingSettings(objectivePresets()[preset]));
            goal.formula = seed % 4 == 3 ? Formula::lastTask : Formula::anyTask;
            const Scorer scorer(prepared.problem(), goal);
            const std::vector<Arc> tour = randomTour(prepared.problem(), random);
            const Plan plan = split(scorer, tour);
            QCOMPARE(giantTour(plan), tour);
            QCOMPARE(scorer.fitness(plan).excess, 0.0);
            QCOMPARE_NEAR(scorer.fitness(plan).value, bestCut(prepared.problem(), goal, tour).value, 1e-3);
            QCOMPARE_NEAR(scorer.tally(plan).value(), scorer.fitness(plan).value, 1e-2);
        }
    }

    void everyMovePredictsItsChange_data() { addCases(); }
    void everyMovePredictsItsChange() {
        QFETCH(int, preset);
        QFETCH(double, oneWay);
        Random random(preset);
        const PreparedScenario prepared(randomNetwork({12, 24, oneWay, true, 20, 5}, random));
        Goal goal = goalOf(bindingSettings(objectivePresets()[preset]));
        goal.demand.dayCv = preset % 3 == 0 ? 0.05 : 0;
        const Scorer scorer(prepared.problem(), goal);
        Plan current = split(scorer, randomTour(prepared.problem(), random));
        std::array<int, 5> made{};
        for (int step = 0; step < 600; ++step) {
            DayPlan plan(scorer, current);
            DayPlan trial(scorer, current);
            plan.setPenalties(kPenalties);
            trial.setPenalties(kPenalties);
            const double before = priceAfresh(plan);
            Mover forced(trial);
            Random sameMove = random;
            if (!makeRandomMove(forced, step % 5, kNoCeiling, random)) {
                continue;
            }
            const double change = priceAfresh(trial) - before;
            QCOMPARE_NEAR(forced.lastChange(), change, 1e-3);
            QVERIFY(servesEachTaskOnce(prepared.problem(), trial.toPlan()));
            ++made.at(step % 5);
            // The shortcuts that skip the risk must never rule out a move that wins.
            Mover mover(plan);
            const bool shouldWin = change < 40 || step % 2 == 0;
            QCOMPARE(makeRandomMove(mover, step % 5, change + (shouldWin ? 0.01 : -0.01), sameMove), shouldWin);
            current = plan.toPlan();
        }
        QVERIFY(std::ranges::min(made) > 20);
    }

    void insertionAndRuinPredictTheirChange_data() { addCases(); }
    void insertionAndRuinPredictTheirChange() {
        QFETCH(int, preset);
        QFETCH(double, oneWay);
        Random random(preset);
        const PreparedScenario prepared(
            randomNetwork({30, 90, oneWay, true, preset % 2 == 0 ? 25.0 : 150.0, 5}, random));
        const Scorer scorer(prepared.problem(), goalOf(bindingSettings(objectivePresets()[preset])));
        DayPlan plan(scorer, split(scorer, randomTour(prepared.problem(), random)));
        plan.setPenalties(kPenalties);
        Inserter inserter(plan, random);
        RuinRecreate ruin(plan, random);
        for (TaskIndex task = 0; task < prepared.problem().taskCount(); ++task) {
            plan.erase(plan.placeOf(task).trip, plan.placeOf(task).position, plan.placeOf(task).position);
            plan.recount();
            const double without = priceAfresh(plan);
            const std::optional<double> rise = inserter.insert(task, {}, kNoCeiling);
            QCOMPARE_NEAR(rise.value(), priceAfresh(plan) - without, 1e-3);

            const Plan before = plan.toPlan();
            const double price = priceAfresh(plan);
            QVERIFY(ruin.tryStep(task, 5) ? priceAfresh(plan) < price + 5.001 : plan.toPlan() == before);
            QCOMPARE_NEAR(plan.price(), priceAfresh(plan), 1e-2);
            QVERIFY(servesEachTaskOnce(prepared.problem(), plan.toPlan()));
        }
    }

    void theRosterPredictsItsChange() {
        for (const Crews& crews : {Crews(), Crews{.balance = 2}, Crews{.balance = 1, .overlap = 1}}) {
            Random random(3);
            Scenario scenario = randomNetwork({20, 40, 0.3, true, 25}, random);
            scenario.fleet.day = {.sites = {{3, 11.0}, {14, 40.0}}, .secondsPerUnit = 2};
            scenario.fleet.vehicle().shift = 900;
            const PreparedScenario prepared(scenario);
            const PlanSettings settings{.approach = Approach::tight, .search = {.iterations = 0}, .crews = crews};
            const Scorer scorer(prepared.problem(), goalOf(settings));
            DayPlan plan(scorer, findPlan(prepared, settings).plan);
            QVERIFY(plan.roster()->vehiclesUsed() > 1);
            plan.setPenalties({7, 300, 3});
            int made = 0;
            for (int step = 0; step < 500; ++step) {
                const double before = plan.price();
                Mover mover(plan);
                if (makeRandomMove(mover, step % 5, 30, random)) {
                    ++made;
                    QVERIFY(plan.consistent());
                    QVERIFY(crews.overlap > 0 || std::abs(mover.lastChange() - (plan.price() - before)) < 1e-3);
                    QCOMPARE_NEAR(plan.value(), scorer.fitness(plan.toPlan()).value, 1e-3);
                }
            }
            QVERIFY(made > 30);
        }
    }

    void localSearchTurnsATripToFillUpNearTheDepot() {
        const PreparedScenario loop(street({3, 3, 4}, 10));
        PlanSettings settings;
        settings.k = 0;
        const Scorer scorer(loop.problem(), goalOf(settings));
        // Outwards and inwards both cost 60, but the detours before the last task are 40 and 20.
        const Plan improved = localSearch(scorer, planOf({{0, 2, 4}}), 20, [] { return false; });
        QCOMPARE(planCost(loop.problem(), improved), 60);
        QCOMPARE_NEAR(scorer.fitness(planOf({{0, 2, 4}})).value, 80, 0.01);
        QVERIFY(scorer.fitness(improved).value < 70.01);
    }

    void constructionsAndLocalSearchGiveValidPlans() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const PreparedScenario prepared(randomNetwork({20, 35, seed % 2 * 0.5, true, 18}, random));
            const Problem& problem = prepared.problem();
            const Scorer scorer(problem, {});
            std::vector<Plan> plans{augmentMerge(problem, {}), mergeBySavings(problem, {})};
            for (const ScanRule rule : kScanRules) {
                plans.push_back(scanPaths(problem, rule, {}));
                plans.push_back(scanNearPaths(problem, rule, {}));
            }
            const Plan atRandom = split(scorer, randomTour(problem, random));
            plans.push_back(localSearch(scorer, atRandom, 20, [] { return false; }));
            for (const Plan& plan : plans) {
                QCOMPARE(errorOf([&] { validatePlan(prepared, plan); }), "no error");
                QVERIFY(planCost(problem, plan) < planCost(problem, atRandom));
            }
        }
    }

    void orderCrossoverTreatsATaskAndItsReverseAsOne() {
        const std::vector<Arc> first{0, 2, 4, 6, 8, 10};
        const std::vector<Arc> second{11, 5, 1, 9, 7, 3};
        QCOMPARE(orderCrossover(first, second, 2, 3), std::vector<Arc>({1, 9, 4, 6, 3, 11}));
    }

    void thePopulationRefusesClones() {
        Population population;
        for (const double value : {30.0, 10.0, 20.0, 10.0 + 1e-12}) {
            population.add({{}, {0, value}});
        }
        population.add({{}, {0.5, 1}});
        QCOMPARE(population.size(), 4);
        QCOMPARE(population[0].fitness.value, 10.0);
        QCOMPARE(population[3].fitness.excess, 0.5);
        QVERIFY(population.hasClone({0, 20}));
        QVERIFY(!population.hasClone({0, 20}, 1));
    }
};

SCARP_TEST(OperatorsTest)
#include "operators_test.moc"
