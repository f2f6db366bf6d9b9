#pragma once

#include "engine/project/project.h"

#include <QString>

namespace scarp {

/// What a program knows of a project's file, from when it last read or saved it.
struct ProjectOrigin {
    QString path;
    Project project;
    /// Of the file's bytes. Empty if the file may hold more than `project`.
    QByteArray digest;
};

struct SaveOutcome {
    /// For the next save. Its path is another one if the project could only be saved beside the file.
    ProjectOrigin origin;
    bool savedBeside = false;
    /// What the user must be told.
    std::optional<Phrase> note;
};

/// Throws InputError, as readProject() does.
[[nodiscard]] ProjectOrigin openProject(const QString& path);

/// Saves under a lock, and loses nothing that the file holds. If it is the file of `origin`, what another program has
/// saved since is merged in; where that cannot be done, the project goes into a new file beside it. Any other project
/// there gains the plans if it has the same network and edits, and is otherwise kept under another name.
/// Throws OutputError, and then leaves the file whole.
[[nodiscard]] SaveOutcome saveSharedProject(const QString& path, const Project& project, const ProjectOrigin* origin);

/// The same, but replaces the file without a look at it, as the user has agreed to.
[[nodiscard]] SaveOutcome replaceProject(const QString& path, const Project& project);

/// Also through links, and for a file that does not exist yet.
[[nodiscard]] bool isSameFile(const QString& one, const QString& other);

} // namespace scarp
