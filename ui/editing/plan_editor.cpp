#include "ui/editing/plan_editor.h"

#include "engine/planning/plan_edits.h"

namespace scarp {

std::vector<int> PlanEditor::positionsIn(const Trip& trip) const {
    std::vector<int> positions;
    for (int position = 0; position < trip.size(); ++position) {
        if (selection_.tasks().contains(taskOf(trip.arcs[position]))) {
            positions.push_back(position);
        }
    }
    return positions;
}

void PlanEditor::startEmptyPlan() {
    document_.addPlan(tr("Start a plan by hand"), {tr("By hand").toStdString(), document_.project().settings});
}

void PlanEditor::moveToTrip(int trip) {
    if (!document_.currentPlan()) {
        startEmptyPlan();
    }
    document_.editPlan(tr("Move streets"),
                       [&](Plan& plan) { moveTasks(problem(), plan, selection_.orderedTasks(), trip); });
}

void PlanEditor::moveToVehicle(int vehicle) {
    document_.editPlan(tr("Give to another vehicle"), [&](Plan& plan) {
        if (selection_.holdsWholeTrips()) {
            handOver(plan, selection_.trips(), vehicle);
        } else if (!selection_.tasks().empty()) {
            moveTasksToVehicle(problem(), plan, selection_.orderedTasks(), vehicle);
        }
    });
}

void PlanEditor::changeType(int type) {
    document_.editPlan(tr("Change the type of vehicle"), [&](Plan& plan) {
        for (const int trip : selection_.trips()) {
            scarp::changeType(problem(), plan, plan.placeOf(trip).round, type);
        }
    });
}
void PlanEditor::drop(int trip, int position) {
    if (selection_.holdsWholeTrips()) {
        document_.editPlan(tr("Reorder"),
                           [&](Plan& plan) { moveTrip(problem(), plan, selection_.trips().front(), trip); });
    } else if (position < 0) {
        moveToTrip(trip);
    } else {
        document_.editPlan(tr("Reorder"),
                           [&](Plan& plan) { placeTasks(problem(), plan, selection_.orderedTasks(), trip, position); });
    }
}

void PlanEditor::shift(int by) {
    const Plan& plan = document_.currentPlan()->plan;
    const int trip = selection_.trips().front();
    if (selection_.holdsWholeTrips()) {
        drop(std::clamp(trip + by, 0, plan.tripCount() - 1), -1);
    } else {
        const std::vector<int> positions = positionsIn(plan.trip(trip));
        drop(trip, std::clamp(by < 0 ? positions.front() - 1 : positions.back() + 2, 0, sizeOf(plan.trip(trip))));
    }
}

void PlanEditor::reverse() {
    document_.editPlan(tr("Reverse"), [&](Plan& plan) {
        for (const int trip : selection_.trips()) {
            reverseTrip(plan.trip(trip));
        }
    });
}

void PlanEditor::turnStreets() {
    document_.editPlan(tr("Serve the other way"), [&](Plan& plan) { turnTasks(plan, selection_.orderedTasks()); });
}

void PlanEditor::split() {
    document_.editPlan(tr("Split"), [&](Plan& plan) {
        const int trip = selection_.trips().front();
        const Trip& whole = plan.trip(trip);
        int position = positionsIn(whole).front();
        if (selection_.holdsWholeTrips()) {
            for (double left = tripLoad(problem(), whole) / 2; left > 0 && position + 1 < whole.size(); ++position) {
                left -= problem().demand(whole.arcs[position]);
            }
        }
        splitTrip(problem(), plan, trip, std::max(1, position));
    });
}

void PlanEditor::merge() {
    document_.editPlan(tr("Merge"), [&](Plan& plan) { mergeTrips(problem(), plan, selection_.trips()); });
}

void PlanEditor::toggleLock() {
    document_.editPlan(tr("Lock or unlock"), [&](Plan& plan) {
        const std::vector<int> trips = selection_.trips();
        const bool lock = std::ranges::any_of(trips, [&](int trip) { return !plan.trip(trip).locked; });
        for (const int trip : trips) {
            plan.trip(trip).locked = lock;
        }
    });
}

} // namespace scarp
