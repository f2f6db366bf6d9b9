#include "engine/model/plan/working_day.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace scarp {
namespace {

void appendLegs(const Problem& problem, std::span<const Trip> day, int type, std::vector<Leg>& legs) {
    const DayRules& rules = *problem.day();
    const Problem::Vehicle& vehicle = problem.vehicle();
    SiteIndex from = kDepotSite;
    for (std::size_t index = 0; index < day.size(); ++index) {
        const std::vector<Arc>& trip = day[index].arcs;
        const bool last = index + 1 == day.size();
        const SiteIndex site = problem.bestSite(trip.back(), last ? problem.depot() : day[index + 1].arcs.front());
        Cost cost =
            Cost{problem.fromSite(from, trip.front())} + problem.toSite(trip.back(), site) + rules.sites[site].cost;
        double seconds = problem.secondsFromSite(from, trip.front()) + problem.secondsToSite(trip.back(), site) +
                         rules.sites[site].seconds;
        cost += (last ? problem.fromSite(site, problem.depot()) : 0) + (index == 0 ? vehicle.fixedCost : 0);
        seconds += last ? problem.secondsFromSite(site, problem.depot()) : 0;
        for (std::size_t position = 0; position < trip.size(); ++position) {
            cost += problem.serviceCost(trip[position]);
            seconds += problem.task(taskOf(trip[position])).seconds;
            if (position > 0) {
                cost += problem.travel(trip[position - 1], trip[position]);
                seconds += problem.travelSeconds(trip[position - 1], trip[position]);
            }
        }
        legs.push_back({index == 0 ? vehicle.home : from, site, last, cost, seconds, type, vehicle.end});
        from = site;
    }
}

} // namespace

std::vector<Leg> legsOf(const Problem& problem, const Plan& plan) {
    std::vector<Leg> legs;
    legs.reserve(plan.rounds.size());
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        if (problem.day()) {
            appendLegs(own, round.trips, round.type, legs);
        } else {
            assert(round.trips.size() == 1);
            const Problem::Vehicle& vehicle = own.vehicle();
            legs.push_back({vehicle.home, vehicle.home, true, tripCost(own, round.trips.front()) + vehicle.fixedCost, 0,
                            round.type, vehicle.home});
        }
    }
    return legs;
}

double daySeconds(const Problem& problem, std::span<const Trip> day) {
    std::vector<Leg> legs;
    appendLegs(problem, day, 0, legs);
    double seconds = 0;
    for (const Leg& leg : legs) {
        seconds += leg.seconds;
    }
    return seconds;
}

std::vector<double> taskEnds(const Problem& problem, std::span<const Trip> day) {
    std::vector<double> ends;
    double seconds = 0;
    Arc at = problem.depot();
    for (const Trip& trip : day) {
        for (const Arc& arc : trip.arcs) {
            seconds += &arc == &trip.arcs.front() ? problem.linkSeconds(at, arc) : problem.travelSeconds(at, arc);
            ends.push_back(seconds += problem.task(taskOf(arc)).seconds);
            at = arc;
        }
    }
    return ends;
}

double tardinessOf(const Problem& problem, std::span<const Trip> day) {
    if (!problem.day()->hasDeadlines()) {
        return 0;
    }
    const std::vector<double> ends = taskEnds(problem, day);
    double tardiness = 0;
    auto end = ends.begin();
    for (const Trip& trip : day) {
        for (const Arc arc : trip.arcs) {
            tardiness += std::max(0.0, *end++ - problem.day()->workLimitOf(problem.task(taskOf(arc)).priority));
        }
    }
    return tardiness;
}

std::optional<Break> breakOf(const Problem& problem, std::span<const Trip> day) {
    const DayRules& rules = *problem.day();
    const auto isBefore = [&](double work) { return rules.clockAfter(work) == work; };
    if (isBefore(daySeconds(problem, day))) {
        return std::nullopt;
    }
    const std::vector<double> ends = taskEnds(problem, day);
    const auto done = static_cast<int>(std::ranges::count_if(ends, isBefore));
    return Break{done, done > 0 ? ends[done - 1] : 0};
}

int fewestVehicles(const Problem& problem) {
    double load = 0;
    double seconds = 0;
    for (Arc arc = 0; arc < problem.depot(); arc += 2) {
        load += problem.demand(arc);
        seconds += problem.task(taskOf(arc)).seconds;
    }
    double capacity = 0;
    double shift = 0;
    for (int type = 0; type < problem.typeCount(); ++type) {
        capacity = std::max(capacity, problem.ofType(type).loadLimit());
        shift = std::max(shift, problem.ofType(type).day()->shiftLimit());
    }
    seconds +=
        std::ceil(load / capacity) * std::ranges::min(problem.day()->sites, {}, &DayRules::Site::seconds).seconds;
    return std::max(1, static_cast<int>(std::ceil(seconds / shift)));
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

} // namespace scarp
