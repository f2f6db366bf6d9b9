#include "engine/model/plan/week_plan.h"

#include <algorithm>

namespace scarp {

std::vector<std::vector<int>> daysVisited(const Week& week, const Plan& plan) {
    std::vector<std::vector<int>> days(week.jobs.size());
    for (const Round& round : plan.rounds) {
        for (const Arc arc : giantTour(round)) {
            days[week.jobOf[taskOf(arc)]].push_back(round.day);
        }
    }
    for (std::vector<int>& own : days) {
        std::ranges::sort(own);
    }
    return days;
}

const Week::Pattern& nearestPattern(const Week::Job& job, std::span<const int> days) {
    return *std::ranges::max_element(job.patterns, {}, [&](const Week::Pattern& pattern) {
        return std::ranges::count_if(pattern,
                                     [&](Week::Visit visit) { return std::ranges::count(days, visit.day) > 0; });
    });
}

void settleWeek(const Problem& problem, Plan& plan) {
    const Week* week = problem.week();
    if (week == nullptr) {
        return;
    }
    std::ranges::stable_sort(plan.rounds, {}, &Round::day);
    const std::vector<std::vector<int>> days = daysVisited(*week, plan);
    for (Round& round : plan.rounds) {
        for (Trip& trip : round.trips) {
            for (Arc& arc : trip.arcs) {
                const int job = week->jobOf[taskOf(arc)];
                const Week::Pattern& pattern = nearestPattern(week->jobs[job], days[job]);
                if (std::ranges::includes(pattern, days[job], {}, &Week::Visit::day)) {
                    arc = forwardArc(std::ranges::find(pattern, round.day, &Week::Visit::day)->task) + arc % 2;
                }
            }
        }
    }
}

PlanPart::PlanPart(std::vector<TaskIndex> tasks) : tasks_(std::move(tasks)) {
    std::ranges::sort(tasks_);
}

Plan PlanPart::within(Plan plan) const {
    std::vector<bool> seen(tasks_.size());
    for (Trip& trip : plan.trips()) {
        for (const Arc arc : std::exchange(trip.arcs, {})) {
            const auto own = static_cast<TaskIndex>(std::ranges::lower_bound(tasks_, taskOf(arc)) - tasks_.begin());
            if (own < sizeOf(tasks_) && tasks_[own] == taskOf(arc) && !seen[own]) {
                seen[own] = true;
                trip.arcs.push_back(forwardArc(own) + arc % 2);
            }
        }
    }
    plan.dropEmpty();
    return plan;
}

Plan PlanPart::outside(Plan plan, int day) const {
    for (Round& round : plan.rounds) {
        round.day = day;
    }
    return renumbered(std::move(plan), tasks_);
}

std::vector<PlanPart> daysOf(const Week& week, std::span<const Week::Pattern> patterns) {
    std::vector<std::vector<TaskIndex>> tasks(week.days);
    for (const Week::Pattern& pattern : patterns) {
        for (const auto [day, task] : pattern) {
            tasks[day].push_back(task);
        }
    }
    return {tasks.begin(), tasks.end()};
}

} // namespace scarp
