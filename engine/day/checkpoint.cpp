#include "engine/day/checkpoint.h"

#include <algorithm>

namespace scarp {

std::span<const Checkpoint> checkpointsOf(const Levels& levels, int trip) {
    return {std::ranges::lower_bound(levels, trip, {}, &Checkpoint::trip),
            std::ranges::upper_bound(levels, trip, {}, &Checkpoint::trip)};
}

std::optional<Levels> carriedOver(std::optional<Levels> levels, const Plan& from, const Plan& to) {
    if (levels) {
        const auto trips = to.trips();
        for (Checkpoint& each : *levels) {
            const auto same =
                std::ranges::find(trips, from.trip(each.trip).arcs, [](const Trip& trip) { return trip.arcs; });
            each.trip = static_cast<int>(same - trips.begin());
        }
        std::ranges::stable_sort(*levels, {}, &Checkpoint::trip);
    }
    return levels;
}

bool canHaveLevel(const Plan& plan, int trip, int position) {
    return position + 1 < plan.trip(trip).size() || plan.placeOf(trip).position + 1 < sizeOf(plan.roundOf(trip).trips);
}

std::pair<Arc, Arc> arcsAround(const Plan& plan, int trip, int position) {
    const std::vector<Arc>& arcs = plan.trip(trip).arcs;
    return {arcs[position], position + 1 < sizeOf(arcs) ? arcs[position + 1] : plan.trip(trip + 1).arcs.front()};
}

} // namespace scarp
