#include "engine/planning/best_by_load.h"

#include "engine/planning/tie_breaks.h"
#include "engine/risk/simulation/cap_check.h"

#include <algorithm>

namespace scarp {
namespace {

Plan drivenBackwards(Plan plan) {
    for (Round& round : plan.rounds) {
        if (std::ranges::none_of(round.trips, &Trip::locked)) {
            std::ranges::reverse(round.trips);
            std::ranges::for_each(round.trips, reverseTrip);
        }
    }
    return plan;
}

class Contest {
public:
    Contest(const PreparedScenario& prepared, const Scorer& scorer, const PlanSettings& settings, Plan first,
            std::stop_token stop)
        : prepared_(prepared), scorer_(scorer), settings_(settings), stop_(std::move(stop)),
          standard_(scorer.fitness(first)), best_(std::move(first)) {}

    [[nodiscard]] const Plan& best() const { return best_; }

    void enter(const Plan& plan) {
        const Fitness fitness = scorer_.fitness(plan);
        if (fitness.excess > standard_.excess || fitness.rank() > standard_.rank()) {
            return;
        }
        FittedLevels fitted = fit(plan);
        if (fitted_ && !(fitted.value < fitted_->value && keepsCaps(plan, fitted.levels))) {
            return;
        }
        best_ = plan;
        fitted_ = std::move(fitted);
    }

    void turnRounds() {
        const Plan turned = drivenBackwards(best_);
        const std::vector<double> costs = fit(turned).roundCosts;
        Plan mixed = best_;
        for (int round = 0; round < mixed.roundCount(); ++round) {
            if (costs[round] < fitted_->roundCosts[round]) {
                mixed.rounds[round] = turned.rounds[round];
            }
        }
        enter(mixed);
    }

private:
    [[nodiscard]] FittedLevels fit(const Plan& plan) const {
        FittedLevels fitted = fitLevels(prepared_, plan, settings_.levelRequest(), stop_);
        if (prepared_.problem().day()) {
            fitted.value += settings_.crews.costOf(expected(plan).crews);
        }
        return fitted;
    }

    [[nodiscard]] Forecast expected(const Plan& plan) const {
        return forecast(prepared_.problem(), plan, settings_.demand, settings_.formula, settings_.objective().m);
    }

    [[nodiscard]] bool keepsCaps(const Plan& plan, const Levels& levels) const {
        SimulationSettings days = settings_.simulation();
        days.levels = levels;
        return !capsAChance(settings_.objective()) ||
               !missedCap(settings_.objective(), expected(plan), simulate(prepared_.problem(), plan, days, stop_));
    }

    const PreparedScenario& prepared_;
    const Scorer& scorer_;
    const PlanSettings& settings_;
    std::stop_token stop_;
    Fitness standard_;
    Plan best_;
    std::optional<FittedLevels> fitted_;
};

} // namespace

Plan bestByLoad(const PreparedScenario& prepared, const Scorer& scorer, const SearchResult& found,
                const PlanSettings& settings, const std::stop_token& stop) {
    const bool turnable = std::ranges::all_of(
        found.plan.rounds, [&](const Round& round) { return prepared.problem().ofType(round.type).symmetric(); });
    if (found.rivals.empty() && !turnable) {
        return found.plan;
    }
    Contest contest(prepared, scorer, settings, found.plan, stop);
    try {
        contest.enter(found.plan);
        for (const Plan& rival : found.rivals) {
            contest.enter(settings.search.method == Method::fast ? breakTies(prepared, scorer, rival) : rival);
        }
        if (turnable) {
            contest.turnRounds();
        }
    } catch (const Stopped&) {
        return contest.best();
    }
    return contest.best();
}

} // namespace scarp
