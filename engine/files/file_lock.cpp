#include "engine/files/file_lock.h"

#include "engine/support/error.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QThread>

#include <chrono>

namespace scarp {
namespace {

/// Many runs may queue up for one large project.
constexpr std::chrono::seconds kLongestWait{120};
constexpr int kPauseMilliseconds = 20;
/// The system keeps a living owner's lock from being broken, so this only delays the end of one left by a crash.
constexpr std::chrono::seconds kStaleAfter{5};

QString lockPathOf(const QString& path) {
    const QFileInfo file(path);
    return (file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + ".lock";
}

} // namespace

FileLock::FileLock(const QString& path) : lock_(lockPathOf(path)) {
    lock_.setStaleLockTime(kStaleAfter);
    // QLockFile's own pauses double up to seconds, in which later programs pass.
    for (const QDeadlineTimer deadline(kLongestWait); !lock_.tryLock() && lock_.error() == QLockFile::LockFailedError;
         QThread::msleep(kPauseMilliseconds)) {
        if (deadline.hasExpired()) {
            throw OutputError(Phrase::tr("the file cannot be written: another program holds its lock, %1")
                                  .arg(lockPathOf(path).toStdString()),
                              path.toStdString());
        }
    }
}

} // namespace scarp
