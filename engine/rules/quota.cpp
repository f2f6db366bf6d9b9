#include "engine/rules/quota.h"

#include <algorithm>

namespace scarp {
namespace {

constexpr int kAnyNumber = 1'000'000'000;

} // namespace

Quota::Quota(const Problem& problem, const Plan& plan) : inAll_(problem.vehicle().fleetLimit.value_or(kAnyNumber)) {
    for (int type = 0; type < problem.typeCount(); ++type) {
        ofType_.push_back(problem.ofType(type).vehicle().count.value_or(kAnyNumber));
    }
    const Quota whole = *this;
    for (int day = 0; day < (problem.week() != nullptr ? problem.week()->days : 1); ++day) {
        Quota ofDay = whole;
        for (const Round& round : plan.rounds) {
            ofDay.take(round.type, round.day == day || problem.week() == nullptr ? 1 : 0);
        }
        inAll_ = std::min(inAll_, ofDay.inAll_);
        std::ranges::transform(ofType_, ofDay.ofType_, ofType_.begin(),
                               [](int one, int other) { return std::min(one, other); });
    }
}

bool Quota::binds(const Problem& problem) {
    const Quota all(problem);
    return std::min(all.inAll_, std::ranges::min(all.ofType_)) < kAnyNumber;
}

int Quota::surplus() const {
    int ofTypes = 0;
    for (const int left : ofType_) {
        ofTypes += std::max(0, -left);
    }
    return std::max(ofTypes, -inAll_);
}

Quota Quota::withNoneSpare() const {
    const auto less = [](int left) { return left > kAnyNumber / 2 ? left : std::min(0, left); };
    Quota none = *this;
    std::ranges::transform(ofType_, none.ofType_.begin(), less);
    none.inAll_ = less(inAll_);
    return none;
}

int surplusVehicles(const Problem& problem, const Plan& plan) {
    const int lacking = problem.day() ? problem.day()->crews.value_or(0) - plan.vehicleCount() : 0;
    return std::max(lacking, Quota(problem, plan).surplus());
}

bool canDrive(const Problem& problem, const Round& round) {
    const Problem& own = problem.ofType(round.type);
    return std::ranges::all_of(round.trips, [&](const Trip& trip) {
        return std::ranges::all_of(trip.arcs, [&](Arc arc) { return own.canServe(arc); });
    });
}

bool turnForType(const Problem& problem, Round& round) {
    for (Trip& trip : round.trips) {
        for (Arc& arc : trip.arcs) {
            arc = problem.ofType(round.type).canServe(arc) ? arc : reverseOf(arc);
        }
    }
    return canDrive(problem, round);
}

} // namespace scarp
