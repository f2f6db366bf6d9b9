#pragma once

#include "engine/import/options/import_options.h"
#include "engine/roads/network.h"

#include <stop_token>

namespace scarp {

/// The start of a file, as bytes and as text.
struct FileHead {
    QByteArray bytes;
    QString text;
    QString name;

    /// Throws InputError, as readFile() does.
    [[nodiscard]] static FileHead of(const QString& path, qint64 mostBytes = 16'384);
};

struct ReadRequest {
    QString path;
    const ImportOptions& options;
    std::stop_token stop;
    SourceFacts& facts;

    [[nodiscard]] std::string source() const { return path.toStdString(); }
};

/// One entry of the registry in engine/project/source_file.cpp.
struct NetworkFormat {
    /// Separated by spaces.
    const char* filePatterns;
    SourceKind kind;
    bool (*recognises)(const FileHead& head);
    Scenario (*read)(const ReadRequest& request);
};

/// Throws InputError, which names the setting that needs them, unless the network has latitudes and longitudes.
const LocalPlane& requirePlane(const Network& network, std::string_view setting);

extern const NetworkFormat kOsmFormat;
extern const NetworkFormat kLayerFormat;

extern const NetworkFormat kVrplibFormat;
extern const NetworkFormat kNearpFormat;
extern const NetworkFormat kCarplibFormat;
extern const NetworkFormat kNumericFormat;
extern const NetworkFormat kTableFormat;

} // namespace scarp
