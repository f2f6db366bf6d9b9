#pragma once

#include "engine/import/options/import_options.h"
#include "engine/roads/network.h"

/// What the import options mean for streets of known length, whatever format they came from.
namespace scarp {

/// In metres or seconds, by the cost basis.
[[nodiscard]] double travelCost(double metres, const Link& link, const ImportOptions& options);
[[nodiscard]] double serviceCost(double metres, const ImportOptions& options);

/// Sets the turn costs that the user gave. `withDefaults` fills in the others, for costs in metres or seconds.
void setTurnCosts(TurnRules& rules, const ImportOptions& options, bool withDefaults);

} // namespace scarp
