#pragma once

#include "engine/import/options/import_options.h"

namespace scarp {

/// Puts the user's vehicle, places, working day and sides in place of the file's, and cuts the links that this vehicle
/// needs cut. A source that is not complete gets a central depot if none is chosen. Throws InputError.
void applyChoices(Scenario& scenario, const ImportOptions& options, SourceKind kind);

} // namespace scarp
