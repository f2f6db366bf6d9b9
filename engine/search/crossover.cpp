#include "engine/search/crossover.h"

#include "engine/search/trip_groups.h"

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

Plan tripCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random) {
    const int count = random.between(1, std::max(1, std::min(sizeOf(host), sizeOf(donor)) / 2));
    Plan child;
    std::vector<bool> donated(problem.taskCount());
    for (const int trip : TripGrouper(problem, donor).takeGroup(count, problem.taskCount(), random)) {
        child.push_back(donor[trip]);
        for (const Arc arc : donor[trip]) {
            donated[taskOf(arc)] = true;
        }
    }
    Plan remains = host;
    for (Trip& trip : remains) {
        std::erase_if(trip, [&](Arc arc) { return donated[taskOf(arc)]; });
    }
    std::ranges::stable_sort(remains, {}, [&](const Trip& trip) { return tripLoad(problem, trip); });
    child.insert(child.end(), remains.begin() + count, remains.end());
    std::erase(child, Trip());
    return child;
}

} // namespace scarp
