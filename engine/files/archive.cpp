#include "engine/files/archive.h"

#include "engine/support/error.h"
#include "engine/support/limits.h"

#include <QBuffer>
#include <quazip.h>
#include <quazipfile.h>

namespace scarp {

QByteArray zipped(const std::vector<ArchiveEntry>& entries) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.setUtf8Enabled(true);
    zip.setDataDescriptorWritingEnabled(false);
    bool written = zip.open(QuaZip::mdCreate);
    for (const ArchiveEntry& entry : entries) {
        QuaZipNewInfo info(entry.name);
        info.dateTime = QDateTime(QDate(2000, 1, 1), QTime(12, 0));
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
        QuaZipFile file(&zip);
        written = written &&
                  file.open(QIODevice::WriteOnly, info, nullptr, 0, entry.compressed ? Z_DEFLATED : 0,
                            entry.compressed ? Z_DEFAULT_COMPRESSION : 0) &&
                  file.write(entry.contents) == entry.contents.size();
        file.close();
        written = written && file.getZipError() == ZIP_OK;
    }
    zip.close();
    if (!written || zip.getZipError() != ZIP_OK) {
        throw OutputError(Phrase::tr("the ZIP archive cannot be put together"));
    }
    return buffer.data();
}

QByteArray unzipped(const QByteArray& archive, const QString& name, const std::string& source) {
    QBuffer buffer;
    buffer.setData(archive);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip)) {
        throw InputError(Phrase::tr("the project is damaged: it is not a whole ZIP archive, and may be cut short"),
                         source);
    }
    QuaZipFile file(&zip);
    if (!zip.setCurrentFile(name) || !file.open(QIODevice::ReadOnly)) {
        throw InputError(
            Phrase::tr("the project is damaged: its part %1 is missing or unreadable").arg(name.toStdString()), source);
    }
    const qint64 size = file.usize();
    if (size < 0 || size > limits::kUnpackedMegabytes * 1'000'000LL) {
        throw InputError(Phrase::tr("the project's part %1 unpacks to more than the limit of %2 MB")
                             .arg(name.toStdString())
                             .arg(limits::kUnpackedMegabytes),
                         source);
    }
    QByteArray contents = file.read(size);
    // Closing compares the checksum.
    file.close();
    if (contents.size() != size || file.getZipError() != UNZ_OK) {
        throw InputError(Phrase::tr("the project is damaged: its part %1 fails its checksum").arg(name.toStdString()),
                         source);
    }
    return contents;
}

std::optional<QByteArray> ArchiveParts::read(const QString& name) {
    const auto damaged = [&] { return InputError(Phrase::tr("the archive is empty, damaged or cut short"), source_); };
    QBuffer buffer(&archive_);
    QuaZip zip(&buffer);
    if (!zip.open(QuaZip::mdUnzip)) {
        throw damaged();
    }
    // Some Windows programs write their own separator into the names.
    if (!zip.setCurrentFile(name, QuaZip::csInsensitive) &&
        !zip.setCurrentFile(QString(name).replace('/', '\\'), QuaZip::csInsensitive)) {
        return std::nullopt;
    }
    QuaZipFile part(&zip);
    const qint64 size = part.open(QIODevice::ReadOnly) ? part.usize() : -1;
    if (size < 0) {
        throw damaged();
    }
    if (size > limits::kUnpackedMegabytes * 1'000'000LL - unpacked_) {
        throw InputError(
            Phrase::tr("the archive unpacks to more than the limit of %1 MB").arg(limits::kUnpackedMegabytes), source_);
    }
    unpacked_ += size;
    QByteArray contents = part.read(size);
    part.close();
    if (contents.size() != size || part.getZipError() != UNZ_OK) {
        throw damaged();
    }
    return contents;
}

} // namespace scarp
