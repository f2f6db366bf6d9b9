#include "engine/planning/week_planning.h"

#include <algorithm>
#include <numeric>

#include "engine/model/plan/week_plan.h"
#include "engine/planning/day_search.h"
#include "engine/search/repair/repair.h"
#include "engine/search/start/districts.h"
#include "engine/search/week_search.h"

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

class WeekPlanner {
public:
    WeekPlanner(const PreparedScenario& prepared, const Problem& truth, const PlanSettings& settings,
                const SearchControl& control)
        : prepared_(prepared), truth_(truth), week_(*truth.week()), settings_(settings),
          stages_(settings, control, sizeOf(week_.jobs)),
          plan_(control.start ? repairWeek(prepared, *control.start, settings) : Plan()) {}

    SearchResult plan() && {
        // Beyond this many jobs, the days gain more from searches of their own than from changing hands.
        constexpr int kManyJobs = 600;
        constexpr double kForFirstDays = 0.03;
        const std::vector<bool> flexible = flexibleJobs();
        if (truth_.day() && std::ranges::count(flexible, true) == 0) {
            searchDays(1, false);
            return stages_.finish(plan_);
        }
        const bool large = sizeOf(week_.jobs) > kManyJobs;
        if (plan_.empty()) {
            searchDays(large ? 0.3 : kForFirstDays, false);
        }
        const Problem planned = plannedProblem(truth_, settings_);
        // A limit that yields is kept where the plan so far keeps it.
        const PlanSettings insisting = settings_.insisting();
        const PlanSettings& kept =
            Scorer(planned, goalFor(insisting)).fitness(plan_).excess == 0 ? insisting : settings_;
        plan_ = stages_
                    .run(large ? 0.4 : 0.92, kept, plan_,
                         [&](const PlanSettings& own, const SearchControl& control) {
                             return searchWeek(planned, goalFor(own), own.search, control, flexible);
                         })
                    .plan;
        searchDays(1, true);
        return stages_.finish(plan_);
    }

private:
    /// Tidy zones stay as they are, and so do the days of rounds that are to be kept.
    [[nodiscard]] std::vector<bool> flexibleJobs() const {
        const Crews crews = truth_.day() ? settings_.crews : Crews();
        std::vector<bool> flexible;
        for (const Week::Job& job : week_.jobs) {
            flexible.push_back(job.patterns.size() > 1 && crews.keep == 0 &&
                               (job.patterns.front().size() > 1 || crews.overlap + crews.balance == 0));
        }
        return flexible;
    }

    /// With `polishing`, a day's new plan is taken only if the week gains by it.
    void searchDays(double share, bool polishing) {
        const std::vector<PlanPart> days = daysOf(week_, patternsIn(prepared_, plan_));
        const Plan before = plan_;
        const Problem limited = truth_.withLimits([&](Problem::Vehicle& vehicle) {
            if (polishing && !vehicle.day) {
                vehicle.fleetLimit =
                    std::min(before.vehicleCount(), vehicle.fleetLimit.value_or(before.vehicleCount()));
            }
        });
        const Scorer scorer(truth_, goalFor(settings_));
        const double all = std::accumulate(days.begin(), days.end(), 0.0,
                                           [](double sum, const PlanPart& day) { return sum + sizeOf(day.tasks()); });
        double done = 0;
        for (int day = 0; day < week_.days; ++day) {
            const PlanPart& part = days[day];
            if (part.tasks().empty()) {
                continue;
            }
            const Problem own = limited.restrictedTo(part.tasks());
            const auto inWeek = [&](const Plan& plan) { return withDay(plan_, day, part.outside(plan, day)); };
            const auto search = std::bind_front(searchDay, std::cref(own));
            const double ofWhole = share * sizeOf(part.tasks()) / all;
            const std::optional<Plan> start =
                before.empty() ? std::nullopt : std::optional(part.within(before.onDay(day)));
            Plan found =
                inWeek(stages_.run(std::min(1.0, ofWhole / (1 - done)), settings_, start, search, inWeek).plan);
            done += ofWhole;
            if (!polishing || scorer.fitness(found) < scorer.fitness(plan_)) {
                plan_ = std::move(found);
            }
        }
    }

    const PreparedScenario& prepared_;
    const Problem& truth_;
    const Week& week_;
    const PlanSettings& settings_;
    Stages stages_;
    Plan plan_;
};

} // namespace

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

Plan repairWeek(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings) {
    const Week& week = *prepared.problem().week();
    const std::vector<Week::Pattern> patterns = patternsIn(prepared, plan);
    const std::vector<PlanPart> days = daysOf(week, patterns);
    const Plan given = inPatterns(week, patterns, std::exchange(plan, {}));
    for (int day = 0; day < week.days; ++day) {
        if (const PlanPart& part = days[day]; !part.tasks().empty()) {
            const Problem own = prepared.problem().restrictedTo(part.tasks());
            plan = withDay(std::move(plan), day,
                           part.outside(repair(Scorer(own, goalFor(settings)), part.within(given.onDay(day))), day));
        }
    }
    return plan;
}

SearchResult planWeek(const PreparedScenario& prepared, const Problem& truth, const PlanSettings& settings,
                      const SearchControl& control) {
    return WeekPlanner(prepared, truth, settings, control).plan();
}

} // namespace scarp
