#pragma once

#include "ui/drawing/wording.h"

namespace scarp {

/// "Trip 2: Riverside", or just "Trip 2" if the planner has not named it.
[[nodiscard]] inline QString withOwnName(const QString& numbered, const std::string& name) {
    return name.empty() ? numbered : Wording::tr("%1: %2").arg(numbered, Wording::text(name));
}

/// "Vehicle 2: Ann (narrow)", with the type only where there are several.
[[nodiscard]] inline QString withVehicleName(const QString& numbered, const Instance& instance, const Round& round) {
    const QString named = withOwnName(numbered, round.name);
    return instance.fleet().types.size() == 1
               ? named
               : Wording::tr("%1 (%2)").arg(named, Wording::text(instance.vehicleOf(round).name));
}
/// The same for a trip. Without a working day no list shows vehicles, so the trip's is named too.
[[nodiscard]] inline QString withTripName(const QString& numbered, const Instance& instance, const Plan& plan,
                                          int trip) {
    const std::string& own = plan.trip(trip).name;
    const std::string vehicle = instance.problem().day() ? std::string() : plan.roundOf(trip).name;
    const std::string name = own.empty() || vehicle.empty() ? own + vehicle : own + ", " + vehicle;
    return instance.problem().day() ? withOwnName(numbered, name)
                                    : withVehicleName(numbered, instance, {{}, plan.roundOf(trip).type, name});
}

} // namespace scarp
