#pragma once

#include "engine/network/network.h"

#include <QStringList>

#include <stop_token>

namespace scarp {

/// What the user adds to a file, or puts in place of what it says.
struct ImportOptions {
    std::optional<double> capacity;
    std::optional<std::string> depotId;
};

/// Reads a network in any known format, which is told by the content. Throws InputError, and Stopped on request.
[[nodiscard]] Network readNetwork(const QString& path, const ImportOptions& options = {},
                                  const std::stop_token& stop = {});

/// The usual file name patterns of all formats, such as "*.dat".
[[nodiscard]] QStringList networkFilePatterns();

} // namespace scarp
