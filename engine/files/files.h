#pragma once

#include "engine/support/error.h"

#include <QByteArray>
#include <QString>

namespace scarp {

/// The first `mostBytes` of a file, or all of it. Throws InputError if it is missing, unreadable, empty or too large.
[[nodiscard]] QByteArray readFile(const QString& path, qint64 mostBytes = -1);

/// Throws InputError for a file of more bytes than that.
void requireAtMost(int megabytes, qint64 bytes, const std::string& source);

/// Replaces the file in one step, so that a failure leaves the old one whole. Throws OutputError with the cause.

void writeFile(const QString& path, const QByteArray& contents);

/// Throws the OutputError that writeFile() would for a bad place, so that a long search does not end in it.
void requireWritable(const QString& path);

} // namespace scarp
