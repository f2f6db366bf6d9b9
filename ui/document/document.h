#pragma once

#include "ui/document/activity.h"
#include "ui/document/prepared_project.h"
#include "ui/jobs/latest_job.h"

#include <QObject>
#include <QUndoStack>

namespace scarp {

/// The open project, the report on its current plan, and its history.
/// Whatever fails or is stopped leaves the open work as it was. Commands do nothing unless the document is idle.
class Document : public QObject {
    Q_OBJECT

public:
    using PlanPointer = std::shared_ptr<const PlanReport>;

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
    /// Searches and storage take their turns in it too.
    [[nodiscard]] Activity& activity() { return activity_; }
    [[nodiscard]] bool idle() const { return activity_.idle(); }
    [[nodiscard]] bool refining() const { return refiner_.running(); }
    /// The name, with a number added if a plan has it already, or is shown under it.
    [[nodiscard]] std::string unusedName(const std::string& wanted) const;
    [[nodiscard]] const QUndoStack& history() const { return history_; }
    /// Counts the changes that a save must hold, apart from the settings.
    [[nodiscard]] int revision() const { return revision_; }

    /// Another project, with an empty history.
    void replace(Project next, PreparedProject ready, bool isSaved);
    /// Whether the project's file holds the present step of the history.
    void setSaved(bool isSaved);
    void setSettings(const PlanSettings& settings);
    /// Like the settings, it stands outside the history.
    void setLearned(std::shared_ptr<const LearnedModel> model);
    void choosePlan(int index);
    void undo();
    void redo();

    /// These can all be undone; `title` names them in the history.
    void addPlan(const QString& title, StoredPlan plan);
    /// A plan that has its full report already. It replaces the plan of its name, if there is one.
    void putJudgedPlan(const QString& title, PlanReport report, bool sameLineage);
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

Q_SIGNALS:
    /// Another project, or an edit to this one's network.
    void networkChanged(bool opened);
    /// After an edit, once everything has followed networkChanged().
    void networkEdited();
    /// Whatever would be saved, or whether it has been.
    void projectChanged();
    void currentPlanChanged();
    /// The same plan, with all its simulated days.
    void figuresRefined();
    /// The last plan is this one with levels, or without.
    void twinAdded(int original);
    /// Something that the user must know, though nothing has failed.
    void noted(const QString& text);
    void failed(const std::exception_ptr& fault);

private:
    struct State {
        Project project;
        int current = -1;
    };
    class Change;

    /// `edit` runs in the background.
    void prepareEdit(const QString& title, const QString& note,
                     std::function<void(NetworkEdits&, const std::stop_token&)> edit);
    void commit(const QString& title, State next, bool sameLineage);
    void restore(const State& state, bool sameLineage);
    void adopt(const State& state, bool sameLineage);
    /// `earlier` is a report on the present network, or null.
    void judgeCurrent(const PlanPointer& earlier);

    State state_;
    PreparedProject prepared_;
    /// The network one step away, so that taking back an edit needs no wait.
    PreparedProject spare_;

    PlanPointer report_;
    PlanPointer formerReport_;
    /// Full reports on the present network, for the plans of the project.
    std::map<std::shared_ptr<const StoredPlan>, PlanPointer> reports_;
    QUndoStack history_;
    int revision_ = 0;
    /// Last, so that their work has ended before the rest is destroyed.
    LatestJob refiner_;
    Activity activity_;
};

} // namespace scarp
