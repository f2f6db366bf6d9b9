#pragma once

#include "ui/drawing/wording.h"

namespace scarp {

/// "Trip 2: Riverside", or just "Trip 2" if the planner has not named it.
[[nodiscard]] inline QString withOwnName(const QString& numbered, const std::string& name) {
    return name.empty() ? numbered : Wording::tr("%1: %2").arg(numbered, Wording::text(name));
}

/// The same for a trip. Without a working day no list shows vehicles, so the trip's is named too.
[[nodiscard]] inline QString withTripName(const QString& numbered, const Instance& instance, const Plan& plan,
                                          int trip) {
    const std::string& own = plan.trip(trip).name;
    const std::string vehicle = instance.problem().day() ? std::string() : plan.roundOf(trip).name;
    return withOwnName(numbered, own.empty() || vehicle.empty() ? own + vehicle : own + ", " + vehicle);
}

} // namespace scarp
