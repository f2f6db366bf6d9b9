#include "engine/files/files.h"

#include "engine/support/limits.h"

#include <QFileInfo>
#include <QSaveFile>
#include <cerrno>
#include <system_error>

namespace scarp {
namespace {

[[noreturn]] void failToWrite(const QSaveFile& file, int systemError = 0) {
    // After a short write, Qt only says "Unknown error".
    const std::string cause =
        systemError != 0 ? std::generic_category().message(systemError) : file.errorString().toStdString();
    throw OutputError(Phrase::tr("the file cannot be written: %1").arg(cause), file.fileName().toStdString());
}

void openForWriting(QSaveFile& file) {
    // Saving renames a new file over the old one, which must not happen to a device or a pipe.
    if (const QFileInfo info(file.fileName()); info.exists() && !info.isFile()) {
        throw OutputError(Phrase::tr("the file cannot be written: a folder or a device has this name"),
                          file.fileName().toStdString());
    }
    if (!file.open(QIODevice::WriteOnly)) {
        failToWrite(file);
    }
}

} // namespace

void requireAtMost(int megabytes, qint64 bytes, const std::string& source) {
    if (bytes > megabytes * 1'000'000LL) {
        throw InputError(Phrase::tr("the file is larger than the limit of %1 MB").arg(megabytes), source);
    }
}

QByteArray readFile(const QString& path, qint64 mostBytes) {
    const auto fail = [&](const Phrase& cause) { return InputError(cause, path.toStdString()); };
    const QFileInfo info(path);
    if (!info.exists()) {
        throw fail(Phrase::tr("the file does not exist"));
    }
    if (!info.isFile()) {
        throw fail(Phrase::tr("this is a folder or a device, not a file"));
    }
    requireAtMost(limits::kFileMegabytes, info.size(), path.toStdString());
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly)) {
        bytes = mostBytes < 0 ? file.readAll() : file.read(mostBytes);
    }
    if (file.error() != QFile::NoError) {
        throw fail(Phrase::tr("the file cannot be read: %1").arg(file.errorString().toStdString()));
    }
    if (bytes.isEmpty()) {
        throw fail(Phrase::tr("the file is empty"));
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& contents) {
    QSaveFile file(path);
    openForWriting(file);
    // Qt 6.4's commit() notices neither a short write nor a failure to write out its last buffer.
    errno = 0;
    if (file.write(contents) != contents.size() || !file.flush()) {
        failToWrite(file, errno);
    }
    if (!file.commit()) {
        failToWrite(file);
    }
}

void requireWritable(const QString& path) {
    QSaveFile file(path);
    openForWriting(file);
}

} // namespace scarp
