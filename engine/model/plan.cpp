#include "engine/model/plan.h"

#include "engine/model/working_day.h"

namespace scarp {

double tripLoad(const Problem& problem, const Trip& trip) {
    double load = 0;
    for (const Arc arc : trip) {
        load += problem.demand(arc);
    }
    return load;
}

Cost tripCost(const Problem& problem, const Trip& trip) {
    Cost cost = problem.unloadCost();
    Arc at = problem.depot();
    for (const Arc arc : trip) {
        cost += problem.travel(at, arc) + problem.serviceCost(arc);
        at = arc;
    }
    return cost + problem.travel(at, problem.depot());
}

Cost planCost(const Problem& problem, const Plan& plan) {
    Cost cost = 0;
    for (const Leg& leg : legsOf(problem, plan)) {
        cost += leg.cost;
    }
    return cost;
}

std::vector<Distance> tripDetours(const Problem& problem, const Trip& trip) {
    std::vector<Distance> detours(trip.size());
    for (std::size_t position = 1; position < trip.size(); ++position) {
        detours[position] = problem.detour(trip[position - 1], trip[position]);
    }
    return detours;
}

void reverseTrip(Trip& trip) {
    std::ranges::reverse(trip);
    std::ranges::transform(trip, trip.begin(), reverseOf);
}

void dropEmptyTrips(Plan& plan) {
    std::erase_if(plan, [](const Trip& trip) { return trip.empty(); });
}

std::vector<Arc> giantTour(const Plan& plan) {
    std::vector<Arc> tour;
    for (const Trip& trip : plan) {
        tour.insert(tour.end(), trip.begin(), trip.end());
    }
    return tour;
}

} // namespace scarp
