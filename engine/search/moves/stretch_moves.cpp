#include "engine/search/moves/stretch_moves.h"

namespace scarp {
namespace {

constexpr int kNearGaps = 16;
constexpr int kLongestExchange = 60;
constexpr double kDepotGapChance = 0.05;
constexpr double kTwoOptChance = 0.4;

moves::Stretch between(moves::Gap one, moves::Gap other, bool reversed) {
    return {one.trip, std::min(one.position, other.position) + 1, std::max(one.position, other.position), reversed};
}

} // namespace

inline StretchMoves::Gap StretchMoves::gapBeside(TaskIndex task) {
    const auto [trip, position] = plan_.placeOf(task);
    return {trip, position - random_.below(2)};
}

inline StretchMoves::Gap StretchMoves::gapNear(Gap gap) {
    const WorkingTrip& trip = plan_.trip(gap.trip);
    const int end = std::clamp(gap.position + random_.below(2), 1, trip.size());
    const std::vector<TaskIndex>& near = plan_.problem().task(taskOf(trip.arc(end))).near;
    if (near.empty()) {
        return gap;
    }
    const int reach = 1 + random_.below(std::min(kNearGaps, sizeOf(near)));
    const TaskIndex other = near[random_.below(reach)];
    // One day of a week lacks most tasks.
    return plan_.placeOf(other).trip < 0 ? gap : gapBeside(other);
}

bool StretchMoves::tryStep(TaskIndex seed, double threshold) {
    const Gap one = gapBeside(seed);
    Gap other = gapNear(one);
    if (random_.chance(kDepotGapChance)) {
        other.trip = random_.chance(0.5) ? other.trip : random_.below(plan_.tripCount());
        other.position = random_.below(2) * plan_.trip(other.trip).size();
        return tryTwoGaps(one, other, threshold);
    }
    return random_.chance(kTwoOptChance) ? tryTwoGaps(one, other, threshold) : tryStretch(one, other, threshold);
}

bool StretchMoves::tryTwoGaps(Gap one, Gap other, double threshold) {
    if (one.trip != other.trip) {
        return moves::exchangeTails(mover_, threshold, one, other) || moves::joinHeads(mover_, threshold, one, other);
    }
    const moves::Stretch stretch = between(one, other, true);
    return one.position != other.position && moves::reverse(mover_, threshold, one.trip, stretch.first, stretch.last);
}

bool StretchMoves::tryStretch(Gap one, Gap other, double threshold) {
    if (one.trip == other.trip) {
        if (one.position == other.position) {
            return false;
        }
        // The stretch between two near gaps is almost a loop, which can be cut out and driven from another gap.
        const Gap target = gapNear(random_.chance(0.5) ? one : other);
        return moves::relocate(mover_, threshold, between(one, other, false), target) ||
               moves::relocate(mover_, threshold, between(one, other, true), target);
    }
    // Where the two trips meet a second time, they can swap what they do between the meetings.
    const int reach = 1 + random_.below(1 + random_.below(std::min(plan_.trip(one.trip).size(), kLongestExchange)));
    const Gap oneEnd{one.trip,
                     std::clamp(one.position + (random_.chance(0.5) ? reach : -reach), 0, plan_.trip(one.trip).size())};
    if (oneEnd.position == one.position) {
        return false;
    }
    const Gap otherEnd = gapNear(oneEnd);
    if (otherEnd.trip != other.trip || otherEnd.position == other.position) {
        return moves::relocate(mover_, threshold, between(one, oneEnd, false), other) ||
               moves::relocate(mover_, threshold, between(one, oneEnd, true), other);
    }
    const bool opposed = (oneEnd.position > one.position) != (otherEnd.position > other.position);
    return moves::exchange(mover_, threshold, between(one, oneEnd, opposed), between(other, otherEnd, opposed));
}

} // namespace scarp
