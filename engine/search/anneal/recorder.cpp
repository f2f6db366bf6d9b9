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
    Fitness now{scorer_.excess(plan_.tally()), plan_.value(), 0, plan_.surplus()};
    if (const Roster* roster = plan_.roster()) {
        const DayRules& rules = *scorer_.problem().day();
        now.excess +=
            roster->isLate() ? scorer_.limitScale() * roster->lateness() / std::min(rules.shift, limits::kSeconds) : 0;
        now.vehicles =
            rules.pricesVehicles || rules.crews || scorer_.goal().objective.crews.keep > 0 ? 0 : roster->vehiclesUsed();
        if (rules.crews || roster->hasDeadlines()) {
            now.setTimes(roster->tardiness(), rules.deadlinesAttainable, rules.crews ? roster->longestDay() : 0);
        }
    }
    return now;
}

void Recorder::settle() {
    if (plan_.roster() != nullptr) {
        plan_.renewMargins();
    }
    plan_.recount();
}

void Recorder::keepIfBest() {
    const Fitness now = standing();
    const bool leads = std::pair(now.rank(), now.value) <
                       std::pair(best_.rank(), best_.value * (1 - std::copysign(kRoundingValue, best_.value)));
    // The running tally has rounding errors, so it only says when a recount is worth while.
    if (plan_.isOverloaded() || plan_.penalties().grace > 0 || (!leads && now.excess >= best_.excess) ||
        now.excess > best_.excess + kRoundingExcess * scorer_.limitScale()) {
        return;
    }
    settle();
    if (plan_.tally().overload == 0 && standing() < best_) {
        best_ = standing();
        result_.best = result_.last = plan_.toPlan();
    }
}

void Recorder::keepAsLast() {
    settle();
    if (plan_.tally().overload == 0 && standing().excess <= best_.excess && standing().tardiness <= best_.tardiness &&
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
        const bool keepsTrips = plan_.roster() != nullptr || plan_.isMixed() || plan.hasLocks();
        result_.best = result_.last =
            keepsTrips ? cutOverloads(scorer_.problem(), plan) : split(scorer_, giantTour(plan));
    }
    return std::move(result_);
}

} // namespace scarp
