#include "engine/risk/simulation/checkpoint.h"

#include <algorithm>

namespace scarp {

std::span<const Checkpoint> checkpointsOf(const Levels& levels, int trip) {
    return {std::ranges::lower_bound(levels, trip, {}, &Checkpoint::trip),
            std::ranges::upper_bound(levels, trip, {}, &Checkpoint::trip)};
}

bool canHaveLevel(const Plan& plan, int trip, int position) {
    return position + 1 < plan.trip(trip).size() || plan.placeOf(trip).position + 1 < sizeOf(plan.roundOf(trip).trips);
}

std::pair<Arc, Arc> arcsAround(const Plan& plan, int trip, int position) {
    const std::vector<Arc>& arcs = plan.trip(trip).arcs;
    return {arcs[position], position + 1 < sizeOf(arcs) ? arcs[position + 1] : plan.trip(trip + 1).arcs.front()};
}

} // namespace scarp
