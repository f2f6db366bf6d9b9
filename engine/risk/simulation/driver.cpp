#include "engine/risk/simulation/driver.h"

namespace scarp {

Driver::Driver(const Problem& fleet, const Plan& plan, const Levels& levels) {
    constexpr double kAlways = -1;
    double level = kAlways;
    for (const Trip& trip : plan.trips()) {
        const int index = sizeOf(trips_);
        const Problem& problem = problemOf(fleet, plan, index);
        trips_.push_back({&problem, trip.arcs, tripDetours(problem, trip)});
        if (level != kAlways) {
            trips_.back().detours.front() = problem.detour(trips_[index - 1].arcs.back(), trip.arcs.front());
        }
        int first = 0;
        for (const Checkpoint& checkpoint : checkpointsOf(levels, index)) {
            stretches_.push_back({index, first, checkpoint.position + 1, std::exchange(level, checkpoint.level)});
            first = checkpoint.position + 1;
        }
        if (first < trip.size()) {
            stretches_.push_back({index, first, trip.size(), std::exchange(level, kAlways)});
        }
    }
}

double Driver::secondsOf(const ExtraMove& move) const {
    const std::span<const Arc> arcs = trips_[move.trip].arcs;
    const Problem& problem = *trips_[move.trip].problem;
    switch (move.kind) {
    case ExtraMove::Kind::further: return problem.furtherMove(arcs[move.position]).seconds;
    case ExtraMove::Kind::skipped: return -problem.detourSeconds(trips_[move.trip - 1].arcs.back(), arcs.front());
    default: return problem.detourSeconds(arcs[move.position - 1], arcs[move.position]);
    }
}

} // namespace scarp
