#include "engine/planning/linked_searches.h"

#include "engine/planning/stages/stages.h"
#include "engine/search/breed/breeding_budget.h"

namespace scarp {
namespace {

/// Of its effort, what a search gets that starts from another's plan.
constexpr double kShareOfFollower = 0.3;

bool keepsCapacity(const Problem& problem, const Plan& plan) {
    return std::ranges::all_of(plan.rounds, [&](const Round& round) {
        const Problem& own = problem.ofType(round.type);
        return std::ranges::all_of(round.trips,
                                   [&](const Trip& trip) { return tripLoad(own, trip) <= own.loadLimit(); });
    });
}

} // namespace

std::vector<std::pair<Fitness, int>> LinkedSearches::ranking(const PlanSettings& settings) const {
    const Problem problem = plannedProblem(prepared_.problem(), settings);
    const Scorer scorer(problem, goalFor(settings));
    std::vector<std::pair<Fitness, int>> ranked;
    for (int index = 0; index < sizeOf(results_); ++index) {
        if (keepsCapacity(problem, results_[index].plan)) {
            ranked.emplace_back(scorer.fitness(results_[index].plan), index);
        }
    }
    std::ranges::stable_sort(ranked, [](const auto& one, const auto& other) { return one.first < other.first; });
    return ranked;
}

const SearchResult& LinkedSearches::find(const PlanSettings& settings, SearchControl control) {
    PlanSettings own = settings;
    const bool mayFollow = !control.start && !settings.asToday && settings.search.method == Method::fast;
    const auto earlier = mayFollow ? ranking(settings) : std::vector<std::pair<Fitness, int>>();
    for (const auto& [fitness, index] : earlier) {
        // Rounds that are to be kept start from today's, or from a plan that keeps more of them.
        const PlanSettings& theirs = settings_[index];
        if (settings.crews.keep > 0 ? theirs.asToday || theirs.crews.keep >= settings.crews.keep : !theirs.asToday) {
            control.start = results_[index].plan;
            control.startIsHint = settings.crews.keep == 0;
            break;
        }
    }
    if (mayFollow && control.start && !own.search.timeLimit && !own.search.iterations) {
        own.search.iterations = static_cast<std::int64_t>(
            kShareOfFollower * tuning::sweepsFor(own.search.effort, prepared_.problem().jobCount()));
    }
    results_.push_back(findPlan(prepared_, own, control));
    settings_.push_back(settings);
    return results_.back();
}

std::vector<int> LinkedSearches::reconcile(const std::stop_token& stop) {
    std::vector<std::pair<int, Plan>> takings;
    for (int index = 0; index < sizeOf(results_); ++index) {
        PlanSettings own = settings_[index];
        // Plans with levels are ranked by simulated days, which the formulas cannot overrule.
        if (own.asToday || own.tipping == Tipping::byLoad || results_.size() == 1) {
            continue;
        }
        const Problem problem = plannedProblem(prepared_.problem(), own);
        const Plan& found = results_[index].plan;
        Fitness standard = Scorer(problem, goalFor(own.insisting())).fitness(found);
        if (standard.excess == 0) {
            own = own.insisting();
        } else {
            standard = Scorer(problem, goalFor(own)).fitness(found);
        }
        for (const auto& [fitness, other] : ranking(own)) {
            if (!(fitness < standard)) {
                break;
            }
            if (keepsCapsOnSimulatedDays(prepared_.problem(), results_[other].plan, own, stop)) {
                takings.emplace_back(index, results_[other].plan);
                results_[index].fitness = fitness;
                break;
            }
        }
    }
    std::vector<int> changed;
    for (auto& [index, plan] : takings) {
        results_[index].plan = std::move(plan);
        changed.push_back(index);
    }
    return changed;
}

} // namespace scarp
