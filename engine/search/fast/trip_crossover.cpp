#include "engine/search/fast/trip_crossover.h"

#include "engine/search/fast/trip_groups.h"

#include <algorithm>
#include <numeric>

namespace scarp {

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
