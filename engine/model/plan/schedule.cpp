#include "engine/model/plan/schedule.h"

namespace scarp {
namespace {

void appendTimes(const Problem& problem, const Round& round, std::span<const Leg> legs, std::vector<TripTimes>& all) {
    const DayRules& rules = *problem.day();
    const std::vector<double> ends = taskEnds(problem, round.trips);
    std::optional<Break> due = breakOf(problem, round.trips);
    double clock = 0;
    int done = 0;
    for (int index = 0; index < sizeOf(round.trips); ++index) {
        const Leg& leg = legs[index];
        TripTimes& times = all.emplace_back(TripTimes{clock});
        for (int position = 0; position < round.trips[index].size(); ++position) {
            times.taskEnds.push_back(rules.clockAfter(ends[done + position]));
        }
        if (due && due->tasksDone <= done + round.trips[index].size()) {
            times.rest = {due->tasksDone - done, due->start, due->start + rules.breakSeconds};
            clock += rules.breakSeconds;
            due.reset();
        }
        done += round.trips[index].size();
        times.end = clock += leg.seconds;
        times.unloadEnd = clock - (leg.endsDay ? problem.secondsFromSite(leg.unloadsAt, problem.depot()) : 0);
        times.unloadStart = times.unloadEnd - rules.sites[leg.unloadsAt].seconds;
    }
}

} // namespace

std::vector<TripTimes> scheduleOf(const Problem& problem, const Plan& plan, std::span<const Leg> legs) {
    std::vector<TripTimes> all;
    for (int round = 0; problem.day() && round < plan.roundCount(); ++round) {
        appendTimes(problem.ofType(plan.rounds[round].type), plan.rounds[round], legs.subspan(all.size()), all);
    }
    return all;
}

} // namespace scarp
