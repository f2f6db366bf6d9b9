#pragma once

#include "engine/import/options/import_options.h"

namespace scarp {

/// Sets the depots, ends and unloading sites that the user named, and then the types of a fleet table. It makes the
/// cuts that the fleet needs. A source that is not complete gets a central depot if it needs one. Throws InputError.
void setPlacesAndTypes(Scenario& scenario, const ImportOptions& options, SourceKind kind);

/// The table's types, with what they leave open as in the scenario's first type. Throws InputError.
[[nodiscard]] std::vector<VehicleType> typesOf(const FleetTable& table, Scenario& scenario,
                                               const Choices& choices = {});

} // namespace scarp
