#pragma once

#include "ui/document/document.h"

namespace scarp {

/// Searches for a document's plans in the background, and holds those of a sweep until they are opened.
/// Commands do nothing unless the document is idle.
class Searches : public QObject {
    Q_OBJECT

public:
    /// A plan to be searched for.
    struct Request {
        std::string name;
        PlanSettings settings;
    };
    /// The best plan so far.
    struct Preview {
        Plan plan;
        std::vector<Path> paths;
    };
    /// A plan of a sweep. It joins the project only when it is opened.
    struct Candidate {
        StoredPlan plan;
        RiskFigures figures;
        /// The streets that change crew, where today's rounds are known.
        std::optional<int> changed;
        Outlook outlook;
    };

    explicit Searches(Document& document);

    /// Each adds a plan. At the end, one that another beats at its own objective is replaced by that.
    void run(std::vector<Request> requests);
    /// Starts from the current plan. Locked trips stay, and so do all but `onlyTrips` if any are given.
    void improve(const Request& request, const std::vector<int>& onlyTrips);
    void sweep(std::vector<Request> requests);

    [[nodiscard]] const std::vector<Candidate>& sweepResults() const { return sweep_; }
    void setSweepResults(std::vector<Candidate> sweep);
    /// The project's plan that is this one of the sweep, or -1.
    [[nodiscard]] int keptAs(const Candidate& candidate) const;
    [[nodiscard]] int unkeptCandidates() const;

Q_SIGNALS:
    void searchStarted(const QString& name, int number, int count);
    void progressed(const scarp::Progress& progress);
    void previewChanged(const scarp::Searches::Preview& preview);
    /// A search is about to add the plan of this name.
    void searchEnded(const QString& name);
    /// A run of several searches has added this many plans.
    void plansMade(int count);
    void sweepChanged();

private:
    /// Gets each plan on the owner's thread, with the number of its request. A better one for the same may follow.
    using Receiver = std::function<void(PlanReport, int)>;

    void search(std::vector<Request> requests, std::optional<Plan> start, Receiver receive,
                std::function<void(int)> done = {});
    void keepFound(PlanReport report, bool sameLineage);
    void dropSweep();

    Document& document_;
    std::vector<Candidate> sweep_;
};

} // namespace scarp
