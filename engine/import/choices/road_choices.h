#pragma once

#include "engine/import/options/import_options.h"

/// The user's choices that act on a network once it is read, and so on a project too. All throw InputError.
namespace scarp {

/// Refuses an area that holds no street. Of a complete file, which no reader has narrowed, it drops the work outside.
void applyArea(Network& network, const ImportOptions& options, SourceKind kind);

/// For a complete file: puts the turn costs and the driving side that the user gave in place of its own.
void changeTurns(Network& network, const ImportOptions& options);

/// Closes and opens the links, ways and nodes named, and makes the cuts that the vehicle then needs.
void closeAndOpen(Scenario& scenario, const Choices& choices);

/// Where the roads have size limits, makes the sizes that nobody gave fit the load or the weight that was given, and
/// says so. `before` is the vehicle that the file has.
void fitLorry(Scenario& scenario, const VehicleType& before, const Choices& choices);

} // namespace scarp
