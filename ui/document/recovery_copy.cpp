#include "ui/document/recovery_copy.h"

#include "engine/files/files.h"
#include "engine/files/json_writing.h"
#include "engine/project/project_file.h"
#include "engine/project/project_json.h"
#include "engine/project/project_saving.h"

#include <QFile>
#include <QFileInfo>

#include <filesystem>
#include <limits>

namespace scarp {
namespace {

constexpr const char* kPathEnding = ".path";
/// The project as its own file had it, without which a later save could not merge.
constexpr const char* kOriginEnding = ".origin";
constexpr const char* kSweepEnding = ".sweep";

/// A project's JSON whose plans are the sweep's, with their figures.
QJsonObject sweepJson(const Storage::Work& work) {
    Project holder{work.project.base, work.project.edits};
    QJsonArray figures;
    for (const auto& [plan, risk, changed, outlook] : work.sweep) {
        holder.plans.push_back(std::make_shared<const StoredPlan>(plan));
        QJsonArray entry{risk.meanCost, risk.sdCost, risk.meanTrips, risk.sdTrips, risk.extraTripProbability};
        if (changed) {
            entry.append(*changed);
        }
        figures.append(entry);
    }
    QJsonObject object = projectJson(holder);
    object["figures"] = figures;
    return object;
}

std::vector<Searches::Candidate> sweepFrom(const JsonValue& root, const Project& project) {
    const Project holder = projectFromJson(root, project.base);
    std::vector<Searches::Candidate> sweep;
    for (const JsonValue& entry : root["figures"].items()) {
        const std::vector<JsonValue> risk = entry.items();
        // A crash between two writes can leave the sweep of a network that has been edited since.
        if (holder.edits == project.edits && risk.size() >= 5 && sweep.size() < holder.plans.size()) {
            sweep.push_back({*holder.plans[sweep.size()],
                             {risk[0].number(), risk[1].number(), risk[2].number(), risk[3].number(), risk[4].number()},
                             risk.size() > 5
                                 ? std::optional(static_cast<int>(risk[5].number(0, std::numeric_limits<int>::max())))
                                 : std::nullopt});
        }
    }
    return sweep;
}

} // namespace

void writeCopy(const QString& copy, const Storage::Work& work, const QString& path, const ProjectOrigin* lastOrigin) {
    // If this fails, so does the first write, which tells why.
    std::error_code ignored;
    std::filesystem::create_directories(QFileInfo(copy).path().toStdU16String(), ignored);
    writeFile(copy + kPathEnding, path.toUtf8());
    if (!work.origin) {
        QFile::remove(copy + kOriginEnding);
    } else if (work.origin.get() != lastOrigin || !QFile::exists(copy + kOriginEnding)) {
        saveProject(copy + kOriginEnding, work.origin->project);
    }
    if (work.sweep.empty()) {
        QFile::remove(copy + kSweepEnding);
    } else {
        writeFile(copy + kSweepEnding, jsonText(sweepJson(work)));
    }
    saveProject(copy, work.project);
}

Storage::Work readCopy(const QString& copy) {
    Storage::Work work{readProject(copy)};
    try {
        if (QFile::exists(copy + kSweepEnding)) {
            work.sweep = sweepFrom(JsonValue::readFile(copy + kSweepEnding), work.project);
        }
        if (QFile::exists(copy + kOriginEnding)) {
            work.origin = std::make_shared<const ProjectOrigin>(
                ProjectOrigin{pathOfCopy(copy), readProject(copy + kOriginEnding)});
        }
    } catch (const InputError&) {
        // Damage to these must not stand between the user and the project.
    }
    return work;
}

QString pathOfCopy(const QString& copy) {
    QFile file(copy + kPathEnding);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

void removeCopy(const QString& copy) {
    for (const char* ending : {"", kPathEnding, kOriginEnding, kSweepEnding}) {
        if (!copy.isEmpty()) {
            QFile::remove(copy + ending);
        }
    }
}

} // namespace scarp
