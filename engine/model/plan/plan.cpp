#include "engine/model/plan/plan.h"

#include <cassert>
#include <map>
#include <numeric>
#include <utility>

namespace scarp {

namespace {

template <class Listed, class Rounds> std::vector<std::reference_wrapper<Listed>> tripsOf(Rounds& rounds) {
    std::vector<std::reference_wrapper<Listed>> trips;
    trips.reserve(rounds.size());
    for (auto& round : rounds) {
        trips.insert(trips.end(), round.trips.begin(), round.trips.end());
    }
    return trips;
}

} // namespace

Plan Plan::ofSingleTrips(std::vector<Trip> trips) {
    Plan plan{std::vector<Round>(trips.size())};
    for (std::size_t index = 0; index < trips.size(); ++index) {
        plan.rounds[index].trips.push_back(std::move(trips[index]));
    }
    return plan;
}

int Plan::tripCount() const {
    return std::accumulate(rounds.begin(), rounds.end(), 0,
                           [](int sum, const Round& round) { return sum + sizeOf(round.trips); });
}

int Plan::vehicleCount() const {
    std::map<int, int> ofDay;
    int most = 0;
    for (const Round& round : rounds) {
        most = std::max(most, ++ofDay[round.day]);
    }
    return most;
}

int Plan::vehicleNumber(int round) const {
    return 1 + static_cast<int>(std::ranges::count(std::span(rounds).first(round), rounds[round].day, &Round::day));
}

Plan Plan::onDay(int day) const {
    Plan own;
    std::ranges::copy_if(rounds, std::back_inserter(own.rounds),
                         [day](const Round& round) { return round.day == day; });
    return own;
}
std::vector<Plan> Plan::days() const {
    std::vector<Plan> all;
    for (const Round& round : rounds) {
        (all.empty() || all.back().rounds.back().day != round.day ? all.emplace_back() : all.back())
            .rounds.push_back(round);
    }
    return all;
}

bool Plan::hasLocks() const {
    return std::ranges::any_of(rounds,
                               [](const Round& round) { return std::ranges::any_of(round.trips, &Trip::locked); });
}

Plan::Place Plan::placeOf(int trip) const {
    assert(trip >= 0 && trip < tripCount());
    Place place{0, trip};
    while (place.position >= sizeOf(rounds[place.round].trips)) {
        place.position -= sizeOf(rounds[place.round++].trips);
    }
    return place;
}

const Trip& Plan::trip(int trip) const {
    const Place place = placeOf(trip);
    return rounds[place.round].trips[place.position];
}

Trip& Plan::trip(int trip) {
    const Place place = placeOf(trip);
    return rounds[place.round].trips[place.position];
}

std::vector<std::reference_wrapper<const Trip>> Plan::trips() const {
    return tripsOf<const Trip>(rounds);
}

std::vector<std::reference_wrapper<Trip>> Plan::trips() {
    return tripsOf<Trip>(rounds);
}

void Plan::dropEmpty() {
    for (Round& round : rounds) {
        std::erase_if(round.trips, [](const Trip& trip) { return trip.empty(); });
    }
    std::erase_if(rounds, [](const Round& round) { return round.trips.empty(); });
}

Plan renumbered(Plan plan, std::span<const TaskIndex> tasks) {
    for (Trip& trip : plan.trips()) {
        std::ranges::transform(trip.arcs, trip.arcs.begin(),
                               [&](Arc arc) { return forwardArc(tasks[taskOf(arc)]) + arc % 2; });
    }
    return plan;
}

Plan dayByDay(const Plan& plan, const std::function<Plan(Plan)>& change) {
    Plan changed;
    for (Plan& day : plan.days()) {
        const int number = day.rounds.front().day;
        for (Round& round : change(std::move(day)).rounds) {
            changed.rounds.emplace_back(std::move(round)).day = number;
        }
    }
    return changed;
}

void settleRounds(const Problem& problem, Plan& plan) {
    plan.dropEmpty();
    if (problem.day() || plan.tripCount() == plan.roundCount()) {
        return;
    }
    for (Round& round : std::exchange(plan.rounds, {})) {
        for (Trip& trip : round.trips) {
            plan.rounds.push_back(round.with({std::move(trip)}));
        }
    }
}

double tripLoad(const Problem& problem, const Trip& trip) {
    double load = 0;
    for (const Arc arc : trip.arcs) {
        load += problem.demand(arc);
    }
    return load;
}

Cost tripCost(const Problem& problem, const Trip& trip) {
    Cost cost = problem.unloadCost();
    Arc at = problem.depot();
    for (const Arc arc : trip.arcs) {
        cost += problem.travel(at, arc) + problem.serviceCost(arc);
        at = arc;
    }
    return cost + problem.travel(at, problem.depot());
}

std::vector<Distance> tripDetours(const Problem& problem, const Trip& trip) {
    std::vector<Distance> detours(trip.size());
    for (int position = 1; position < trip.size(); ++position) {
        detours[position] = problem.detour(trip.arcs[position - 1], trip.arcs[position]);
    }
    return detours;
}

void reverseTrip(Trip& trip) {
    std::ranges::reverse(trip.arcs);
    std::ranges::transform(trip.arcs, trip.arcs.begin(), reverseOf);
}

std::vector<Arc> giantTour(const Round& round) {
    std::vector<Arc> tour;
    for (const Trip& trip : round.trips) {
        tour.insert(tour.end(), trip.arcs.begin(), trip.arcs.end());
    }
    return tour;
}

std::vector<Arc> giantTour(const Plan& plan) {
    std::vector<Arc> tour;
    for (const Trip& trip : plan.trips()) {
        tour.insert(tour.end(), trip.arcs.begin(), trip.arcs.end());
    }
    return tour;
}

} // namespace scarp
