#pragma once

#include "engine/search/price/scorer.h"
#include "engine/search/search.h"
#include "engine/settings/settings.h"
#include "engine/support/stopwatch.h"

namespace scarp {

[[nodiscard]] Goal goalFor(const PlanSettings& settings);

/// The problem with the capacity that the approach plans with.
[[nodiscard]] Problem plannedProblem(const Problem& problem, const PlanSettings& settings);

/// Searches one day by the chosen approach. A plan to start from is repaired first. A limit on overtime that yields is
/// kept unless that breaks another rule, or changes rounds that are to be kept.
[[nodiscard]] SearchResult searchDay(const Problem& truth, const PlanSettings& settings, SearchControl control);

/// Shares one run's time or iterations among several searches, and adds up what they did.
class Stages {
public:
    /// `tasks` sizes a run that has no limit.
    Stages(const PlanSettings& settings, const SearchControl& control, int tasks);

    /// Runs a search with this share of what is left. `shown` turns its plans into those that the observer gets.
    SearchResult run(double share, PlanSettings settings, std::optional<Plan> start,
                     const std::function<SearchResult(const PlanSettings&, const SearchControl&)>& search,
                     const std::function<Plan(const Plan&)>& shown = {});
    [[nodiscard]] SearchResult finish(Plan plan) const;

private:
    [[nodiscard]] double seconds() const { return control_.secondsUsed + stopwatch_.seconds(); }

    SearchSettings whole_;
    SearchControl control_;
    Stopwatch stopwatch_;
    SearchStatistics done_;
    double shareLeft_ = 1;
};

} // namespace scarp
