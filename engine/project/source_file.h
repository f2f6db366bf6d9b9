#pragma once

#include "engine/import/streets/network_format.h"

#include <stop_token>

namespace scarp {

extern const NetworkFormat kProjectFormat;
extern const NetworkFormat kJsonFormat;

/// Looks only at the start of the file. Throws InputError.
[[nodiscard]] SourceKind sourceKindOf(const QString& path);

/// Reads a file in any known format, which is told by the content, and applies the options. Throws InputError, and
/// Stopped on request.
[[nodiscard]] Scenario readScenario(const QString& path, const ImportOptions& options = {},
                                    const std::stop_token& stop = {}, SourceFacts* facts = nullptr);

/// The usual file name patterns of all formats, such as "*.dat".
[[nodiscard]] QStringList networkFilePatterns();

} // namespace scarp
