#pragma once

#include "engine/project/project.h"

#include <QString>

namespace scarp {

/// The .scarp file, which docs/project-file.md describes.

/// By its name or its first bytes. It may still be damaged.
[[nodiscard]] bool isProjectFile(const QString& path);

/// Throws InputError for a file that is damaged, too large or from a newer Scarp. It never writes.
[[nodiscard]] Project readProject(const QString& path);
[[nodiscard]] Project projectFromBytes(const QByteArray& archive, const std::string& source);

/// The same project always gives the same bytes.
[[nodiscard]] QByteArray projectBytes(const Project& project);

/// Replaces the file in one step. Throws OutputError, and then leaves the old file whole.
void saveProject(const QString& path, const Project& project);

} // namespace scarp
