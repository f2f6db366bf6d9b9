#pragma once

#include "engine/io/network_reader.h"

namespace scarp {

/// The start of a file, as bytes and as text.
struct FileHead {
    QByteArray bytes;
    QString text;
};

struct ReadRequest {
    QString path;
    const ImportOptions& options;
    std::stop_token stop;
};

/// One entry of the registry in network_reader.cpp.
struct NetworkFormat {
    /// Separated by spaces.
    const char* filePatterns;
    bool (*recognises)(const FileHead& head);
    Network (*read)(const ReadRequest& request);
};

extern const NetworkFormat kJsonFormat;
extern const NetworkFormat kCarplibFormat;

} // namespace scarp
