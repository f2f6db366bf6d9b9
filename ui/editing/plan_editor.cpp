#include "ui/editing/plan_editor.h"

#include "engine/planning/plan_edits.h"
#include <map>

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

std::vector<TaskIndex> PlanEditor::tasks(std::optional<int> day) const {
    std::vector<TaskIndex> all = selection_.orderedTasks();
    const Week* week = problem().week();
    if (week == nullptr) {
        return all;
    }
    const PlanReport& report = *document_.currentPlan();
    // A job moves by one visit: the one that is on that day already, else one that it lacks, else its first.
    std::map<int, std::pair<int, TaskIndex>> chosen;
    const auto offer = [&](TaskIndex task, int rank) {
        if (selection_.tasks().contains(task)) {
            auto& own = chosen.try_emplace(week->jobOf[task], rank, task).first->second;
            own = rank < own.first ? std::pair(rank, task) : own;
        }
    };
    for (const Round& round : report.plan.rounds) {
        for (const Arc arc : giantTour(round)) {
            offer(taskOf(arc), round.day == day ? 0 : 2);
        }
    }
    std::ranges::for_each(report.faults.missing, [&](TaskIndex task) { offer(task, 1); });
    std::erase_if(all, [&](TaskIndex task) {
        return !chosen.contains(week->jobOf[task]) || chosen[week->jobOf[task]].second != task;
    });
    return all;
}

void PlanEditor::moveToDay(int day) {
    document_.editPlan(tr("Move to another day"), [&](Plan& plan) {
        const std::vector<int> trips = selection_.trips();
        if (!selection_.holdsWholeTrips()) {
            moveTasksToDay(problem(), plan, tasks(day), day);
        } else if (problem().day()) {
            handOver(plan, trips, kNewVehicle);
            plan.rounds.back().day = day;
        } else {
            std::ranges::for_each(trips, [&](int trip) { plan.rounds[trip].day = day; });
        }
    });
}
void PlanEditor::startEmptyPlan() {
    document_.addPlan(tr("Start a plan by hand"), {tr("By hand").toStdString(), document_.project().settings});
}

void PlanEditor::moveToTrip(int trip) {
    if (!document_.currentPlan()) {
        startEmptyPlan();
    }
    document_.editPlan(tr("Move streets"), [&](Plan& plan) {
        moveTasks(problem(), plan, tasks(trip == kNewTrip ? std::nullopt : std::optional(plan.roundOf(trip).day)),
                  trip);
    });
}

void PlanEditor::moveToVehicle(int vehicle) {
    document_.editPlan(tr("Give to another vehicle"), [&](Plan& plan) {
        if (selection_.holdsWholeTrips()) {
            handOver(plan, selection_.trips(), vehicle);
        } else if (const auto moved =
                       tasks(vehicle == kNewVehicle ? std::nullopt : std::optional(plan.rounds[vehicle].day));
                   !moved.empty()) {
            moveTasksToVehicle(problem(), plan, moved, vehicle);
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
        document_.editPlan(tr("Reorder"), [&](Plan& plan) {
            placeTasks(problem(), plan, tasks(plan.roundOf(trip).day), trip, position);
        });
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
    document_.editPlan(tr("Serve the other way"), [&](Plan& plan) { turnTasks(plan, tasks()); });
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
