#include "engine/search/state/day_plan.h"

#include <cassert>

namespace scarp {

DayPlan::DayPlan(const Scorer& scorer, const Plan& plan, Tally background, int fleet, const std::optional<Quota>& spare)
    : scorer_(scorer), places_(scorer.problem().taskCount()),
      taskCount_(problem().week() != nullptr ? sizeOf(giantTour(plan)) : sizeOf(places_)),
      background_(std::move(background)), tally_(background_), mixed_(problem().typeCount() > 1),
      tripsTakeVehicles_(!problem().day() && (mixed_ || Quota::binds(problem()) || problem().week() != nullptr)),
      spare_(spare ? *spare : Quota(problem(), plan)) {
    for (const Round& round : plan.rounds) {
        spare_.take(round.type, -1);
    }
    if (problem().day()) {
        hireVehicles(plan, std::max(1, fleet > 0 ? fleet : plan.roundCount()));
    } else if (problem().week() != nullptr) {
        spare_.limitTo(fleet);
    }
    keepEmptyTrip();
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (const Trip& trip : plan.rounds[round].trips) {
            if (roster_) {
                moveTrip(emptyTrip_,
                         round < roster_->fleet() ? Roster::Slot{round, tripCount()} : roster_->endOfShortestDay());
            } else {
                setType(trips_[emptyTrip_], plan.rounds[round].type);
            }
            trips_[emptyTrip_].locked = trip.locked;
            assign(emptyTrip_, trip.arcs);
        }
    }
}

Plan DayPlan::toPlan() const {
    Plan plan;
    plan.rounds.reserve(trips_.size());
    for (int vehicle = 0; roster_ && vehicle < roster_->fleet(); ++vehicle) {
        plan.rounds.push_back(roundOf(vehicle));
    }
    for (const WorkingTrip& trip : trips_) {
        if (!roster_ && trip.size() > 0) {
            plan.rounds.push_back({{trip.toTrip()}, trip.type});
        }
    }
    plan.dropEmpty();
    return plan;
}

void DayPlan::setPenalties(Penalties penalties) {
    penalties_ = penalties;
    if (roster_) {
        roster_->setPenalties(penalties);
        rosterPrice_ = roster_->price();
    }
}

void DayPlan::recount() {
    if (roster_) {
        roster_->recount();
        rosterPrice_ = roster_->price();
    }
    tally_ = background_;
    for (const WorkingTrip& trip : trips_) {
        tally_.add(trip.score);
    }
}

bool DayPlan::consistent() const {
    const auto near = [](double kept, double counted) {
        return std::abs(kept - counted) <= 1e-6 * (1 + std::abs(counted));
    };
    Tally counted = background_;
    for (int index = 0; index < tripCount(); ++index) {
        const WorkingTrip& trip = trips_[index];
        const Trip plain = trip.toTrip();
        const Totals totals = trip.scorer->totals(plain.arcs);
        counted.add(trip.scorer->score(plain));
        if (trip.size() > 0 &&
            (totals.cost != trip.totals.cost || !near(trip.totals.load, totals.load) ||
             (roster_ && !near(trip.ends.back(), summaryOf(*trip.problem, plain.arcs).time.duration)))) {
            return false;
        }
        for (int position = 1; position <= trip.size(); ++position) {
            if (const Place place = placeOf(taskOf(trip.arc(position)));
                place.trip != index || place.position != position) {
                return false;
            }
        }
    }
    return near(tally_.linear, counted.linear) && trips_[emptyTrip_].size() == 0;
}

void DayPlan::insert(int trip, int position, Arc arc) {
    assert(placeOf(taskOf(arc)).trip < 0 && position <= trips_[trip].size());
    WorkingTrip& changed = edit(trip);
    WorkingTrip::Stop& before = changed.stops[position];
    const Distance in = changed.problem->travelInto(before.arc, arc);
    const Distance out = changed.problem->travel(arc, changed.arc(position + 1));
    changed.scorer->extend(changed.totals, arc, in + out - std::exchange(before.gap, in));
    changed.stops.insert(changed.stops.begin() + position + 1, {arc, out});
    rescore(trip, position + 1);
}

void DayPlan::erase(int trip, int first, int last) {
    assert(first >= 1 && first <= last && last <= trips_[trip].size() && !trips_[trip].locked);
    WorkingTrip& changed = edit(trip);
    Totals gone;
    for (int position = first; position <= last; ++position) {
        changed.scorer->extend(gone, changed.arc(position), changed.stops[position].gap);
        places_[taskOf(changed.arc(position))].trip = -1;
        if (roster_) {
            roster_->release(taskOf(changed.arc(position)));
        }
    }
    WorkingTrip::Stop& before = changed.stops[first - 1];
    const Distance bridge = changed.problem->travel(before.arc, changed.arc(last + 1));
    Totals& totals = changed.totals;
    totals = {totals.cost - gone.cost + bridge - std::exchange(before.gap, bridge), totals.load - gone.load,
              totals.variance - gone.variance, totals.tasks - gone.tasks};
    changed.stops.erase(changed.stops.begin() + first, changed.stops.begin() + last + 1);
    rescore(trip, first);
}

void DayPlan::assign(int trip, std::span<const Arc> arcs) {
    WorkingTrip& changed = edit(trip);
    const Problem& roads = *changed.problem;
    changed.stops.resize(arcs.size() + 2);
    Totals totals;
    Arc at = roads.depot();
    for (const Arc arc : arcs) {
        const Distance gap = roads.travel(at, arc);
        changed.stops[totals.tasks] = {at, gap};
        changed.scorer->extend(totals, arc, gap);
        at = arc;
    }
    changed.stops[totals.tasks] = {at, roads.travel(at, roads.depot())};
    changed.stops.back() = {roads.depot(), 0};
    totals.cost += changed.stops[totals.tasks].gap;
    changed.totals = totals;
    rescore(trip, 1);
}

void DayPlan::beginTrial() {
    assert(!inTrial_);
    inTrial_ = true;
    savedTally_ = tally_;
}

void DayPlan::commit() {
    for (const int index : onTrial_) {
        saved_[index].valid = false;
    }
    onTrial_.clear();
    inTrial_ = false;
}

void DayPlan::rollBack() {
    for (const int index : onTrial_) {
        WorkingTrip& trip = trips_[index];
        trip.stops.swap(saved_[index].stops);
        trip.totals = saved_[index].totals;
        trip.score = saved_[index].score;
        if (tripsTakeVehicles_) {
            setType(trip, saved_[index].type);
            countVehicleOf(index);
        }
        trip.prefixes.clear();
        recordPlaces(index, 1);
        if (roster_) {
            tellRoster(index, 1);
        }
    }
    tally_ = savedTally_;
    commit();
    keepEmptyTrip();
}

WorkingTrip& DayPlan::edit(int index) {
    WorkingTrip& trip = trips_[index];
    if (Saved& saved = saved_[index]; inTrial_ && !saved.valid) {
        saved.stops = trip.stops;
        saved.totals = trip.totals;
        saved.score = trip.score;
        saved.type = trip.type;
        saved.valid = true;
        onTrial_.push_back(index);
    }
    trip.prefixes.clear();
    return trip;
}

void DayPlan::rescore(int index, int firstMoved) {
    WorkingTrip& trip = trips_[index];
    recordPlaces(index, firstMoved);
    setScore(index, trip.scorer->score(trip.totals, [&, at = trip.size()]() mutable { return trip.arc(at--); }));
    if (roster_) {
        tellRoster(index, firstMoved);
    }
    if (index == emptyTrip_) {
        keepEmptyTrip();
    }
}

void DayPlan::setScore(int index, const TripScore& score) {
    WorkingTrip& trip = trips_[index];
    tally_.remove(std::exchange(trip.score, score));
    // The search cannot mend a locked trip, so its overload must not count.
    trip.score.overload = trip.locked ? 0 : trip.score.overload;
    tally_.add(trip.score);
    if (tripsTakeVehicles_) {
        countVehicleOf(index);
    }
}

void DayPlan::recordPlaces(int index, int first) {
    const WorkingTrip& trip = trips_[index];
    for (int position = first, last = trip.size(); position <= last; ++position) {
        places_[taskOf(trip.arc(position))] = {index, position};
    }
}

void DayPlan::keepEmptyTrip() {
    if (emptyTrip_ < tripCount() && trips_[emptyTrip_].size() == 0) {
        return;
    }
    emptyTrip_ = static_cast<int>(std::ranges::find(trips_, 0, &WorkingTrip::size) - trips_.begin());
    if (emptyTrip_ == tripCount()) {
        trips_.emplace_back().stops.assign(2, {problem().depot(), 0});
        saved_.emplace_back();
        if (roster_) {
            roster_->addTrip();
        }
        countedAs_.push_back(-1);
        setType(trips_.back(), roster_ ? roster_->typeOf(roster_->vehicleOf(emptyTrip_)) : 0);
    }
}

void DayPlan::sumPrefixes(WorkingTrip& trip) {
    const Problem& roads = *trip.problem;
    const bool symmetric = roads.symmetric();
    trip.prefixes.resize(trip.stops.size());
    WorkingTrip::Prefix sum{};
    trip.prefixes[0] = sum;
    for (std::size_t position = 1; position < trip.stops.size(); ++position) {
        const auto [before, gap] = trip.stops[position - 1];
        const Arc arc = trip.stops[position].arc;
        sum.cost += gap + roads.serviceCost(arc);
        sum.reverseCost += (symmetric ? gap : roads.travel(reverseOf(arc), reverseOf(before))) + roads.serviceCost(arc);
        sum.load += roads.demand(arc);
        sum.variance += trip.scorer->variance(arc);
        trip.prefixes[position] = sum;
    }
}

} // namespace scarp
