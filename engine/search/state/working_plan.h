#pragma once

#include "engine/search/state/day_plan.h"
#include "engine/support/random.h"

namespace scarp {

/// All days of a plan under change. Without a week there is one, and each task is a job with one visit.
class WorkingPlan {
public:
    /// As for each DayPlan. In a week, a day's rounds beyond `fleet` are dropped, and their tasks are then missing.
    WorkingPlan(const Scorer& scorer, const Plan& plan, const Tally& background, int fleet,
                const std::optional<Quota>& spare);

    [[nodiscard]] const Scorer& scorer() const { return days_.front().scorer(); }
    [[nodiscard]] const Problem& problem() const { return scorer().problem(); }
    [[nodiscard]] std::span<DayPlan> days() { return days_; }
    [[nodiscard]] std::span<const DayPlan> days() const { return days_; }
    [[nodiscard]] Plan toPlan() const;
    [[nodiscard]] double price() const;

    /// These two need a week. Whoever sets a pattern also moves the visits.
    [[nodiscard]] const Week::Pattern& patternOf(int job) const { return *patterns_[job]; }
    void setPattern(int job, const Week::Pattern& pattern) { patterns_[job] = &pattern; }
    [[nodiscard]] Week::Visit drawVisit(int job, Random& random) const {
        return patterns_.empty() ? Week::Visit{0, job} : patternOf(job)[random.below(sizeOf(patternOf(job)))];
    }
    /// Whether any of its visits is in a locked trip.
    [[nodiscard]] bool isLocked(int job) const;
    [[nodiscard]] std::vector<TaskIndex> missingOn(int day) const;

private:
    std::vector<DayPlan> days_;
    std::vector<const Week::Pattern*> patterns_;
};

} // namespace scarp
