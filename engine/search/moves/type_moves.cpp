#include "engine/search/moves/type_moves.h"

#include "engine/search/start/split.h"

#include <algorithm>

namespace scarp {
namespace {

/// After a ruin. A type that is too large at first lets the tasks regroup for it, which no single insertion would pay
/// for.
constexpr double kRandomTypeChance = 0.15;
constexpr double kSwapChance = 0.1;
/// Shrinking first prices each insertion by the vehicle that it needs, but rules out those that pay only together.
constexpr double kShrinkChance = 0.4;
/// A day is cut into trips anew about once for this many of its tasks squared, since the work grows so.
constexpr double kTasksCutEachTime = 12;

} // namespace

std::optional<TripScore> TypeMoves::scoreAs(int trip, int type) const {
    const WorkingTrip& contents = plan_.trip(trip);
    const Scorer& scorer = plan_.scorer().ofType(type);
    Totals totals;
    for (int position = 1; position <= contents.size() + 1; ++position) {
        const Distance gap = scorer.problem().travel(contents.arc(position - 1), contents.arc(position));
        if (gap >= Problem::kBarred || contents.locked) {
            return std::nullopt;
        }
        scorer.extend(totals, contents.arc(position), gap);
    }
    --totals.tasks;
    return scorer.score(totals, [&, at = contents.size()]() mutable { return contents.arc(at--); });
}

bool TypeMoves::trySwapTrips(int one, int other, double threshold) {
    const int first = plan_.trip(one).type;
    const int second = plan_.trip(other).type;
    if (first == second || plan_.trip(one).size() == 0 || plan_.trip(other).size() == 0) {
        return false;
    }
    Tally after = plan_.tally();
    for (const auto& [trip, type] : {std::pair(one, second), {other, first}}) {
        const std::optional<TripScore> score = scoreAs(trip, type);
        if (!score) {
            return false;
        }
        after.remove(plan_.trip(trip).score);
        after.add(*score);
    }
    if (plan_.price(after) - plan_.price() >= threshold) {
        return false;
    }
    plan_.retype(one, second);
    plan_.retype(other, first);
    return true;
}

void TypeMoves::shake() {
    const std::vector<int>& trips = plan_.tripsOnTrial();
    const double draw = random_.uniform();
    if (trips.empty()) {
        return;
    }
    const int trip = trips[random_.below(sizeOf(trips))];
    if (draw < kRandomTypeChance) {
        if (const int type = randomType(); plan_.spare().allowsChangeTo(type) && plan_.suits(trip, type)) {
            plan_.retype(trip, type);
        }
    } else if (draw < kRandomTypeChance + kSwapChance) {
        trySwapTrips(trip, trips[random_.below(sizeOf(trips))], kNoCeiling);
    } else if (draw < kRandomTypeChance + kSwapChance + kShrinkChance) {
        chooseBest();
    }
}

void TypeMoves::chooseBest() {
    for (const int trip : plan_.tripsOnTrial()) {
        const WorkingTrip& contents = plan_.trip(trip);
        std::pair best(plan_.price(), contents.type);
        for (int type = 0; type < plan_.problem().typeCount() && contents.size() > 0; ++type) {
            const bool holds =
                plan_.problem().ofType(type).loadLimit() >= std::min(contents.totals.load, contents.loadLimit);
            if (const std::optional<TripScore> score =
                    type != contents.type && holds && plan_.spare().allowsChangeTo(type) ? scoreAs(trip, type)
                                                                                         : std::nullopt) {
                best = std::min(best, {plan_.priceWith(trip, *score), type});
            }
        }
        if (best.second != contents.type) {
            plan_.retype(trip, best.second);
        }
    }
}

bool TypeMoves::suitsDay(int vehicle, int type) const {
    return std::ranges::all_of(plan_.roster()->tripsOf(vehicle), [&](int trip) { return plan_.suits(trip, type); });
}

/// A `partner` other than -1 takes the vehicle's type in exchange.
bool TypeMoves::tryDay(int vehicle, int type, int partner, double threshold) {
    const Problem& problem = plan_.problem();
    const int former = plan_.roster()->typeOf(vehicle);
    if (type == former || !suitsDay(vehicle, type) ||
        (partner >= 0 ? !suitsDay(partner, former) : !plan_.spare().allowsChangeTo(type))) {
        return false;
    }
    const double ceiling = plan_.price() + threshold;
    const Round before = plan_.roundOf(vehicle);
    const std::vector<Arc> tour = giantTour(before);
    const bool cutsAnew = problem.ofType(type).capacity() != problem.ofType(former).capacity() && !tour.empty() &&
                          random_.chance(std::min(0.5, std::pow(kTasksCutEachTime / sizeOf(tour), 2)));
    if (cutsAnew) {
        plan_.replaceRound(vehicle, {split(plan_.scorer().ofType(type), tour).rounds.front().trips, type});
    } else {
        plan_.retypeVehicle(vehicle, type);
    }
    if (partner >= 0) {
        plan_.retypeVehicle(partner, former);
    }
    if (plan_.price() < ceiling) {
        return true;
    }
    if (partner >= 0) {
        plan_.retypeVehicle(partner, type);
    }
    cutsAnew ? plan_.replaceRound(vehicle, before) : plan_.retypeVehicle(vehicle, former);
    return false;
}

bool TypeMoves::tryStep(TaskIndex seed, double threshold) {
    const int trip = plan_.placeOf(seed).trip;
    const Roster* roster = plan_.roster();
    if (roster == nullptr) {
        return trySwapTrips(trip, random_.below(plan_.tripCount()), threshold);
    }
    const int other = random_.below(roster->fleet());
    if (!roster->isUsed(other) && random_.chance(0.5)) {
        return tryDay(other, randomType(), -1, kNoCeiling);
    }
    // A day takes as long to price anew as several ruins take.
    if (!random_.chance(std::min(1.0, kTasksCutEachTime / plan_.trip(trip).size()))) {
        return false;
    }
    const int vehicle = roster->vehicleOf(trip);
    return random_.chance(0.5) ? tryDay(vehicle, randomType(), -1, threshold)
                               : tryDay(vehicle, roster->typeOf(other), other, threshold);
}

} // namespace scarp
