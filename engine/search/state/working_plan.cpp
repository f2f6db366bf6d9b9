#include "engine/search/state/working_plan.h"

#include "engine/model/plan/week_plan.h"

namespace scarp {

WorkingPlan::WorkingPlan(const Scorer& scorer, const Plan& plan, const Tally& background, int fleet,
                         const std::optional<Quota>& spare) {
    const Week* week = scorer.problem().week();
    if (week == nullptr) {
        days_.emplace_back(scorer, plan, background, fleet, spare);
        return;
    }
    for (int day = 0; day < week->days; ++day) {
        Plan own = plan.onDay(day);
        while (own.roundCount() > fleet && std::ranges::none_of(own.rounds.back().trips, &Trip::locked)) {
            own.rounds.pop_back();
        }
        days_.emplace_back(scorer, own, background, std::max(fleet, own.roundCount()));
    }
    std::ranges::transform(
        week->jobs, daysVisited(*week, plan), std::back_inserter(patterns_),
        [](const Week::Job& job, const std::vector<int>& days) { return &nearestPattern(job, days); });
}

Plan WorkingPlan::toPlan() const {
    Plan plan = days_.front().toPlan();
    for (int day = 1; day < sizeOf(days_); ++day) {
        for (Round& round : days_[day].toPlan().rounds) {
            plan.rounds.emplace_back(std::move(round)).day = day;
        }
    }
    return plan;
}

double WorkingPlan::price() const {
    return std::accumulate(days_.begin(), days_.end(), 0.0,
                           [](double sum, const DayPlan& day) { return sum + day.price(); });
}

bool WorkingPlan::isLocked(int job) const {
    const auto isLocked = [this](Week::Visit visit) {
        const int trip = days_[visit.day].placeOf(visit.task).trip;
        return trip >= 0 && days_[visit.day].trip(trip).locked;
    };
    return patterns_.empty() ? isLocked({0, job}) : std::ranges::any_of(patternOf(job), isLocked);
}

std::vector<TaskIndex> WorkingPlan::missingOn(int day) const {
    std::vector<TaskIndex> tasks;
    for (int job = 0; job < problem().jobCount(); ++job) {
        const Week::Visit only{0, job};
        for (const Week::Visit visit : patterns_.empty() ? std::span(&only, 1) : std::span(patternOf(job))) {
            if (visit.day == day && days_[day].placeOf(visit.task).trip < 0) {
                tasks.push_back(visit.task);
            }
        }
    }
    return tasks;
}

} // namespace scarp
