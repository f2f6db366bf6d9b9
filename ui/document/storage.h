#pragma once

#include "engine/import/options/import_options.h"
#include "ui/document/searches.h"

namespace scarp {

struct ProjectOrigin;
struct SaveOutcome;

/// Opens and saves a document, and writes the files that are made from it.
/// Whatever fails or is stopped leaves the open work as it was, and the document tells of the failure.
class Storage : public QObject {
    Q_OBJECT

public:
    /// All that a crash must not lose.
    struct Work {
        Project project;
        /// Null unless the project has a file.
        std::shared_ptr<const ProjectOrigin> origin;
        std::vector<Searches::Candidate> sweep;
    };
    /// It runs in the background, and must hold on to what it needs.
    using Output = std::function<void(const std::stop_token&, const ShareDone&)>;

    Storage(Document& document, Searches& searches) : document_(document), searches_(searches) {}

    /// Empty unless the project has a file.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool modified() const;
    [[nodiscard]] Work work() const { return {document_.project(), origin_, searches_.sweepResults()}; }

    /// A project, or any network. Nothing is opened unless the document is idle.
    void open(const QString& path, const ImportOptions& options = {});
    /// A project that cannot be saved where it is.
    void openCopy(const QString& path);
    /// These two count as unsaved work.
    void open(Scenario scenario, const PlanSettings& settings);
    void recover(std::function<Work()> read, const QString& path);

    /// In the background, also while the document is busy; work can go on meanwhile. What another program has saved
    /// into the project's own file is kept; if it cannot be merged, path() becomes that of a new file beside it.
    void startSaving(const QString& path, std::function<void(bool saved)> done = {});
    /// Waits for that to end.
    void finishSaving() { saver_.finish(); }
    /// Both, for when nothing else can be done until it is known whether the work is safe.
    bool saveProject(const QString& path);
    [[nodiscard]] bool savingProject() const { return saver_.running(); }

    /// Only while the document is idle. `done` follows, unless the output failed or was stopped.
    void produce(Output output, std::function<void()> done);
    /// The same, for output that writes this file.
    void save(const QString& path, Output write);

Q_SIGNALS:
    void copyOpened();
    /// The project's saving has begun or ended.
    void savingChanged();
    /// The project, or any other file.
    void saved(const QString& path);

private:
    enum class Opening { saved, unsaved, copy };

    void openWith(std::function<Work(const std::stop_token&)> read, const QString& path, Opening opening);
    void noteSaved(const SaveOutcome& outcome, bool isCurrent);

    Document& document_;
    Searches& searches_;
    QString path_;
    std::shared_ptr<const ProjectOrigin> origin_;
    PlanSettings savedSettings_;
    /// Last, so that its work has ended before the rest is destroyed.
    BackgroundJob saver_;
};

} // namespace scarp
