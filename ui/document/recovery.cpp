#include "ui/document/recovery.h"
#include "ui/document/recovery_copy.h"
#include "ui/words/wording.h"

#include <QDir>
#include <QUuid>

namespace scarp {

namespace {

constexpr int kPauseMilliseconds = 1000;
constexpr int kRetryMilliseconds = 5000;

} // namespace

Recovery::Recovery(Document& document, const Searches& searches, Storage& storage, QString folder)
    : document_(document), searches_(searches), storage_(storage), folder_(std::move(folder)),
      copy_(QDir(folder_).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".scarp")), lock_(copy_ + ".lock") {
    QDir().mkpath(folder_);
    lock_.tryLock();
    pause_.setSingleShot(true);
    pause_.callOnTimeout(this, &Recovery::write);
    const auto writeSoon = [this] {
        if (!pause_.isActive()) {
            pause_.start(kPauseMilliseconds);
        }
    };
    connect(&document, &Document::projectChanged, this, writeSoon);
    connect(&searches, &Searches::sweepChanged, this, writeSoon);
    connect(&document, &Document::networkChanged, this, [this](bool opened) {
        if (opened && !recovering_.isEmpty()) {
            removeCopy(std::exchange(recovered_, std::exchange(recovering_, {})));
            Q_EMIT orphansChanged();
        }
    });
    connect(&document.activity(), &Activity::changed, this, [this] {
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
            found.push_back({file.filePath(), pathOfCopy(file.filePath()), file.lastModified()});
        }
    }
    return found;
}

void Recovery::recover(const Orphan& orphan) {
    if (document_.idle()) {
        recovering_ = orphan.copy;
        storage_.recover([copy = orphan.copy] { return readCopy(copy); }, orphan.path);
    }
}

void Recovery::discard(const Orphan& orphan) {
    removeCopy(orphan.copy);
    Q_EMIT orphansChanged();
}

void Recovery::write() {
    if (job_->running()) {
        pause_.start(kPauseMilliseconds);
        return;
    }
    if (!storage_.modified() && searches_.unkeptCandidates() == 0) {
        removeCopy(copy_);
        removeCopy(std::exchange(recovered_, {}));
        setTrouble({});
        return;
    }
    const Storage::Work work = storage_.work();
    job_->start([copy = copy_, path = storage_.path(), work, last = writtenOrigin_](
                    const std::stop_token&, const BackgroundJob::Post&) { writeCopy(copy, work, path, last.get()); },
                [this, origin = work.origin](const std::exception_ptr& fault) {
                    setTrouble(fault ? Wording::failure(fault) : QString());
                    if (fault) {
                        pause_.start(kRetryMilliseconds);
                        return;
                    }
                    if (!lock_.isLocked()) {
                        lock_.tryLock();
                    }
                    writtenOrigin_ = origin;
                    removeCopy(std::exchange(recovered_, {}));
                });
}

void Recovery::setTrouble(const QString& cause) {
    if (std::exchange(trouble_, cause) != cause) {
        Q_EMIT troubleChanged(cause);
    }
}

} // namespace scarp
