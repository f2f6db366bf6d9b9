#include "engine/planning/stages/stages.h"

#include <algorithm>
#include <numeric>

#include "engine/model/plan/week_plan.h"
#include "engine/search/moves/pattern_moves.h"
#include "engine/search/repair/repair.h"
#include "engine/search/start/districts.h"

namespace scarp {
namespace {

std::vector<int> daysOfZones(const PreparedScenario& prepared, const std::vector<std::vector<TaskIndex>>& zones) {
    std::vector<std::array<int, kDaysInWeek>> votes(zones.size());
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        for (const TaskIndex task : zones[zone]) {
            const Routine& routine = prepared.workPlace(forwardArc(task)).routine(prepared.network());
            if (const std::optional<int> day = routine.fixedDay ? routine.fixedDay : routine.day) {
                ++votes[zone][*day];
            }
        }
    }
    std::vector<int> days(zones.size());
    std::iota(days.begin(), days.end(), 0);
    std::pair best(-1, days);
    do {
        int agreed = 0;
        for (std::size_t zone = 0; zone < zones.size(); ++zone) {
            agreed += votes[zone][days[zone]];
        }
        best = agreed > best.first ? std::pair(agreed, days) : best;
    } while (std::ranges::next_permutation(days).found);
    return best.second;
}

/// A pattern for each job: compact zones of even work, and around them the jobs with several visits. Zones get the
/// days that most of their streets have today, or must have.
std::vector<Week::Pattern> zonedPatterns(const PreparedScenario& prepared) {
    const Problem& problem = prepared.problem();
    const Week& week = *problem.week();
    std::vector<Week::Pattern> patterns(week.jobs.size());
    std::vector<TaskIndex> single;
    std::vector<TaskIndex> several;
    for (const Week::Job& job : week.jobs) {
        (job.patterns.front().size() == 1 ? single : several).push_back(job.firstTask);
    }
    const std::vector<std::vector<TaskIndex>> zones = districtsOf(problem, single, week.days);
    const std::vector<int> days = daysOfZones(prepared, zones);
    std::vector<double> work(week.days);
    const auto choose = [&](TaskIndex task, const Week::Pattern& pattern) {
        patterns[week.jobOf[task]] = pattern;
        for (const Week::Visit visit : pattern) {
            work[visit.day] += workOf(problem, visit.task);
        }
    };
    for (int zone = 0; zone < week.days; ++zone) {
        for (const TaskIndex task : zones[zone]) {
            choose(task, nearestPattern(week.jobs[week.jobOf[task]], std::array{days[zone]}));
        }
    }
    for (const TaskIndex task : several) {
        choose(task,
               *std::ranges::min_element(week.jobs[week.jobOf[task]].patterns, {}, [&](const Week::Pattern& pattern) {
                   return std::accumulate(pattern.begin(), pattern.end(), 0.0,
                                          [&](double sum, Week::Visit visit) { return sum + work[visit.day]; });
               }));
    }
    return patterns;
}

/// A job that the plan does not visit goes where its nearest neighbour is.
std::vector<Week::Pattern> patternsIn(const PreparedScenario& prepared, const Plan& plan) {
    const Problem& problem = prepared.problem();
    const Week& week = *problem.week();
    const std::vector<std::vector<int>> days = daysVisited(week, plan);
    std::vector<Week::Pattern> patterns = std::ranges::count(days, std::vector<int>()) > 0
                                              ? zonedPatterns(prepared)
                                              : std::vector<Week::Pattern>(days.size());
    for (int job = 0; job < sizeOf(days); ++job) {
        const std::vector<TaskIndex>& near = problem.task(week.jobs[job].firstTask).near;
        const auto guide = std::ranges::find_if(near, [&](TaskIndex task) { return !days[week.jobOf[task]].empty(); });
        if (!days[job].empty() || guide != near.end()) {
            patterns[job] = nearestPattern(week.jobs[job], days[days[job].empty() ? week.jobOf[*guide] : job]);
        }
    }
    return patterns;
}

/// Visits on the patterns' days get the patterns' tasks.
Plan inPatterns(const Week& week, std::span<const Week::Pattern> patterns, Plan plan) {
    for (Round& round : plan.rounds) {
        for (Trip& trip : round.trips) {
            for (const Arc arc : std::exchange(trip.arcs, {})) {
                const Week::Pattern& pattern = patterns[week.jobOf[taskOf(arc)]];
                if (const auto visit = std::ranges::find(pattern, round.day, &Week::Visit::day);
                    visit != pattern.end()) {
                    trip.arcs.push_back(forwardArc(visit->task) + arc % 2);
                }
            }
        }
    }
    plan.dropEmpty();
    return plan;
}

Plan withDay(Plan week, int day, const Plan& rounds) {
    std::erase_if(week.rounds, [day](const Round& round) { return round.day == day; });
    week.rounds.insert(std::ranges::lower_bound(week.rounds, day, {}, &Round::day), rounds.rounds.begin(),
                       rounds.rounds.end());
    return week;
}

bool changesDays(const PlanningRun& run) {
    const auto isFree = [&](const Week::Job& job) { return mayChangeDays(run.truth, run.settings.crews, job); };
    return run.isWeek() && !run.settings.asToday &&
           (!run.truth.day() || std::ranges::any_of(run.truth.week()->jobs, isFree));
}

/// The days of a large week gain more from searches of their own than from changing hands.
bool isLarge(const PlanningRun& run) {
    constexpr int kManyJobs = 600;
    return sizeOf(run.truth.week()->jobs) > kManyJobs;
}

/// With `polishing`, a day's new plan is taken only if the week gains by it.
void searchDays(PlanningRun& run, Budget& budget, bool polishing) {
    Plan& plan = run.found.plan;
    const std::vector<PlanPart> days = daysOf(*run.truth.week(), patternsIn(*run.prepared, plan));
    const Plan before = plan;
    const Problem limited = run.truth.withLimits([&](Problem::Vehicle& vehicle) {
        if (polishing && !vehicle.day) {
            vehicle.fleetLimit = std::min(before.vehicleCount(), vehicle.fleetLimit.value_or(before.vehicleCount()));
        }
    });
    const Scorer scorer(run.truth, goalFor(run.settings));
    int tasksLeft = std::accumulate(days.begin(), days.end(), 0,
                                    [](int sum, const PlanPart& day) { return sum + sizeOf(day.tasks()); });
    for (int day = 0; day < sizeOf(days); tasksLeft -= sizeOf(days[day++].tasks())) {
        const PlanPart& part = days[day];
        if (part.tasks().empty()) {
            continue;
        }
        const auto inWeek = [&](const Plan& own) { return withDay(plan, day, part.outside(own, day)); };
        const double share = 1.0 * sizeOf(part.tasks()) / tasksLeft;
        Budget ofDay = budget.take(share, share);
        ofDay.showAs(inWeek);
        PlanningRun own{nullptr,
                        limited.restrictedTo(part.tasks()),
                        run.settings,
                        {part.within(before.onDay(day))},
                        run.startIsHint};
        Plan found = inWeek(runStages(std::move(own), ofDay).plan);
        if (!polishing || scorer.fitness(found) < scorer.fitness(plan)) {
            plan = std::move(found);
        }
    }
    run.found.rivals.clear();
}

} // namespace

Plan repairWeek(const PreparedScenario& prepared, const Problem& problem, Plan plan, const Goal& goal) {
    const Week& week = *problem.week();
    const std::vector<Week::Pattern> patterns = patternsIn(prepared, plan);
    const std::vector<PlanPart> days = daysOf(week, patterns);
    const Plan given = inPatterns(week, patterns, std::exchange(plan, {}));
    for (int day = 0; day < week.days; ++day) {
        if (const PlanPart& part = days[day]; !part.tasks().empty()) {
            const Problem own = problem.restrictedTo(part.tasks());
            plan = withDay(std::move(plan), day,
                           part.outside(repair(Scorer(own, goal), part.within(given.onDay(day))), day));
        }
    }
    return plan;
}

stages::Weight stages::weighFirstDays(const PlanningRun& run) {
    if (!run.isWeek() || run.settings.asToday) {
        return {};
    }
    return !changesDays(run) ? 1 : !run.found.plan.empty() ? 0 : isLarge(run) ? 0.3 : 0.03;
}

void stages::planFirstDays(PlanningRun& run, Budget& budget) {
    const bool hasStart = !run.found.plan.empty();
    if (hasStart) {
        run.found.plan =
            repairWeek(*run.prepared, plannedProblem(run.truth, run.settings), run.found.plan, goalFor(run.settings));
    }
    if (!hasStart || !changesDays(run)) {
        searchDays(run, budget, false);
    }
    run.startIsHint = false;
}

stages::Weight stages::weighWeek(const PlanningRun& run) {
    return changesDays(run) ? (isLarge(run) ? 0.28 : 0.89) : Weight();
}

void stages::searchWeek(PlanningRun& run, Budget& budget) {
    const Problem problem = plannedProblem(run.truth, run.settings);
    // A limit that yields is kept where the plan so far keeps it.
    const Goal insisting = goalFor(run.settings.insisting());
    const bool keepsLimit = Scorer(problem, insisting).fitness(run.found.plan).excess == 0;
    run.found = budget.search(problem, keepsLimit ? insisting : goalFor(run.settings), run.found.plan);
}

stages::Weight stages::weighLastDays(const PlanningRun& run) {
    return changesDays(run) ? (isLarge(run) ? 0.42 : 0.08) : Weight();
}

void stages::polishDays(PlanningRun& run, Budget& budget) {
    searchDays(run, budget, true);
}

} // namespace scarp
