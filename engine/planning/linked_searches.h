#pragma once

#include "engine/planning/planner.h"

namespace scarp {

/// The searches of a comparison or a sweep, which learn from each other. The prepared scenario must outlive it.
class LinkedSearches {
public:
    explicit LinkedSearches(const PreparedScenario& prepared) : prepared_(prepared) {}

    /// Like findPlan(), but from the best earlier plan that suits these settings. Where they give an effort and no
    /// limit, such a search is shorter.
    const SearchResult& find(const PlanSettings& settings, SearchControl control);
    /// Gives each search the best of all the plans by its own objective. Returns those whose plan has changed.
    std::vector<int> reconcile(const std::stop_token& stop = {});

    [[nodiscard]] const SearchResult& result(int index) const { return results_[index]; }

private:
    /// Of the plans so far that keep to the settings' capacity, best first.
    [[nodiscard]] std::vector<std::pair<Fitness, int>> ranking(const PlanSettings& settings) const;

    const PreparedScenario& prepared_;
    std::vector<PlanSettings> settings_;
    std::vector<SearchResult> results_;
};

} // namespace scarp
