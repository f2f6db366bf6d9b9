#pragma once

#include "engine/import/import_options.h"
#include "engine/roads/network.h"

namespace scarp {

/// The junction nearest to a place that a lorry can both reach and leave. It warns if that is far away, and throws
/// InputError, which names `option`, if it is so far that the place must be a mistake.
[[nodiscard]] NodeIndex junctionAt(Network& network, LatLon place, const char* option);

/// Puts the user's working day, and choice of sides, in place of the file's. Throws InputError.
void applyDayOptions(Network& network, const DayOptions& options);

} // namespace scarp
