#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string>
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

/// The parts of somebody else's archive, such as a workbook.
class ArchiveParts {
public:
    ArchiveParts(QByteArray archive, std::string source) : archive_(std::move(archive)), source_(std::move(source)) {}

    /// Whatever the case of its name; nothing if there is no such part. Throws InputError for damage, and once the
    /// parts that were read pass the limit together.
    [[nodiscard]] std::optional<QByteArray> read(const QString& name);

private:
    QByteArray archive_;
    std::string source_;
    qint64 unpacked_ = 0;
};

} // namespace scarp
