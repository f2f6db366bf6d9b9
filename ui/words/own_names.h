#pragma once

#include "ui/words/wording.h"

namespace scarp {

/// "Trip 2: Riverside", or just "Trip 2" if the planner has not named it.
[[nodiscard]] inline QString withOwnName(const QString& numbered, const std::string& name) {
    return name.empty() ? numbered : Wording::tr("%1: %2").arg(numbered, Wording::text(name));
}

[[nodiscard]] inline QString withTypeName(const QString& named, const PreparedScenario& prepared, const Round& round) {
    const QString dated = prepared.fleet().week ? Wording::weekday(round.day) + " · " + named : named;
    return prepared.fleet().types.size() == 1
               ? dated
               : Wording::tr("%1 (%2)").arg(dated, Wording::text(prepared.vehicleOf(round).name));
}

/// "Tue · Vehicle 2: Ann (narrow)", with the day only in a week, and the type only where there are several.
[[nodiscard]] inline QString withVehicleName(const QString& numbered, const PreparedScenario& prepared,
                                             const Round& round) {
    return withTypeName(withOwnName(numbered, round.name), prepared, round);
}
/// The same for a trip. Without a working day no list shows vehicles, so the trip's is named too.
[[nodiscard]] inline QString withTripName(const QString& numbered, const PreparedScenario& prepared, const Plan& plan,
                                          int trip) {
    const std::string& own = plan.trip(trip).name;
    const std::string vehicle = prepared.problem().day() ? std::string() : plan.roundOf(trip).name;
    const std::string name = own.empty() || vehicle.empty() ? own + vehicle : own + ", " + vehicle;
    return prepared.problem().day() ? withOwnName(numbered, name)
                                    : withTypeName(withOwnName(numbered, name), prepared, plan.roundOf(trip));
}

} // namespace scarp
