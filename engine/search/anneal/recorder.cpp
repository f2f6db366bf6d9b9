#include "engine/search/anneal/recorder.h"

#include "engine/search/repair/repair.h"
#include "engine/search/start/split.h"

namespace scarp {
namespace {

/// What the running sums may be off by, as shares of the value and of the limit.
constexpr double kRoundingValue = 1e-10;
constexpr double kRoundingExcess = 1e-4;

} // namespace

inline Fitness Recorder::standing() const {
    const std::optional<DayRules>& rules = scorer_.problem().day();
    Fitness now;
    double warp = 0;
    double longest = 0;
    for (const DayPlan& day : plan_.days()) {
        now.excess += scorer_.excess(day.tally());
        now.value += day.value();
        now.surplusVehicles = std::max(now.surplusVehicles, day.surplus());
        if (const Roster* roster = day.roster()) {
            now.excess += roster->isLate() ? scorer_.limitScale() * roster->verdict().overrun /
                                                 std::min(rules->shift, limits::kSeconds)
                                           : 0;
            now.vehicles = std::max(now.vehicles, minimisesVehicles(scorer_.problem(), scorer_.goal().objective.crews)
                                                      ? roster->vehiclesUsed()
                                                      : 0);
            warp += roster->verdict().warp;
            longest = std::max(longest, rules->crews ? rules->clockAfter(roster->longestDay()) : 0);
        }
    }
    if (warp + longest > 0) {
        now.setTimes(warp, rules->deadlinesAttainable, longest);
    }
    return now;
}

bool Recorder::settle() {
    for (DayPlan& day : plan_.days()) {
        day.renewMargins();
        day.recount();
    }
    return std::ranges::all_of(plan_.days(), [](const DayPlan& day) { return day.tally().overload == 0; });
}

void Recorder::keepIfBest() {
    if (std::ranges::any_of(plan_.days(),
                            [](const DayPlan& day) { return day.isOverloaded() || day.penalties().grace > 0; })) {
        return;
    }
    const Fitness now = standing();
    const bool leads = std::pair(now.rank(), now.value) <
                       std::pair(best_.rank(), best_.value * (1 - std::copysign(kRoundingValue, best_.value)));
    // The running tally has rounding errors, so it only says when a recount is worth while.
    if ((!leads && now.excess >= best_.excess) || now.excess > best_.excess + kRoundingExcess * scorer_.limitScale()) {
        return;
    }
    if (settle() && standing() < best_) {
        best_ = standing();
        result_.best = result_.last = plan_.toPlan();
    }
}

void Recorder::keepAsLast() {
    if (settle() && standing().excess <= best_.excess && standing().tardiness <= best_.tardiness &&
        standing().surplusVehicles <= best_.surplusVehicles) {
        result_.last = plan_.toPlan();
    }
}

Fitness Recorder::bestInUserUnits() const {
    Fitness fitness = best_;
    fitness.value /= scorer_.problem().costScale();
    return fitness;
}

Annealed Recorder::finish() {
    if (result_.best.empty()) {
        const Plan plan = plan_.toPlan();
        const Problem& problem = scorer_.problem();
        const bool keepsTrips =
            problem.day() || problem.typeCount() > 1 || problem.week() != nullptr || plan.hasLocks();
        result_.best = result_.last = keepsTrips ? cutOverloads(problem, plan) : split(scorer_, giantTour(plan));
    }
    return std::move(result_);
}

} // namespace scarp
