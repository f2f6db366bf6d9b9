// Any bytes must give each reader's result, or an InputError. docs/architecture.md says how to run this.

#include "engine/files/archive.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/project/learned_model_json.h"
#include "engine/project/project_file.h"
#include "engine/project/source_file.h"

#include <QFile>
#include <QTemporaryDir>
#include <map>

namespace scarp {
namespace {

constexpr const char* kLayer = R"({"type": "FeatureCollection", "features": [
    {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 52], [0.01, 52]]},
     "properties": {"id": "1", "name": "High St", "L_From": 1, "L_To": 9, "R_From": 2, "R_To": 8}},
    {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0.01, 52], [0.01, 52.01]]},
     "properties": {"id": "2", "name": "Mill Lane", "L_From": 1, "L_To": 9, "R_From": 2, "R_To": 8}}]})";
constexpr const char* kTable =
    "id,from,to,cost,demand,name\n1,1,2,10,5,High St\n2,2,3,20,5,Mill Lane\n3,3,1,30,5,Mill Lane\n";

QString fileOf(const QByteArray& bytes, const char* name = "input") {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        qFatal("cannot write %s", qPrintable(file.fileName()));
    }
    return file.fileName();
}

void readWork(const QString& path, const ImportOptions& options) {
    std::ignore = findServableWork(readScenario(path, options));
}

using Reader = std::function<void(const QByteArray& bytes)>;

/// For the file that a setting names.
Reader besideNetwork(const char* network, const char* key, const char* name = "input") {
    return [=](const QByteArray& bytes) {
        readWork(fileOf(network, "network"), {{"capacity", "50000"}, {key, fileOf(bytes, name).toStdString()}});
    };
}

void readAsFleet(const QByteArray& bytes) {
    readWork(fileOf(kLayer, "network"), {{"fleet", fileOf(bytes).toStdString()}});
}

/// The bytes are project.json, a zero and network.json, since few changes to an archive would pass its checksums.
void readAsProject(const QByteArray& bytes) {
    const QByteArrayList parts = bytes.split('\0');
    const QByteArray archive = zipped({{"project.json", parts.first(), false}, {"network.json", parts.last(), false}});
    std::ignore = findServableWork(projectFromBytes(archive, "input").scenario());
}

void readAsPlan(const QByteArray& bytes) {
    static const PreparedScenario prepared(readScenario(fileOf(kTable, "network"), {{"capacity", "10"}}));
    std::ignore = readPlan(fileOf(bytes), prepared);
}

const std::map<QByteArray, Reader> kReaders{
    {"area",
     [](const QByteArray& bytes) {
         std::ignore = Area::ofFile(fileOf(bytes)).contains({52, 0});
     }},
    {"backdrop", besideNetwork(kLayer, "backdrop")},
    {"containers", besideNetwork(kLayer, "containers")},
    {"fleet", readAsFleet},
    {"model", [](const QByteArray& bytes) { std::ignore = readLearnedModel(fileOf(bytes)); }},
    {"network",
     [](const QByteArray& bytes) {
         readWork(fileOf(bytes), {{"capacity", "50"}});
     }},
    {"nodes", besideNetwork(kTable, "nodes")},
    {"plan", readAsPlan},
    {"points", besideNetwork(kLayer, "points")},
    {"project", readAsProject},
    {"round-areas", besideNetwork(kLayer, "rounds")},
    {"round-list", besideNetwork(kLayer, "rounds", "input.csv")},
    {"tickets", [](const QByteArray& bytes) { std::ignore = learn(readTickets({fileOf(bytes)}, {}).history); }},
};

} // namespace
} // namespace scarp

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const QByteArray chosen = qgetenv("SCARP_READER");
    if (!chosen.isEmpty() && !scarp::kReaders.contains(chosen)) {
        qFatal("there is no reader named %s", chosen.constData());
    }
    for (const auto& [name, read] : scarp::kReaders) {
        try {
            if (chosen.isEmpty() || chosen == name) {
                read({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)});
            }
        } catch (const scarp::InputError&) {
            // A refusal is a right answer.
        }
    }
    return 0;
}
