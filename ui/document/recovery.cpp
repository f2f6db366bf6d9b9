#include "ui/document/recovery.h"

#include "engine/files/files.h"
#include "engine/project/project_file.h"

#include <QDir>
#include <QUuid>

namespace scarp {

namespace {

void removeCopy(const QString& copy) {
    if (!copy.isEmpty()) {
        QFile::remove(copy);
        QFile::remove(copy + ".path");
    }
}

} // namespace

Recovery::Recovery(Document& document, QString folder)
    : document_(document), folder_(std::move(folder)),
      copy_(QDir(folder_).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".scarp")), lock_(copy_ + ".lock") {
    QDir().mkpath(folder_);
    lock_.tryLock();
    pause_.setSingleShot(true);
    pause_.setInterval(1000);
    pause_.callOnTimeout(this, &Recovery::write);
    connect(&document, &Document::projectChanged, this, [this] {
        if (!pause_.isActive()) {
            pause_.start();
        }
    });
    connect(&document, &Document::networkChanged, this, [this](bool opened) {
        if (opened && !recovering_.isEmpty()) {
            removeCopy(std::exchange(recovered_, std::exchange(recovering_, {})));
            Q_EMIT orphansChanged();
        }
    });
    connect(&document, &Document::activityChanged, this, [this] {
        if (document_.idle()) {
            recovering_.clear();
        }
    });
}

Recovery::~Recovery() {
    job_.reset();
    removeCopy(copy_);
    removeCopy(recovered_);
}

std::vector<Recovery::Orphan> Recovery::orphans() const {
    std::vector<Orphan> found;
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.scarp"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        // Only a lock whose program has gone is stale, however old it is.
        lock.setStaleLockTime(0);
        if (file.filePath() != recovered_ && lock.tryLock()) {
            QFile path(file.filePath() + ".path");
            found.push_back({file.filePath(),
                             path.open(QIODevice::ReadOnly) ? QString::fromUtf8(path.readAll()) : QString(),
                             file.lastModified()});
        }
    }
    return found;
}

void Recovery::recover(const Orphan& orphan) {
    if (document_.idle()) {
        recovering_ = orphan.copy;
        document_.recover(orphan.copy, orphan.path);
    }
}

void Recovery::discard(const Orphan& orphan) {
    removeCopy(orphan.copy);
    Q_EMIT orphansChanged();
}

void Recovery::write() {
    if (job_->running()) {
        pause_.start();
        return;
    }
    if (!document_.modified()) {
        removeCopy(copy_);
        removeCopy(std::exchange(recovered_, {}));
        return;
    }
    job_->start(
        [copy = copy_, path = document_.path(), project = document_.project()](const std::stop_token&,
                                                                               const BackgroundJob::Post&) {
            writeFile(copy + ".path", path.toUtf8());
            saveProject(copy, project);
        },
        [this](const std::exception_ptr& fault) {
            if (!fault) {
                removeCopy(std::exchange(recovered_, {}));
            } else if (!std::exchange(warned_, true)) {
                Q_EMIT document_.failed(fault);
            }
        });
}

} // namespace scarp
