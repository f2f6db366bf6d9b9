#pragma once

#include "engine/import/options/import_options.h"

namespace scarp {

/// Puts what any map or table came to before the reader's own lines in Network::understood: the one-way streets, the
/// classes that are served, driven and closed to this vehicle, and the units.
void describeReading(Scenario& scenario, const SourceFacts& facts, const ImportOptions& options, SourceKind kind);

/// "residential (12), service (3)", with the commonest first.
[[nodiscard]] std::string tally(const QMap<QString, int>& counts);

} // namespace scarp
