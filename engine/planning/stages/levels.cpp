#include "engine/planning/stages/stages.h"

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
    Contest(const PreparedScenario& prepared, const Scorer& scorer, const PlanSettings& settings, const Budget& budget,
            SearchResult& best)
        : prepared_(prepared), scorer_(scorer), settings_(settings), budget_(budget),
          standard_(scorer.fitness(best.plan)), best_(best), request_(settings.levelRequest()) {
        // All get as long as the first, which also settles their days.
        request_.seconds = budget.secondsLeft() ? std::optional(*budget.secondsLeft() * (best.rivals.empty() ? 1 : 0.5))
                                                : std::nullopt;
    }

    [[nodiscard]] bool hasTimeFor(int fittings) const {
        return budget_.secondsLeft().value_or(DayRules::kNever) > fittings * longest_;
    }

    void enter(const Plan& plan) {
        const Fitness fitness = scorer_.fitness(plan);
        if (fitness.excess > standard_.excess || fitness.rank() > standard_.rank()) {
            return;
        }
        FittedLevels fitted = fit(plan);
        if (fitted_ && !(fitted.value < fitted_->value && keepsCaps(plan, fitted.levels))) {
            return;
        }
        best_.plan = plan;
        best_.levels = fitted.levels;
        fitted_ = std::move(fitted);
    }

    void turnRounds() {
        const Plan turned = drivenBackwards(best_.plan);
        const std::vector<double> costs = fit(turned).roundCosts;
        Plan mixed = best_.plan;
        for (int round = 0; round < mixed.roundCount(); ++round) {
            if (costs[round] < fitted_->roundCosts[round]) {
                mixed.rounds[round] = turned.rounds[round];
            }
        }
        enter(mixed);
    }

private:
    [[nodiscard]] FittedLevels fit(const Plan& plan) {
        const Stopwatch stopwatch;
        FittedLevels fitted = fitLevels(prepared_, plan, request_, budget_.stop());
        longest_ = std::max(longest_, stopwatch.seconds());
        if (prepared_.problem().day()) {
            fitted.value += fitnessOf(prepared_.problem(), plan, {.crews = settings_.crews}, expected(plan)).value -
                            prepared_.problem().inUserUnits(planCost(prepared_.problem(), plan));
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
               !missedCap(settings_.objective(), expected(plan),
                          simulate(prepared_.problem(), plan, days, budget_.stop()));
    }

    const PreparedScenario& prepared_;
    const Scorer& scorer_;
    const PlanSettings& settings_;
    const Budget& budget_;
    Fitness standard_;
    SearchResult& best_;
    LevelRequest request_;
    double longest_ = 0;
    std::optional<FittedLevels> fitted_;
};

} // namespace

stages::Weight stages::weighLevels(const PlanningRun& run) {
    // Beside the search, whose last improvements are worth less than levels.
    constexpr double kWeight = 0.5;
    return run.prepared != nullptr && run.settings.tipping == Tipping::byLoad ? kWeight : Weight();
}

void stages::findLevels(PlanningRun& run, Budget& budget) {
    const Problem problem = plannedProblem(run.prepared->problem(), run.settings);
    const Scorer scorer(problem, goalFor(run.settings.insisting()));
    Contest contest(*run.prepared, scorer, run.settings, budget, run.found);
    try {
        contest.enter(Plan(run.found.plan));
        for (const Plan& rival : run.found.rivals) {
            if (contest.hasTimeFor(1)) {
                contest.enter(rival);
            }
        }
        const auto isTurnable = [&](const Round& round) { return problem.ofType(round.type).symmetric(); };
        if (contest.hasTimeFor(2) && std::ranges::all_of(run.found.plan.rounds, isTurnable)) {
            contest.turnRounds();
        }
    } catch (const Stopped&) {
        // The best so far stands.
    }
}

} // namespace scarp
