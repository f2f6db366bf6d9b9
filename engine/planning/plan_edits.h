#pragma once

#include "engine/model/plan/plan.h"
#include "engine/rules/quota.h"

#include <span>

namespace scarp {

/// What a planner does to a plan by hand. An edit may overload a trip or a shift. Each leaves no empty trip or
/// round, so both may have other numbers afterwards.

inline constexpr int kNewTrip = -1;
inline constexpr int kNewVehicle = -1;

/// Takes the tasks from wherever they are, if anywhere, and puts each at its cheapest place in the trip.
/// A new trip follows the one that the first task came from, on the same vehicle.
void moveTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip);

/// The same, into a new trip at the end of a vehicle's day.
void moveTasksToVehicle(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int vehicle);

/// The same, but they stay in the order given, and go before the task now at `position`.
void placeTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip, int position);

/// Serves each in its other direction, where it has one.
void turnTasks(Plan& plan, std::span<const TaskIndex> tasks);

/// The task at `position` becomes the first of a further trip of the same vehicle.
void splitTrip(const Problem& problem, Plan& plan, int trip, int position);

/// Joins the others to the first, each at the end and in the direction that costs least.
void mergeTrips(const Problem& problem, Plan& plan, std::span<const int> trips);

/// The trips go to the end of that vehicle's day.
void handOver(Plan& plan, std::span<const int> trips, int vehicle);

/// The trip takes the place of another, on that one's vehicle, and those between them shift by one.
void moveTrip(const Problem& problem, Plan& plan, int trip, int place);

/// Each goes to the cheapest trip of that day that has room, or else to a new round. Tasks in no trip stay there.
void moveTasksToDay(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int day);
/// The round gets this type of vehicle. Tasks that it can serve only the other way are turned.
void changeType(const Problem& problem, Plan& plan, int round, int type);

/// For a round of a list that does not say: of the types that can serve and hold it, the cheapest that is spare.
/// It is one of `among`, if any are given.
void chooseType(const Problem& problem, Quota& spare, Round& round, std::span<const int> among = {});

/// Leaves out the tasks that their round's type of vehicle cannot serve, and turns those that it can the other way.
void dropBarred(const Problem& problem, Plan& plan);
/// Gives each task the direction that makes the trip cheapest for the problem's own type. Those marked in `fixed` keep
/// theirs.
void orientTrip(const Problem& problem, std::vector<Arc>& trip, const std::vector<bool>& fixed);

} // namespace scarp
