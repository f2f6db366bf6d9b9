#include "engine/search/breed/crossover.h"

#include "engine/search/anneal/round_groups.h"

#include <numeric>

namespace scarp {

std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, int from, int to) {
    const int count = sizeOf(first);
    std::vector<Arc> child(count);
    std::vector<bool> taken(count);
    for (int position = from; position <= to; ++position) {
        child[position] = first[position];
        taken[taskOf(first[position])] = true;
    }
    for (int read = to + 1, write = to + 1; read <= to + count; ++read) {
        if (const Arc arc = second[read % count]; !taken[taskOf(arc)]) {
            child[write++ % count] = arc;
        }
    }
    return child;
}

std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, Random& random) {
    const int one = random.below(sizeOf(first));
    const int other = random.below(sizeOf(first));
    return orderCrossover(first, second, std::min(one, other), std::max(one, other));
}

Plan roundCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random) {
    const int count = random.between(1, std::max(1, std::min(host.roundCount(), donor.roundCount()) / 2));
    Plan child;
    std::vector<bool> donated(problem.taskCount());
    for (const int round : RoundGrouper(problem, donor).takeGroup(count, problem.taskCount(), random)) {
        for (const Arc arc : giantTour(child.rounds.emplace_back(donor.rounds[round]))) {
            donated[taskOf(arc)] = true;
        }
    }

    Plan remains = host;
    for (Trip& trip : remains.trips()) {
        std::erase_if(trip.arcs, [&](Arc arc) { return donated[taskOf(arc)]; });
    }
    std::ranges::stable_sort(remains.rounds, {}, [&](const Round& round) {
        return std::accumulate(round.trips.begin(), round.trips.end(), 0.0,
                               [&](double load, const Trip& trip) { return load + tripLoad(problem, trip); });
    });
    std::move(remains.rounds.begin() + count, remains.rounds.end(), std::back_inserter(child.rounds));
    child.dropEmpty();
    return child;
}

} // namespace scarp
