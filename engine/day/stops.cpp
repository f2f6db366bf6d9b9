#include "engine/day/stops.h"

namespace scarp {
namespace {

/// A crew rests after the last task that it finishes before its break is due.
void placeBreak(const DayRules& rules, std::vector<Stop>& stops) {
    const auto isBefore = [&](const Stop& stop) { return rules.clockAfter(stop.done.seconds) == stop.done.seconds; };
    if (!isBefore(stops.back())) {
        const auto last = std::find_if(stops.rbegin(), stops.rend() - 1, [&](const Stop& stop) {
            return stop.kind == Stop::Kind::task && isBefore(stop);
        });
        const int tasksDone = last->kind == Stop::Kind::task ? last->position + 1 : 0;
        stops.insert(last.base(), {Stop::Kind::rest, 0, last->trip, tasksDone, last->done, rules.breakSeconds});
    }
}

} // namespace

StopList stopsOf(const Problem& problem, const Round& round, StopList::Detours detours, int firstTrip) {
    using enum Stop::Kind;
    const Problem& own = problem.ofType(round.type);
    SiteIndex site = own.vehicle().home;
    std::vector<Stop> stops{{start, site, firstTrip, 0, {own.vehicle().fixedCost}}};
    Arc at = own.depot();
    for (int number = 0; number < sizeOf(round.trips); ++number) {
        const std::vector<Arc>& arcs = round.trips[number].arcs;
        const auto add = [&](Stop::Kind kind, int index, int position, const Outlay& way, const Outlay& work) {
            stops.push_back({kind, index, firstTrip + number, position, stops.back().done + way + work, work.seconds});
        };
        for (int position = 0; position < sizeOf(arcs); at = arcs[position++]) {
            const Arc arc = arcs[position];
            add(task, arc, position, position == 0 ? own.wayFrom(site, arc) : own.between(at, arc), own.serving(arc));
            if (detours == StopList::Detours::with) {
                stops.back().detour = at == own.depot() ? Outlay() : own.link(at, arc) - own.between(at, arc);
                stops.back().further = own.furtherMove(arc).second;
            }
        }
        const bool isLast = number + 1 == sizeOf(round.trips);
        site = own.bestSite(at, isLast ? own.depot() : round.trips[number + 1].arcs.front());
        add(tip, site, sizeOf(arcs), own.wayTo(at, site), own.unloadingAt(site));
        if (isLast) {
            add(end, own.vehicle().end, sizeOf(arcs), own.wayFrom(site, own.depot()), {});
        }
    }
    if (own.day()) {
        placeBreak(*own.day(), stops);
    }
    return {round.type, std::move(stops)};
}

std::vector<StopList> stopsOf(const Problem& problem, const Plan& plan, StopList::Detours detours) {
    std::vector<StopList> rounds;
    rounds.reserve(plan.rounds.size());
    for (const Round& round : plan.rounds) {
        rounds.push_back(stopsOf(problem, round, detours, rounds.empty() ? 0 : rounds.back().stops.back().trip + 1));
    }
    return rounds;
}

} // namespace scarp
