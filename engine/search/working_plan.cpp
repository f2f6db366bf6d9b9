#include "engine/search/working_plan.h"

namespace scarp {

WorkingPlan::WorkingPlan(const Scorer& scorer, const Plan& plan, Tally background)
    : scorer_(scorer), places_(scorer.problem().taskCount()), background_(std::move(background)), tally_(background_) {
    keepEmptyTrip();
    for (const Trip& trip : plan) {
        assign(emptyTrip_, trip);
    }
}

Plan WorkingPlan::toPlan() const {
    Plan plan;
    plan.reserve(trips_.size());
    for (const WorkingTrip& trip : trips_) {
        if (trip.size() > 0) {
            Trip& arcs = plan.emplace_back(trip.size());
            for (int position = 1; position <= trip.size(); ++position) {
                arcs[position - 1] = trip.arc(position);
            }
        }
    }
    return plan;
}

void WorkingPlan::recount() {
    tally_ = background_;
    for (const WorkingTrip& trip : trips_) {
        tally_.add(trip.score);
    }
}

void WorkingPlan::insert(int trip, int position, Arc arc) {
    WorkingTrip& changed = edit(trip);
    WorkingTrip::Stop& before = changed.stops[position];
    const Distance in = problem().travelInto(before.arc, arc);
    const Distance out = problem().travel(arc, changed.arc(position + 1));
    scorer_.extend(changed.totals, arc, in + out - std::exchange(before.gap, in));
    changed.stops.insert(changed.stops.begin() + position + 1, {arc, out});
    rescore(trip, position + 1);
}

void WorkingPlan::erase(int trip, int first, int last) {
    WorkingTrip& changed = edit(trip);
    Totals gone;
    for (int position = first; position <= last; ++position) {
        scorer_.extend(gone, changed.arc(position), changed.stops[position].gap);
        places_[taskOf(changed.arc(position))].trip = -1;
    }
    WorkingTrip::Stop& before = changed.stops[first - 1];
    const Distance bridge = problem().travel(before.arc, changed.arc(last + 1));
    Totals& totals = changed.totals;
    totals = {totals.cost - gone.cost + bridge - std::exchange(before.gap, bridge), totals.load - gone.load,
              totals.variance - gone.variance, totals.tasks - gone.tasks};
    changed.stops.erase(changed.stops.begin() + first, changed.stops.begin() + last + 1);
    rescore(trip, first);
}

void WorkingPlan::assign(int trip, std::span<const Arc> arcs) {
    WorkingTrip& changed = edit(trip);
    const Problem& roads = problem();
    changed.stops.resize(arcs.size() + 2);
    Totals totals;
    Arc at = roads.depot();
    for (const Arc arc : arcs) {
        const Distance gap = roads.travel(at, arc);
        changed.stops[totals.tasks] = {at, gap};
        scorer_.extend(totals, arc, gap);
        at = arc;
    }
    changed.stops[totals.tasks] = {at, roads.travel(at, roads.depot())};
    changed.stops.back() = {roads.depot(), 0};
    totals.cost += changed.stops[totals.tasks].gap;
    changed.totals = totals;
    rescore(trip, 1);
}

void WorkingPlan::beginTrial() {
    inTrial_ = true;
    savedTally_ = tally_;
}

void WorkingPlan::commit() {
    for (const int index : onTrial_) {
        saved_[index].valid = false;
    }
    onTrial_.clear();
    inTrial_ = false;
}

void WorkingPlan::rollBack() {
    for (const int index : onTrial_) {
        WorkingTrip& trip = trips_[index];
        trip.stops.swap(saved_[index].stops);
        trip.totals = saved_[index].totals;
        trip.score = saved_[index].score;
        trip.prefixes.clear();
        recordPlaces(index, 1);
    }
    tally_ = savedTally_;
    commit();
    keepEmptyTrip();
}

WorkingTrip& WorkingPlan::edit(int index) {
    WorkingTrip& trip = trips_[index];
    if (Saved& saved = saved_[index]; inTrial_ && !saved.valid) {
        saved.stops = trip.stops;
        saved.totals = trip.totals;
        saved.score = trip.score;
        saved.valid = true;
        onTrial_.push_back(index);
    }
    trip.prefixes.clear();
    return trip;
}

void WorkingPlan::rescore(int index, int firstMoved) {
    WorkingTrip& trip = trips_[index];
    recordPlaces(index, firstMoved);
    tally_.remove(trip.score);
    trip.score = scorer_.score(trip.totals, [&, at = trip.size()]() mutable { return trip.arc(at--); });
    tally_.add(trip.score);
    if (index == emptyTrip_) {
        keepEmptyTrip();
    }
}

void WorkingPlan::recordPlaces(int index, int first) {
    const WorkingTrip& trip = trips_[index];
    for (int position = first, last = trip.size(); position <= last; ++position) {
        places_[taskOf(trip.arc(position))] = {index, position};
    }
}

void WorkingPlan::keepEmptyTrip() {
    if (emptyTrip_ < tripCount() && trips_[emptyTrip_].size() == 0) {
        return;
    }
    emptyTrip_ = static_cast<int>(std::ranges::find(trips_, 0, &WorkingTrip::size) - trips_.begin());
    if (emptyTrip_ == tripCount()) {
        trips_.emplace_back().stops.assign(2, {problem().depot(), 0});
        saved_.emplace_back();
    }
}

void WorkingPlan::sumPrefixes(WorkingTrip& trip) const {
    const Problem& roads = problem();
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
        sum.variance += scorer_.variance(arc);
        trip.prefixes[position] = sum;
    }
}

} // namespace scarp
