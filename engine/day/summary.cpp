#include "engine/day/summary.h"

namespace scarp {

Summary summaryOf(const Problem& problem, std::span<const Arc> tasks) {
    Summary sum;
    for (const Arc arc : tasks) {
        const Summary task{problem.serviceCost(arc), problem.demand(arc), 1, arc, arc, timeOf(problem, arc)};
        sum = sum.tasks == 0 ? task : join(sum, problem.between(sum.last, arc), task);
    }
    return sum;
}

Summary summaryOf(const Problem& problem, std::span<const Trip> round) {
    RoundJoiner joiner(problem);
    for (const Trip& trip : round) {
        joiner.add(summaryOf(problem, trip.arcs));
    }
    return joiner.finished();
}

Cost planCost(const Problem& problem, const Plan& plan) {
    Cost cost = 0;
    for (const Round& round : plan.rounds) {
        const Problem& own = problem.ofType(round.type);
        // The paper's search asks for every child, and has no use for times.
        cost +=
            own.day() ? summaryOf(own, round.trips).cost : tripCost(own, round.trips.front()) + own.vehicle().fixedCost;
    }
    return cost;
}

} // namespace scarp
