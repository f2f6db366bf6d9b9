#include "engine/planning/stages/stages.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "engine/model/plan/plan_names.h"
#include "engine/model/plan/week_plan.h"
#include "engine/model/problem/task_groups.h"
#include "engine/rules/changes.h"
#include "engine/rules/quota.h"
#include "engine/search/start/districts.h"

namespace scarp {
namespace {

std::vector<int> daysOfRounds(const Problem& problem, const std::vector<TodaysRound>& rounds) {
    std::vector<double> ofRound(rounds.size());
    for (const Week::Job& job : problem.week()->jobs) {
        ofRound[problem.task(job.firstTask).home] += workOf(problem, job.firstTask);
    }
    std::vector<double> ofDay(problem.week()->days);
    std::vector<int> days(rounds.size());
    for (const bool dated : {true, false}) {
        for (int round = 0; round < sizeOf(rounds); ++round) {
            if ((rounds[round].day.value_or(kDaysInWeek) < sizeOf(ofDay)) == dated) {
                days[round] =
                    dated ? *rounds[round].day : static_cast<int>(std::ranges::min_element(ofDay) - ofDay.begin());
                ofDay[days[round]] += ofRound[round];
            }
        }
    }
    return days;
}

/// By the day and the round.
std::map<std::pair<int, int>, std::vector<TaskIndex>> tasksOfRounds(const PreparedScenario& prepared) {
    const Problem& problem = prepared.problem();
    std::map<std::pair<int, int>, std::vector<TaskIndex>> tasks;
    if (problem.week() == nullptr) {
        for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
            tasks[{0, problem.task(task).home}].push_back(task);
        }
        return tasks;
    }
    const std::vector<int> days = daysOfRounds(problem, todaysRounds(prepared.scenario(), prepared.servable()));
    for (const Week::Job& job : problem.week()->jobs) {
        const int home = problem.task(job.firstTask).home;
        for (const auto [day, task] : nearestPattern(job, std::array{days[home]})) {
            tasks[{day, home}].push_back(task);
        }
    }
    return tasks;
}

/// The type that can serve most of the tasks; of those, one that is spare, and then the largest.
int typeForRound(const Problem& problem, const Quota& spare, std::span<const TaskIndex> tasks) {
    std::vector<int> types(problem.typeCount());
    std::iota(types.begin(), types.end(), 0);
    return std::ranges::max(types, {}, [&](int type) {
        const Problem& own = problem.ofType(type);
        return std::tuple(
            std::ranges::count_if(tasks, [&](TaskIndex task) { return own.canServeEitherWay(forwardArc(task)); }),
            spare.allowsChangeTo(type), own.capacity());
    });
}

void liftLimits(Problem::Vehicle& vehicle) {
    vehicle.day->shift = DayRules::kNever;
    vehicle.day->overtimePremium = 0;
    vehicle.day->crews.reset();
    vehicle.day->pricesVehicles = false;
    vehicle.day->deadlinesAttainable = false;
}

/// Each with its name, however long its day then is. In a week, a round without a day gets the one with least work.
Plan todaysPlan(const PreparedScenario& prepared, const PlanSettings& settings, Budget& budget) {
    const Problem& problem = prepared.problem();
    PlanSettings plain = settings;
    plain.crews = {};
    plain.asToday = false;
    const auto rounds = tasksOfRounds(prepared);
    int tasksLeft = std::accumulate(rounds.begin(), rounds.end(), 0,
                                    [](int sum, const auto& round) { return sum + sizeOf(round.second); });
    Plan plan;
    for (const auto& [key, all] : rounds) {
        const int day = key.first;
        // What the round's own vehicle cannot serve goes to a further one.
        for (std::vector<TaskIndex> left = all; !left.empty();) {
            const int type = typeForRound(problem, Quota(problem, plan.onDay(day)), left);
            const auto barred = std::stable_partition(left.begin(), left.end(), [&](TaskIndex task) {
                return problem.ofType(type).canServeEitherWay(forwardArc(task));
            });
            const PlanPart part({left.begin(), barred});
            left.erase(left.begin(), barred);
            const Problem own = problem.ofType(type).alone().restrictedTo(part.tasks()).withLimits(liftLimits);
            const auto withRound = [&](const Plan& found) {
                Plan longer = plan;
                Round& round = longer.rounds.emplace_back(Round{.type = type, .day = day});
                for (const Round& each : part.outside(found, day).rounds) {
                    round.trips.insert(round.trips.end(), each.trips.begin(), each.trips.end());
                }
                return longer;
            };

            const double share = 1.0 * sizeOf(part.tasks()) / tasksLeft;
            Budget ofRound = budget.take(share, share);
            ofRound.showAs(withRound);
            plan = withRound(runStages({nullptr, own, plain}, ofRound).plan);
            tasksLeft -= sizeOf(part.tasks());
        }
    }
    nameAsToday(prepared, plan);
    return plan;
}

bool lacksShift(const Problem& problem) {
    return problem.day()->shift == DayRules::kNever && !problem.day()->crews;
}

bool startsFromToday(const PlanningRun& run) {
    return run.settings.asToday || (run.settings.crews.keep > 0 && run.found.plan.empty());
}

} // namespace

stages::Weight stages::weighToday(const PlanningRun& run) {
    constexpr double kAsStart = 0.7;
    constexpr double kForLongestDay = 0.11;
    if (run.prepared == nullptr || run.truth.task(0).home < 0) {
        return {};
    }
    return run.settings.asToday    ? 1
           : startsFromToday(run)  ? kAsStart
           : lacksShift(run.truth) ? kForLongestDay
                                   : Weight();
}

void stages::planToday(PlanningRun& run, Budget& budget) {
    const Plan today = todaysPlan(*run.prepared, run.settings, budget);
    run.found.plan = startsFromToday(run) ? today : run.found.plan;
    // Without a shift one vehicle would do everything, so a new plan's days may be as long as today's longest.
    if (!run.settings.asToday && lacksShift(run.truth)) {
        double longest = 0;
        for (const Round& round : today.rounds) {
            longest = std::max(longest, daySeconds(run.truth.ofType(round.type), round.trips));
        }
        run.truth = run.truth.withLimits([longest](Problem::Vehicle& vehicle) {
            vehicle.day->shift = vehicle.day->shift == DayRules::kNever ? longest : vehicle.day->shift;
        });
        run.settings.crews.overtimeLimit.reset();
    }
}

void nameAsToday(const PreparedScenario& prepared, Plan& plan) {
    const std::vector<TodaysRound> rounds = todaysRounds(prepared.scenario(), prepared.servable());
    const std::vector<int> homes = homesOf(prepared.problem(), plan);
    const std::vector<int> days = prepared.problem().week() != nullptr ? daysOfRounds(prepared.problem(), rounds)
                                                                       : std::vector<int>(rounds.size());
    std::vector<int> places;
    for (int index = 0; index < plan.roundCount(); ++index) {
        Round& round = plan.rounds[index];
        round.name = homes[index] < 0 ? std::string() : rounds[homes[index]].name;
        const int home = homes[index];
        places.push_back(home >= 0 && days[home] == round.day
                             ? static_cast<int>(std::count(days.begin(), days.begin() + home, round.day))
                             : -1);
    }
    placeRounds(plan, places);
}

} // namespace scarp
