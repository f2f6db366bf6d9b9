#pragma once

#include "engine/import/options/import_options.h"
#include "engine/project/project.h"
#include "engine/roads/layout.h"
#include "ui/jobs/latest_job.h"

#include <QObject>
#include <QUndoStack>

namespace scarp {

struct ProjectOrigin;
struct SaveOutcome;

/// The open project, its history, and the one thing being done to it in the background.
/// Whatever fails or is stopped leaves the open work as it was. Commands do nothing unless the document is idle.
class Document : public QObject {
    Q_OBJECT

public:
    enum class Activity { idle, opening, preparing, searching, simulating, saving };
    using PlanPointer = std::shared_ptr<const PlanReport>;

    struct Preview {
        Plan plan;
        std::vector<Path> paths;
    };
    /// A plan to be searched for.
    struct Request {
        std::string name;
        PlanSettings settings;
    };
    /// A plan of a sweep. It joins the project only when it is opened.
    struct Candidate {
        StoredPlan plan;
        RiskFigures figures;
        /// The streets that change crew, where today's rounds are known.
        std::optional<int> changed;
        Outlook outlook;
    };

    /// All that a crash must not lose.
    struct Work {
        Project project;
        /// Null unless the project has a file.
        std::shared_ptr<const ProjectOrigin> origin;
        std::vector<Candidate> sweep;
    };

    Document();

    /// Of the edited network. Null until one is open.
    [[nodiscard]] const std::shared_ptr<const PreparedScenario>& prepared() const { return prepared_.prepared; }
    [[nodiscard]] const Layout& layout() const { return *prepared_.layout; }
    [[nodiscard]] const Project& project() const { return state_.project; }
    /// -1 while there is no plan.
    [[nodiscard]] int currentIndex() const { return state_.current; }
    /// Just after a change it may rest on fewer simulated days, and lack the stress test and its levels.
    [[nodiscard]] const PlanPointer& currentPlan() const { return report_; }
    /// What the current plan was before its last change; null if it was merely chosen or made.
    [[nodiscard]] const PlanPointer& formerPlan() const { return formerReport_; }
    [[nodiscard]] const std::vector<Candidate>& sweepResults() const { return sweep_; }
    /// The project's plan that is this one of the sweep, or -1.
    [[nodiscard]] int keptAs(const Candidate& candidate) const;
    [[nodiscard]] int unkeptCandidates() const;
    [[nodiscard]] Work work() const { return {project(), origin_, sweep_}; }
    [[nodiscard]] Activity activity() const { return activity_; }
    [[nodiscard]] bool idle() const { return activity_ == Activity::idle; }
    [[nodiscard]] bool refining() const { return refiner_.running(); }
    [[nodiscard]] const QUndoStack& history() const { return history_; }
    /// Empty unless the project has a file.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool modified() const;

    /// A project, or any network.
    void open(const QString& path, const ImportOptions& options = {});
    /// A project that cannot be saved where it is. Its plans count as just made.
    void openCopy(const QString& path);
    /// These two count as unsaved work.
    void open(Scenario scenario, const PlanSettings& settings);
    void recover(std::function<Work()> read, const QString& path);
    /// In the background, also while the document is busy; work can go on meanwhile. What another program has saved
    /// into
    /// the project's own file is kept; if it cannot be merged, path() becomes that of a new file beside it.
    void startSaving(const QString& path, std::function<void(bool saved)> done = {});
    /// Waits for that to end.
    void finishSaving() { saver_.finish(); }
    /// Both, for when nothing else can be done until it is known whether the work is safe.
    bool saveProject(const QString& path);
    [[nodiscard]] bool savingProject() const { return saver_.running(); }
    /// `work` runs in the background like `write` below. Then `done` follows, unless it failed or was stopped.
    void produce(std::function<void(const std::stop_token&, const ShareDone&)> work, std::function<void()> done);
    /// `write` runs in the background, and must hold on to what it needs.
    void save(const QString& path, std::function<void(const std::stop_token&, const ShareDone&)> write);

    void setSettings(const PlanSettings& settings);
    /// Like the settings, it stands outside the history.
    void setLearned(std::shared_ptr<const LearnedModel> model);
    void choosePlan(int index);
    void undo();
    void redo();

    /// These can all be undone; `title` names them in the history.
    void addPlan(const QString& title, StoredPlan plan);
    void importPlan(const QString& path);
    void renamePlan(const std::string& name);
    void deletePlan();
    /// A computed plan is kept, and its first edit makes a copy.
    void editPlan(const QString& title, const std::function<void(Plan&)>& edit);
    void repairPlan();
    /// Whether the current plan was judged under other variation than the settings now say.
    [[nodiscard]] bool judgedOtherwise() const;
    /// Judges it under that of the settings, without changing a trip.
    void judgeAgain();
    /// Adds the current plan once more: with levels for at most so many checkpoints if it has none, and else without.
    void addTippingTwin(int checkpoints);
    /// It takes effect once the edited network has proved fit for planning.
    void editNetwork(const QString& title, const NetworkEdits& edits, const QString& note = {});

    /// An extract, a raster or an MBTiles file, in place of any backdrop that there is.
    void readBackdrop(const QString& path);
    /// Today's rounds. Quantities are scaled to any tickets that were learned.
    void readRounds(const QString& path);
    /// Each adds a plan. At the end, one that another beats at its own objective is replaced by that.
    void run(std::vector<Request> requests);
    /// Starts from the current plan. Locked trips stay, and so do all but `onlyTrips` if any are given.
    void improve(const Request& request, const std::vector<int>& onlyTrips);
    void sweep(std::vector<Request> requests);
    /// A stopped search keeps its best plan.
    void stop() { job_.requestStop(); }

Q_SIGNALS:
    void activityChanged();
    /// Of the present activity, unless that is a search.
    void advanced(double share);
    /// Another project, or an edit to this one's network.
    void networkChanged(bool opened);
    /// Whatever would be saved, or whether it has been.
    void projectChanged();
    void currentPlanChanged();
    /// The same plan, with all its simulated days.
    void figuresRefined();
    void searchStarted(const QString& name, int number, int count);
    void progressed(const scarp::Progress& progress);
    void previewChanged(const scarp::Document::Preview& preview);
    /// A search is about to add the plan of this name.
    void searchEnded(const QString& name);
    /// A run of several searches has added this many plans.
    void plansMade(int count);
    /// The last plan is this one with levels, or without.
    void twinAdded(int original);
    void sweepChanged();
    void saved(const QString& path);
    /// Something that the user must know, though nothing has failed.
    void noted(const QString& text);
    void failed(const std::exception_ptr& fault);

private:
    struct State {
        Project project;
        int current = -1;
    };
    struct Prepared {
        std::shared_ptr<const Scenario> base;
        NetworkEdits edits;
        std::shared_ptr<const PreparedScenario> prepared;
        std::shared_ptr<const Layout> layout = std::make_shared<const Layout>();

        [[nodiscard]] bool isFor(const Project& project) const {
            return base == project.base && edits == project.edits;
        }
        /// The same for another project, with whatever can be used again.
        [[nodiscard]] Prepared next(const Project& project, const std::stop_token& stop,
                                    const ShareDone& progress) const;
    };
    class Change;
    /// Gets each plan on the owner's thread, with the number of its request. A better one for the same may follow.
    using Receiver = std::function<void(PlanReport, int)>;

    enum class Opening { saved, unsaved, copy };
    void openWith(std::function<Work(const std::stop_token&)> read, const QString& path, Opening opening);
    /// `edit` runs in the background.
    void prepareEdit(const QString& title, const QString& note,
                     std::function<void(NetworkEdits&, const std::stop_token&)> edit);
    void commit(const QString& title, State next, bool sameLineage);
    void restore(const State& state, bool sameLineage);
    void adopt(const State& state, bool sameLineage);
    /// `earlier` is a report on the present network, or null.
    void judgeCurrent(const PlanPointer& earlier);
    void begin(Activity activity, BackgroundJob::Work work);
    void setActivity(Activity activity);
    void search(std::vector<Request> requests, std::optional<Plan> start, Receiver receive,
                std::function<void(int)> done = {});
    /// The name, with a number added if a plan is shown under it already.
    [[nodiscard]] std::string unusedName(const std::string& wanted) const;
    void keepFound(const PlanReport& report, bool sameLineage);
    void replaceFound(const std::string& name, PlanReport report);
    void noteSaved(const SaveOutcome& outcome, bool isCurrent);
    [[nodiscard]] Observer observerFor(const PreparedScenario& prepared, const std::stop_token& stop,
                                       const BackgroundJob::Post& post);
    [[nodiscard]] ShareDone progressFor(const BackgroundJob::Post& post);

    State state_;
    Prepared prepared_;
    /// The network one step away, so that taking back an edit needs no wait.
    Prepared spare_;

    PlanPointer report_;
    PlanPointer formerReport_;
    /// Full reports on the present network, for the plans of the project.
    std::map<std::shared_ptr<const StoredPlan>, PlanPointer> reports_;
    std::vector<Candidate> sweep_;
    QUndoStack history_;
    QString path_;
    std::shared_ptr<const ProjectOrigin> origin_;
    PlanSettings savedSettings_;
    /// Counts the changes that a save must hold, apart from the settings.
    int revision_ = 0;
    Activity activity_ = Activity::idle;
    /// Last, so that their work has ended before the rest is destroyed.
    LatestJob refiner_;
    BackgroundJob job_;
    BackgroundJob saver_;
};

} // namespace scarp
