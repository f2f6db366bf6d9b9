#include "engine/project/project_file.h"

#include "engine/files/archive.h"
#include "engine/files/files.h"
#include "engine/files/json_writing.h"
#include "engine/project/network_json.h"
#include "engine/project/project_json.h"
#include "engine/project/source_file.h"
#include "engine/support/limits.h"
#include <QFileInfo>

namespace scarp {

namespace {

/// Stored first and uncompressed, so that the type can be told from the file's first bytes.
const QByteArray kMediaType = "application/x-scarp";

bool recognises(const FileHead& head) {
    return head.name.endsWith(".scarp", Qt::CaseInsensitive) ||
           (head.bytes.startsWith("PK") && head.bytes.left(100).contains(kMediaType));
}

} // namespace

const NetworkFormat kProjectFormat{"*.scarp", SourceKind::complete, recognises,
                                   [](const ReadRequest& request) { return readProject(request.path).scenario(); }};

bool isProjectFile(const QString& path) {
    // A File Geodatabase is a folder.
    return !QFileInfo(path).isDir() && recognises({readFile(path, 100), {}, path});
}

Project readProject(const QString& path) {
    return projectFromBytes(readFile(path), path.toStdString());
}

Project projectFromBytes(const QByteArray& archive, const std::string& source) {
    const auto part = [&](const char* name) { return JsonValue::parse(unzipped(archive, name, source), source); };
    const JsonValue root = part("project.json");
    root.requireFormat("scarp-project", kProjectVersion);
    return projectFromJson(root, std::make_shared<const Scenario>(scenarioFromJson(part("network.json"))));
}

QByteArray projectBytes(const Project& project) {
    const std::vector<ArchiveEntry> parts{{"mimetype", kMediaType, false},
                                          {"project.json", jsonText(projectJson(project))},
                                          {"network.json", jsonText(networkJson(*project.base))}};
    QByteArray bytes = zipped(parts);
    const auto tooLarge = [](const ArchiveEntry& part) {
        return part.contents.size() > limits::kUnpackedMegabytes * 1'000'000LL;
    };
    if (bytes.size() > limits::kFileMegabytes * 1'000'000LL || std::ranges::any_of(parts, tooLarge)) {
        throw OutputError(Phrase::tr("the project would be too large to open again; delete some plans"));
    }
    return bytes;
}

void saveProject(const QString& path, const Project& project) {
    writeFile(path, projectBytes(project));
}

} // namespace scarp
