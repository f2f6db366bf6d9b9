#pragma once

#include "ui/document/document.h"

namespace scarp {

/// Two to four of a document's plans, all simulated on the days of the one that is the reference.
class Comparison : public QObject {
    Q_OBJECT

public:
    static constexpr int kMostPlans = 4;

    explicit Comparison(Document& document);

    /// Indices into the project's plans, in order. With fewer than two chosen, they are the latest plans.
    [[nodiscard]] std::vector<int> chosen() const;
    /// An index into chosen().
    [[nodiscard]] int reference() const;
    /// One for each chosen plan; empty while they are being simulated.
    [[nodiscard]] const std::vector<Document::PlanPointer>& reports() const { return reports_; }

    void choose(const std::vector<int>& plans, int referencePlan);
    /// Nothing is simulated while nobody looks.
    void setWatched(bool watched);

Q_SIGNALS:
    void changed();

private:
    void update();

    Document& document_;
    /// A name outlasts edits to its plan, and the removal of other plans.
    std::vector<std::string> names_;
    std::string referenceName_;
    bool watched_ = false;
    /// What the reports were asked for, with the reference once more at the end.
    std::vector<std::shared_ptr<const StoredPlan>> subjects_;
    std::weak_ptr<const PreparedScenario> prepared_;
    std::vector<Document::PlanPointer> reports_;
    LatestJob job_;
};

/// The tasks that `plan` serves in another trip than `reference` does. Each trip is first paired with the one of the
/// other plan with which it shares most tasks.
[[nodiscard]] std::vector<TaskIndex> tasksThatChangedTrip(const Plan& plan, const Plan& reference);

} // namespace scarp
