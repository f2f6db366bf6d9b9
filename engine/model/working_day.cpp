#include "engine/model/working_day.h"

#include "engine/support/limits.h"
#include "engine/support/range_check.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

void appendLegs(const Problem& problem, Day day, std::vector<Leg>& legs) {
    const Problem::DayRules& rules = *problem.day();
    SiteIndex from = kDepotSite;
    for (std::size_t index = 0; index < day.size(); ++index) {
        const Trip& trip = day[index];
        const bool last = index + 1 == day.size();
        const SiteIndex site = problem.bestSite(trip.back(), last ? problem.depot() : day[index + 1].front());
        Cost cost = problem.fromSite(from, trip.front()) + problem.toSite(trip.back(), site);
        cost += last ? problem.fromSite(site, problem.depot()) : 0;
        double dwell = 0;
        for (std::size_t position = 0; position < trip.size(); ++position) {
            cost += problem.serviceCost(trip[position]);
            cost += position > 0 ? problem.travel(trip[position - 1], trip[position]) : 0;
            dwell += problem.dwell(trip[position]);
        }
        const double seconds = rules.pace * static_cast<double>(cost) + dwell + rules.sites[site].seconds;
        legs.push_back({from, site, last, cost + rules.sites[site].cost, seconds});
        from = site;
    }
}

} // namespace

std::vector<Day> daysOf(const Plan& plan) {
    std::vector<Day> days;
    for (auto first = plan.begin(); first != plan.end();) {
        const auto end =
            std::find_if(first, plan.end(), [&](const Trip& trip) { return trip.vehicle != first->vehicle; });
        days.emplace_back(std::exchange(first, end), end);
    }
    return days;
}

void numberVehicles(Plan& plan) {
    std::ranges::stable_sort(plan, {}, &Trip::vehicle);
    int number = -1;
    std::optional<int> previous;
    for (Trip& trip : plan) {
        number += std::exchange(previous, trip.vehicle) != trip.vehicle ? 1 : 0;
        trip.vehicle = number;
    }
}

std::vector<Leg> legsOf(const Problem& problem, const Plan& plan) {
    std::vector<Leg> legs;
    legs.reserve(plan.size());
    if (!problem.day()) {
        std::ranges::transform(plan, std::back_inserter(legs),
                               [&](const Trip& trip) { return Leg{.cost = tripCost(problem, trip)}; });
        return legs;
    }
    for (const Day day : daysOf(plan)) {
        appendLegs(problem, day, legs);
    }
    return legs;
}

double daySeconds(const Problem& problem, Day day) {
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
        seconds += rules.pace * problem.serviceCost(arc) + problem.dwell(arc);
    }
    seconds +=
        std::ceil(load / problem.loadLimit()) * std::ranges::min(rules.sites, {}, &Problem::Site::seconds).seconds;
    return std::max(1, static_cast<int>(std::ceil(seconds / rules.shiftLimit())));
}

void fillShifts(const Problem& problem, Plan& plan) {
    int vehicle = 0;
    for (auto first = plan.begin(), trip = first; trip != plan.end(); ++trip) {
        if (trip != first && daySeconds(problem, {first, trip + 1}) > problem.day()->shiftLimit()) {
            first = trip;
            ++vehicle;
        }
        trip->vehicle = vehicle;
    }
}

void validateDay(const WorkingDay& day, const std::string& source) {
    const auto require = [&](const char* option, double value, double low, double high) {
        requireRange(option, value, low, high, source);
    };
    if (sizeOf(day.sites) > limits::kUnloadingSites) {
        throw InputError(Phrase::tr("there are more unloading sites than the limit of %1").arg(limits::kUnloadingSites),
                         source);
    }
    for (const UnloadingSite& site : day.sites) {
        require("--unload-time", site.seconds.value_or(0), 0, limits::kSeconds);
    }
    require("--unload-time", day.unloadSeconds.value_or(0), 0, limits::kSeconds);
    require("--shift", day.shift.value_or(1), 1, limits::kSeconds);
    require("--vehicles", day.vehicles.value_or(1), 1, limits::kTasks);
    require("--seconds-per-unit", day.secondsPerUnit, 0, 1e6);
    require("--serve-speed", day.serveSpeed, 0.1, 200);
    require("--travel-speed", day.travelSpeed, 0.1, 200);
}

Overlap overlapOf(const Problem& problem, const Plan& plan) {
    std::vector<int> lastVehicle;
    Overlap overlap;
    for (const Trip& trip : plan) {
        for (const Arc arc : trip) {
            for (const int junction : problem.task(taskOf(arc)).junctions) {
                lastVehicle.resize(std::max(sizeOf(lastVehicle), junction + 1), -1);
                const int before = std::exchange(lastVehicle[junction], trip.vehicle);
                overlap.junctions += before < 0 ? 1 : 0;
                overlap.sharedVisits += before >= 0 && before != trip.vehicle ? 1 : 0;
            }
        }
    }
    return overlap;
}

} // namespace scarp
