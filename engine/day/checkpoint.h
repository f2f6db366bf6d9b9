#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// After the task at `position` in `trip`, the crew goes to unload if the load is above `level`.
///
/// Any other task has no level, but for a trip's last, whose level is 0. A day's last load is always tipped.
struct Checkpoint {
    int trip = 0;
    int position = 0;
    double level = 0;

    bool operator==(const Checkpoint&) const = default;
};

/// In driving order.
using Levels = std::vector<Checkpoint>;

[[nodiscard]] std::span<const Checkpoint> checkpointsOf(const Levels& levels, int trip);

/// Whether a vehicle that holds little carries on into its next trip here, in place of a planned unloading.
[[nodiscard]] inline bool endsTrip(const Plan& plan, const Checkpoint& checkpoint) {
    return checkpoint.position + 1 == plan.trip(checkpoint.trip).size();
}

/// The same levels for a plan that has the same rounds in another order.
[[nodiscard]] std::optional<Levels> carriedOver(std::optional<Levels> levels, const Plan& from, const Plan& to);

/// Whether a task follows this one in the same round.
[[nodiscard]] bool canHaveLevel(const Plan& plan, int trip, int position);

/// The tasks just before and after it.
[[nodiscard]] std::pair<Arc, Arc> arcsAround(const Plan& plan, int trip, int position);

} // namespace scarp
