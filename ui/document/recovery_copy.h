#pragma once

#include "ui/document/storage.h"

namespace scarp {

/// The files that hold a document's unsaved work: a project named `copy`, and some beside it.

/// `lastOrigin` is the origin that the copy holds already. Throws OutputError.
void writeCopy(const QString& copy, const Storage::Work& work, const QString& path, const ProjectOrigin* lastOrigin);
/// Throws InputError if the project itself is damaged.
[[nodiscard]] Storage::Work readCopy(const QString& copy);
/// The project's own file; empty if it had none.
[[nodiscard]] QString pathOfCopy(const QString& copy);
void removeCopy(const QString& copy);

} // namespace scarp
