#pragma once

#include "engine/import/import_options.h"
#include "engine/roads/network.h"

#include <stop_token>

namespace scarp {

/// A complete file has its own demands, depot and capacity. The other kinds need import options.
enum class SourceKind { complete, openStreetMap, layer, table };

/// The start of a file, as bytes and as text.
struct FileHead {
    QByteArray bytes;
    QString text;
    QString name;
};

struct ReadRequest {
    QString path;
    const ImportOptions& options;
    std::stop_token stop;
    SourceFacts& facts;

    [[nodiscard]] std::string source() const { return path.toStdString(); }
    /// For other libraries, which could take a relative name such as "-" or "http:x" for something else.
    [[nodiscard]] QString absolutePath() const;
};

/// One entry of the registry in engine/project/source_file.cpp.
struct NetworkFormat {
    /// Separated by spaces.
    const char* filePatterns;
    SourceKind kind;
    bool (*recognises)(const FileHead& head);
    Network (*read)(const ReadRequest& request);
};

extern const NetworkFormat kOsmFormat;
extern const NetworkFormat kLayerFormat;

extern const NetworkFormat kNearpFormat;
extern const NetworkFormat kCarplibFormat;
extern const NetworkFormat kNumericFormat;
extern const NetworkFormat kTableFormat;

} // namespace scarp
