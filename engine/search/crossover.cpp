#include "engine/search/crossover.h"

#include "engine/search/trip_groups.h"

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

Plan tripCrossover(const Problem& problem, const Plan& host, const Plan& donor, Random& random) {
    const std::vector<Day> offered = unitsOf(problem, donor);
    const int count = random.between(1, std::max(1, std::min(sizeOf(unitsOf(problem, host)), sizeOf(offered)) / 2));
    Plan child;
    std::vector<bool> donated(problem.taskCount());
    const Plan areas = joined(offered);
    for (const int unit : TripGrouper(problem, areas).takeGroup(count, problem.taskCount(), random)) {
        appendUnit(problem, offered[unit], child);
        for (const Arc arc : areas[unit]) {
            donated[taskOf(arc)] = true;
        }
    }

    Plan remains = host;
    for (Trip& trip : remains) {
        std::erase_if(trip, [&](Arc arc) { return donated[taskOf(arc)]; });
    }
    std::vector<Day> kept = unitsOf(problem, remains);
    std::ranges::stable_sort(kept, {}, [&](Day unit) {
        return std::accumulate(unit.begin(), unit.end(), 0.0,
                               [&](double load, const Trip& trip) { return load + tripLoad(problem, trip); });
    });
    std::for_each(kept.begin() + count, kept.end(), [&](Day unit) { appendUnit(problem, unit, child); });
    return child;
}

} // namespace scarp
