#pragma once

#include "ui/editing/selection.h"

#include <QCoreApplication>

namespace scarp {

/// Applies the edits of plan_edits.h to what is selected.
class PlanEditor {
    Q_DECLARE_TR_FUNCTIONS(PlanEditor)

public:
    PlanEditor(Document& document, Selection& selection) : document_(document), selection_(selection) {}

    /// Starts an empty plan if there is none.
    void moveToTrip(int trip);
    void moveToVehicle(int vehicle);
    /// The vehicles of the selected trips become of this type.
    void changeType(int type);
    void moveToDay(int day);
    /// Whole trips take that trip's place. Streets go to the position, or to the best place if it is negative.
    void drop(int trip, int position);
    /// One place earlier, with -1, or later, with 1.
    void shift(int by);
    void reverse();
    void turnStreets();
    /// Before the first selected street, or at half the load if the whole trip is selected.
    void split();
    void merge();
    void toggleLock();
    void startEmptyPlan();

private:
    [[nodiscard]] const Problem& problem() const { return document_.prepared()->problem(); }
    /// The selected tasks. In a week, one visit of each job, for a move to `day`.
    [[nodiscard]] std::vector<TaskIndex> tasks(std::optional<int> day = {}) const;
    /// Of the selected tasks in a trip.
    [[nodiscard]] std::vector<int> positionsIn(const Trip& trip) const;

    Document& document_;
    Selection& selection_;
};

} // namespace scarp
