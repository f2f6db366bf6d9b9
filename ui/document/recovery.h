#pragma once

#include "ui/document/storage.h"

#include <QDateTime>
#include <QLockFile>

namespace scarp {

/// Keeps a copy of a document's unsaved work, and finds the copies of programs that did not end properly.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        QString copy;
        /// The project's own file; empty if it had none.
        QString path;
        QDateTime time;
    };

    Recovery(Document& document, const Searches& searches, Storage& storage, QString folder);
    /// Removes this document's copy.
    ~Recovery() override;

    /// The latest first.
    [[nodiscard]] std::vector<Orphan> orphans() const;
    /// The orphan is removed only once this document's own copy holds its work.
    void recover(const Orphan& orphan);
    void discard(const Orphan& orphan);

Q_SIGNALS:
    void orphansChanged();
    /// Why the copy cannot be written, which is tried again and again; empty once it works.
    void troubleChanged(const QString& cause);

private:
    void write();
    void setTrouble(const QString& cause);

    Document& document_;
    const Searches& searches_;
    Storage& storage_;
    QString folder_;
    QString copy_;
    QLockFile lock_;
    /// The copy that is being opened, and the one whose work is open.
    QString recovering_;
    QString recovered_;
    std::shared_ptr<const ProjectOrigin> writtenOrigin_;
    QString trouble_;
    QTimer pause_;
    std::unique_ptr<BackgroundJob> job_ = std::make_unique<BackgroundJob>();
};

} // namespace scarp
