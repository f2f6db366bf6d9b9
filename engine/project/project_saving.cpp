#include "engine/project/project_saving.h"

#include "engine/files/file_lock.h"
#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "engine/project/project_merge.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <filesystem>

namespace scarp {
namespace {

QByteArray digestOfBytes(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

ProjectOrigin written(const QString& path, const Project& project) {
    const QByteArray bytes = projectBytes(project);
    writeFile(path, bytes);
    return {path, project, digestOfBytes(bytes)};
}

/// "town.old.scarp", or else "town.old2.scarp" and so on.
QString freePathBeside(const QString& path, const QString& word) {
    const QFileInfo file(path);
    for (int number = 1;; ++number) {
        const QString name = file.completeBaseName() + '.' + word + (number > 1 ? QString::number(number) : QString());
        if (QString beside = file.dir().filePath(name + ".scarp"); !QFileInfo::exists(beside)) {
            return beside;
        }
    }
}

std::string fileNameOf(const QString& path) {
    return QFileInfo(path).fileName().toStdString();
}

SaveOutcome saveOverOwn(const QString& path, const Project& project, const Project& ancestor,
                        const std::optional<Project>& theirs) {
    const std::optional<Project> both = theirs ? merged(ancestor, project, *theirs) : std::nullopt;
    if (!both) {
        const QString beside = freePathBeside(path, "new");
        return {
            written(beside, project), true,
            Phrase::tr("another program has changed %1 in a way that cannot be merged, so this work was saved as %2")
                .arg(fileNameOf(path))
                .arg(fileNameOf(beside))};
    }
    const ProjectOrigin saved = written(path, *both);
    if (saved.digest == digestOfBytes(projectBytes(project))) {
        return {{path, project, saved.digest}};
    }
    const Phrase note =
        both->edits == project.edits
            ? Phrase::tr("another program has changed %1 meanwhile; the file now holds the work of both")
            : Phrase::tr("another program has changed the network or the fleet of %1 meanwhile; the file now holds the "
                         "work of both, and plans made without that change are marked as outdated");
    return {{path, project}, false, note.arg(fileNameOf(path))};
}

SaveOutcome saveOverOther(const QString& path, const Project& project, const std::optional<Project>& theirs) {
    if (theirs && theirs->edits == project.edits && haveSameBase(project, *theirs)) {
        const Project nothing{theirs->base, theirs->edits, theirs->settings};
        std::ignore = written(path, merged(nothing, project, *theirs).value());
        return {{path, project},
                false,
                Phrase::tr("%1 already holds a project of this network, whose plans were kept").arg(fileNameOf(path))};
    }
    const QString kept = freePathBeside(path, "old");
    if (QFile old(path); !old.copy(kept)) {
        throw OutputError(Phrase::tr("the file cannot be written: %1").arg(old.errorString().toStdString()),
                          kept.toStdString());
    }
    return {written(path, project), false,
            Phrase::tr("%1 held another project and was replaced; the old one is kept as %2")
                .arg(fileNameOf(path))
                .arg(fileNameOf(kept))};
}

} // namespace

bool isSameFile(const QString& one, const QString& other) {
    std::error_code ignored;
    return QFileInfo(one).absoluteFilePath() == QFileInfo(other).absoluteFilePath() ||
           std::filesystem::equivalent(one.toStdU16String(), other.toStdU16String(), ignored);
}

ProjectOrigin openProject(const QString& path) {
    const QByteArray bytes = readFile(path);
    return {path, projectFromBytes(bytes, path.toStdString()), digestOfBytes(bytes)};
}

SaveOutcome replaceProject(const QString& path, const Project& project) {
    const FileLock lock(path);
    return {written(path, project)};
}

SaveOutcome saveSharedProject(const QString& path, const Project& project, const ProjectOrigin* origin) {
    const FileLock lock(path);
    if (const QFileInfo file(path); !file.isFile() || file.size() == 0) {
        return {written(path, project)};
    }
    const bool isOwn = origin != nullptr && isSameFile(origin->path, path);
    std::optional<Project> theirs;
    try {
        const QByteArray bytes = readFile(path);
        if (isOwn && digestOfBytes(bytes) == origin->digest) {
            return {written(path, project)};
        }
        theirs = projectFromBytes(bytes, path.toStdString());
    } catch (const InputError&) {
        // It may be from a newer release, so it is kept like any project that cannot be merged.
    }
    return isOwn ? saveOverOwn(path, project, origin->project, theirs) : saveOverOther(path, project, theirs);
}

} // namespace scarp
