#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// These all need a problem with a week.

/// For each job, the days on which the plan visits it, rising, and as often as it does.
[[nodiscard]] std::vector<std::vector<int>> daysVisited(const Week& week, const Plan& plan);

/// The pattern that has most of these days; the first of those.
[[nodiscard]] const Week::Pattern& nearestPattern(const Week::Job& job, std::span<const int> days);

/// Puts the rounds in the order of their days. A visit's task tells what it collects, so wherever a job's visits can be
/// completed to a pattern, they get that pattern's tasks. It does nothing without a week.
void settleWeek(const Problem& problem, Plan& plan);

/// Some of a problem's tasks as a problem of their own.
class PlanPart {
public:
    explicit PlanPart(std::vector<TaskIndex> tasks);

    [[nodiscard]] const std::vector<TaskIndex>& tasks() const { return tasks_; }
    /// What the plan serves of them, by their numbers in the part.
    [[nodiscard]] Plan within(Plan plan) const;
    /// The other way round, with all rounds on this day.
    [[nodiscard]] Plan outside(Plan plan, int day) const;

private:
    /// Rising.
    std::vector<TaskIndex> tasks_;
};

/// The tasks of each day, for a pattern of each job.
[[nodiscard]] std::vector<PlanPart> daysOf(const Week& week, std::span<const Week::Pattern> patterns);

} // namespace scarp
