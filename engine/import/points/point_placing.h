#pragma once

#include "engine/import/streets/network_format.h"

namespace scarp {

/// Throws InputError if the options name points or containers. A project's plans are tied to the work that it has.
void refusePointsForProject(const ImportOptions& options, const std::string& source);

/// Makes the work of a scenario that has just been read from the points and containers that the options name, if any.
/// Points give their streets' quantities, and containers become junctions to be served. Throws InputError, also if
/// none of a file's points can be placed, and Stopped on request.
void placePoints(Scenario& scenario, const ReadRequest& request, SourceKind kind);

} // namespace scarp
