#include "engine/model/working_day.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace scarp {
namespace {

void appendLegs(const Problem& problem, std::span<const Trip> day, std::vector<Leg>& legs) {
    const Problem::DayRules& rules = *problem.day();
    SiteIndex from = kDepotSite;
    for (std::size_t index = 0; index < day.size(); ++index) {
        const std::vector<Arc>& trip = day[index].arcs;
        const bool last = index + 1 == day.size();
        const SiteIndex site = problem.bestSite(trip.back(), last ? problem.depot() : day[index + 1].arcs.front());
        Cost cost = problem.fromSite(from, trip.front()) + problem.toSite(trip.back(), site);
        cost += last ? problem.fromSite(site, problem.depot()) : 0;
        double dwell = 0;
        for (std::size_t position = 0; position < trip.size(); ++position) {
            cost += problem.serviceCost(trip[position]);
            cost += position > 0 ? problem.travel(trip[position - 1], trip[position]) : 0;
            dwell += problem.dwell(trip[position]);
        }
        const double seconds = rules.secondsOf(cost, dwell) + rules.sites[site].seconds;
        legs.push_back({from, site, last, cost + rules.sites[site].cost, seconds});
        from = site;
    }
}

} // namespace

std::vector<Leg> legsOf(const Problem& problem, const Plan& plan) {
    std::vector<Leg> legs;
    legs.reserve(plan.rounds.size());
    for (const Round& round : plan.rounds) {
        if (problem.day()) {
            appendLegs(problem, round.trips, legs);
        } else {
            assert(round.trips.size() == 1);
            legs.push_back({.cost = tripCost(problem, round.trips.front())});
        }
    }
    return legs;
}

double daySeconds(const Problem& problem, std::span<const Trip> day) {
    std::vector<Leg> legs;
    appendLegs(problem, day, legs);
    double seconds = 0;
    for (const Leg& leg : legs) {
        seconds += leg.seconds;
    }
    return seconds;
}

int fewestVehicles(const Problem& problem) {
    const Problem::DayRules& rules = *problem.day();
    double load = 0;
    double seconds = 0;
    for (Arc arc = 0; arc < problem.depot(); arc += 2) {
        load += problem.demand(arc);
        seconds += rules.secondsOf(problem.serviceCost(arc), problem.dwell(arc));
    }
    seconds +=
        std::ceil(load / problem.loadLimit()) * std::ranges::min(rules.sites, {}, &Problem::Site::seconds).seconds;
    return std::max(1, static_cast<int>(std::ceil(seconds / rules.shiftLimit())));
}

Plan fillShifts(const Problem& problem, std::vector<Trip> trips) {
    Plan plan{{Round()}};
    for (Trip& trip : trips) {
        std::vector<Trip>& day = plan.rounds.back().trips;
        day.push_back(trip);
        if (day.size() > 1 && daySeconds(problem, day) > problem.day()->shiftLimit()) {
            day.pop_back();
            plan.rounds.push_back({{std::move(trip)}});
        }
    }
    plan.dropEmpty();
    return plan;
}

Overlap overlapOf(const Problem& problem, const Plan& plan) {
    std::vector<int> lastRound;
    Overlap overlap;
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (const Arc arc : giantTour(plan.rounds[round])) {
            for (const int junction : problem.task(taskOf(arc)).junctions) {
                lastRound.resize(std::max(sizeOf(lastRound), junction + 1), -1);
                const int before = std::exchange(lastRound[junction], round);
                overlap.junctions += before < 0 ? 1 : 0;
                overlap.sharedVisits += before >= 0 && before != round ? 1 : 0;
            }
        }
    }
    return overlap;
}

} // namespace scarp
