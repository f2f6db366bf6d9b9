// The part of a DayPlan that is about its vehicles: their types, their number and their days.
#include "engine/risk/formulas/finishing_time.h"
#include "engine/search/state/day_plan.h"

#include <algorithm>
#include <cassert>

namespace scarp {

void DayPlan::hireVehicles(const Plan& plan, int fleet) {
    roster_ = std::make_unique<Roster>(scorer_, plan);
    knownWays_.resize(problem().depot());
    for (int vehicle = 0; vehicle < fleet; ++vehicle) {
        // Further vehicles are like the plan's first, as far as the fleet has them.
        int type = plan.empty() ? 0 : plan.rounds[vehicle < plan.roundCount() ? vehicle : 0].type;
        for (int other = 0;
             vehicle >= plan.roundCount() && !spare_.allowsChangeTo(type) && other < problem().typeCount(); ++other) {
            type = spare_.allowsChangeTo(other) ? other : type;
        }
        roster_->addVehicle(type);
        spare_.take(type);
    }
}

int DayPlan::surplus() const {
    if (!roster_) {
        return tripsTakeVehicles_ ? spare_.surplus() : 0;
    }
    const int lacking = problem().day()->crews ? roster_->fleet() - roster_->vehiclesUsed() : 0;
    if (spare_.surplus() == 0) {
        return lacking;
    }
    Quota left = spare_;
    for (int vehicle = 0; vehicle < roster_->fleet(); ++vehicle) {
        left.take(roster_->typeOf(vehicle), roster_->isUsed(vehicle) ? 0 : -1);
    }
    return left.surplus();
}

bool DayPlan::suits(int trip, int type) const {
    const WorkingTrip& contents = trips_[trip];
    const auto canServe = [&own = problem().ofType(type)](WorkingTrip::Stop stop) { return own.canServe(stop.arc); };
    return type == contents.type ||
           (!contents.locked && std::all_of(contents.stops.begin() + 1, contents.stops.end() - 1, canServe));
}

void DayPlan::setType(WorkingTrip& trip, int type) const {
    trip.type = type;
    trip.scorer = &scorer_.ofType(type);
    trip.problem = &trip.scorer->problem();
    trip.loadLimit = trip.problem->loadLimit();
}

void DayPlan::retype(int trip, int type) {
    if (trips_[trip].size() == 0 && !isOnTrial(trip)) {
        setType(trips_[trip], type);
        return;
    }
    setType(edit(trip), type);
    assign(trip, trips_[trip].toTrip().arcs);
}

void DayPlan::countVehicleOf(int trip) {
    const int type = trips_[trip].size() > 0 ? trips_[trip].type : -1;
    if (const int before = std::exchange(countedAs_[trip], type); before >= 0) {
        spare_.take(before, -1);
    }
    if (type >= 0) {
        spare_.take(type);
    }
}

void DayPlan::serveAlone(TaskIndex task) {
    const auto canServe = [&](int type) { return problem().ofType(type).canServeEitherWay(forwardArc(task)); };
    int type = 0;
    for (int other = 1; other < problem().typeCount(); ++other) {
        if (std::pair(canServe(other), spare_.allowsChangeTo(other)) >
            std::pair(canServe(type), spare_.allowsChangeTo(type))) {
            type = other;
        }
    }
    if (roster_) {
        int vehicle = 0;
        while (vehicle < roster_->fleet() && !canServe(roster_->typeOf(vehicle))) {
            ++vehicle;
        }
        if (vehicle == roster_->fleet()) {
            roster_->addVehicle(type);
            spare_.take(type);
        }
        moveTrip(emptyTrip_, {vehicle, tripCount()});
    } else {
        retype(emptyTrip_, type);
    }
    insert(emptyTrip_, 0, forwardArc(task) + (trips_[emptyTrip_].problem->canServe(forwardArc(task)) ? 0 : 1));
}

Round DayPlan::roundOf(int vehicle) const {
    Round round{.type = roster_->typeOf(vehicle)};
    for (const int index : roster_->tripsOf(vehicle)) {
        if (trips_[index].size() > 0) {
            round.trips.push_back(trips_[index].toTrip());
        }
    }
    return round;
}

void DayPlan::moveTrip(int trip, Roster::Slot slot) {
    assert(!inTrial_);
    roster_->move(trip, slot);
    if (const int type = roster_->typeOf(slot.vehicle); type != trips_[trip].type) {
        retype(trip, type);
    } else if (trips_[trip].size() > 0) {
        roster_->update(trip, trips_[trip]);
    }
    rosterPrice_ = roster_->price();
}

void DayPlan::retypeVehicle(int vehicle, int type) {
    assert(!inTrial_);
    spare_.take(roster_->typeOf(vehicle), -1);
    spare_.take(type);
    roster_->setType(vehicle, type);
    for (const int trip : std::vector(roster_->tripsOf(vehicle))) {
        retype(trip, type);
    }
}

void DayPlan::replaceRound(int vehicle, const Round& round) {
    for (const int trip : std::vector(roster_->tripsOf(vehicle))) {
        assign(trip, {});
    }
    retypeVehicle(vehicle, round.type);
    for (const Trip& trip : round.trips) {
        moveTrip(emptyTrip_, {vehicle, tripCount()});
        assign(emptyTrip_, trip.arcs);
    }
}

Margin DayPlan::marginOf(const Round& round) const {
    const Problem& own = problem().ofType(round.type);
    const Crews& crews = scorer_.goal().objective.crews;
    const FinishingTime finish(own, round.trips, scorer_.goal().demand);
    Margin margin;
    if (crews.overtimeLimit) {
        const double shift = own.day()->shiftLimit();
        // The time is found only to about a second, which must not make a day late that is just within the limit.
        const double latest = finish.chanceAfter(shift) <= crews.overtimeBound() ? shift * (1 - 1e-12) : kNoCeiling;
        margin.reserve =
            std::max(0.0, std::min(latest, finish.timePassedWith(crews.overtimeBound())) - finish.planned());
    }
    if (own.day()->overtimePremium > 0 && scorer_.goal().objective.base == Objective::Base::meanCost) {
        const auto [mean, square] = finish.momentsAfter(0);
        margin.delay = mean - finish.planned();
        margin.sd = std::sqrt(std::max(0.0, square - mean * mean));
    }
    return margin;
}

void DayPlan::renewMargins(std::optional<double> tolerance) {
    if (!roster_) {
        return;
    }
    const Objective& objective = scorer_.goal().objective;
    for (int vehicle = 0; vehicle < roster_->fleet(); ++vehicle) {
        const Problem& own = problem().ofType(roster_->typeOf(vehicle));
        const bool looksAhead = objective.crews.limitsOvertime() ||
                                (own.day()->overtimePremium > 0 && objective.base == Objective::Base::meanCost);
        if (looksAhead && roster_->marginIsStale(vehicle) && roster_->isUsed(vehicle) &&
            (!tolerance || roster_->hasDrifted(vehicle, *tolerance))) {
            roster_->setMargin(vehicle, marginOf(roundOf(vehicle)));
        }
    }
    rosterPrice_ = roster_->price();
}

void DayPlan::tellRoster(int index, int firstMoved, bool changesHands) {
    trips_[index].sumTimes(firstMoved,
                           trips_[index].problem->roads()->timed() ? knownWays_ : std::span<WorkingTrip::KnownWay>());
    roster_->update(index, trips_[index], changesHands);
    rosterPrice_ = roster_->price();
}

} // namespace scarp
