#pragma once

#include "engine/import/import_options.h"
#include "engine/import/network_format.h"
#include "engine/roads/network.h"

#include <stop_token>

namespace scarp {

extern const NetworkFormat kProjectFormat;
extern const NetworkFormat kJsonFormat;

/// Looks only at the start of the file. Throws InputError.
[[nodiscard]] SourceKind sourceKindOf(const QString& path);

/// Reads a network in any known format, which is told by the content. Throws InputError, and Stopped on request.
[[nodiscard]] Network readNetwork(const QString& path, const ImportOptions& options = {},
                                  const std::stop_token& stop = {}, SourceFacts* facts = nullptr);

/// The usual file name patterns of all formats, such as "*.dat".
[[nodiscard]] QStringList networkFilePatterns();

} // namespace scarp
