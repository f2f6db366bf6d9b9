#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace scarp {

/// ZIP files in memory. This is the only code that knows QuaZip.

struct ArchiveEntry {
    QString name;
    QByteArray contents;
    bool compressed = true;
};

/// The same entries always give the same bytes. Throws OutputError.
[[nodiscard]] QByteArray zipped(const std::vector<ArchiveEntry>& entries);

/// One entry of a project. Throws InputError if it is missing, fails its checksum, or is larger than the limit.
[[nodiscard]] QByteArray unzipped(const QByteArray& archive, const QString& name, const std::string& source);

} // namespace scarp
