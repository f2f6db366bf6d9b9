#include "engine/planning/plan_edits.h"

#include "engine/day/summary.h"

#include <unordered_set>
#include <utility>

namespace scarp {

namespace {

constexpr int kPolishingPasses = 2;

using TaskSet = std::unordered_set<TaskIndex>;

void takeOut(Plan& plan, const TaskSet& tasks) {
    for (Trip& trip : plan.trips()) {
        std::erase_if(trip.arcs, [&](Arc arc) { return tasks.contains(taskOf(arc)); });
    }
}

void insertCheapest(const Problem& problem, std::vector<Arc>& trip, TaskIndex task) {
    std::tuple best{std::numeric_limits<Cost>::max(), 0, forwardArc(task)};
    for (int position = 0; position <= sizeOf(trip); ++position) {
        const Arc before = position == 0 ? problem.depot() : trip[position - 1];
        const Arc after = position == sizeOf(trip) ? problem.depot() : trip[position];
        const Cost direct = problem.travel(before, after);
        for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
            best = std::min(
                best, {Cost{problem.travelInto(before, arc)} + problem.travel(arc, after) - direct, position, arc});
        }
    }
    trip.insert(trip.begin() + std::get<1>(best), std::get<2>(best));
}

/// That of the vehicle which has the task now, or else the first that can serve it.
int typeFor(const Problem& problem, const Plan& plan, TaskIndex task) {
    for (const Round& round : plan.rounds) {
        if (std::ranges::count(giantTour(round), task, taskOf) > 0) {
            return round.type;
        }
    }
    int type = 0;
    while (type + 1 < problem.typeCount() && !problem.ofType(type).canServeEitherWay(forwardArc(task))) {
        ++type;
    }
    return type;
}

Trip& addTripFor(const Problem& problem, Plan& plan, TaskIndex task) {
    for (Round& round : plan.rounds) {
        const auto origin = std::ranges::find_if(
            round.trips, [&](const Trip& trip) { return std::ranges::count(trip.arcs, task, taskOf) > 0; });
        if (origin != round.trips.end()) {
            return problem.day()
                       ? *round.trips.emplace(origin + 1)
                       : plan.rounds.emplace_back(Round{.type = round.type, .day = round.day}).trips.emplace_back();
        }
    }
    return plan.rounds.emplace_back(Round{.type = typeFor(problem, plan, task)}).trips.emplace_back();
}

int dayOfTask(const Plan& plan, TaskIndex task) {
    const auto own = std::ranges::find_if(
        plan.rounds, [task](const Round& round) { return std::ranges::count(giantTour(round), task, taskOf) > 0; });
    return own == plan.rounds.end() ? 0 : own->day;
}

/// A new one is of the type and on the day given.
Round& roundOfVehicle(Plan& plan, int vehicle, int type, int day) {
    return vehicle == kNewVehicle ? plan.rounds.emplace_back(Round{.type = type, .day = day}) : plan.rounds[vehicle];
}

void moveInto(const Problem& fleet, Plan& plan, std::span<const TaskIndex> tasks, Trip& target) {
    const auto owner = std::ranges::find_if(plan.rounds, [&](const Round& round) {
        return std::ranges::any_of(round.trips, [&](const Trip& trip) { return &trip == &target; });
    });
    const Problem& problem = fleet.ofType(owner->type);
    takeOut(plan, {tasks.begin(), tasks.end()});
    // A task that went in early may have a better place once its neighbours have followed.
    for (int pass = 0; pass <= kPolishingPasses; ++pass) {
        for (const TaskIndex task : tasks) {
            std::erase_if(target.arcs, [task](Arc arc) { return taskOf(arc) == task; });
            insertCheapest(problem, target.arcs, task);
        }
    }
    settleRounds(problem, plan);
}

} // namespace

void moveTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip) {
    if (!tasks.empty()) {
        moveInto(problem, plan, tasks, trip == kNewTrip ? addTripFor(problem, plan, tasks.front()) : plan.trip(trip));
    }
}

void moveTasksToVehicle(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int vehicle) {
    moveInto(problem, plan, tasks,
             roundOfVehicle(plan, vehicle, typeFor(problem, plan, tasks.front()), dayOfTask(plan, tasks.front()))
                 .trips.emplace_back());
}

void placeTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip, int position) {
    const TaskSet moved(tasks.begin(), tasks.end());
    std::vector<Arc>& target = plan.trip(trip).arcs;
    const auto staying =
        std::count_if(target.begin(), target.begin() + position, [&](Arc arc) { return !moved.contains(taskOf(arc)); });
    takeOut(plan, moved);
    std::vector<bool> fixed(target.size(), true);
    fixed.insert(fixed.begin() + staying, tasks.size(), false);
    std::ranges::transform(tasks, std::inserter(target, target.begin() + staying), forwardArc);
    orientTrip(problemOf(problem, plan, trip), target, fixed);
    plan.dropEmpty();
}

void turnTasks(Plan& plan, std::span<const TaskIndex> tasks) {
    const TaskSet turned(tasks.begin(), tasks.end());
    for (Trip& trip : plan.trips()) {
        for (Arc& arc : trip.arcs) {
            arc = turned.contains(taskOf(arc)) ? reverseOf(arc) : arc;
        }
    }
}

void splitTrip(const Problem& problem, Plan& plan, int trip, int position) {
    const Plan::Place place = plan.placeOf(trip);
    std::vector<Trip>& trips = plan.rounds[place.round].trips;
    Trip& whole = trips[place.position];
    Trip rest{{whole.arcs.begin() + position, whole.arcs.end()}, whole.locked};
    whole.arcs.resize(position);
    trips.insert(trips.begin() + place.position + 1, std::move(rest));
    settleRounds(problem, plan);
}

void mergeTrips(const Problem& problem, Plan& plan, std::span<const int> trips) {
    Trip& merged = plan.trip(trips.front());
    const Problem& own = problemOf(problem, plan, trips.front());
    for (const int index : trips.subspan(1)) {
        Trip other = std::exchange(plan.trip(index), {});
        std::vector<Trip> ways;
        for (int direction = 0; direction < 2; ++direction, reverseTrip(other)) {
            for (const bool atEnd : {true, false}) {
                std::vector<Arc>& way = ways.emplace_back(merged).arcs;
                way.insert(atEnd ? way.end() : way.begin(), other.arcs.begin(), other.arcs.end());
            }
        }
        merged = std::ranges::min(ways, {}, [&](const Trip& way) { return tripCost(own, way); });
    }
    plan.dropEmpty();
}

void handOver(Plan& plan, std::span<const int> trips, int vehicle) {
    std::vector<Trip> moved(trips.size());
    std::ranges::transform(trips, moved.begin(), [&](int trip) { return std::exchange(plan.trip(trip), {}); });
    std::ranges::move(
        moved,
        std::back_inserter(
            roundOfVehicle(plan, vehicle, plan.roundOf(trips.front()).type, plan.roundOf(trips.front()).day).trips));
    plan.dropEmpty();
}

void moveTrip(const Problem& problem, Plan& plan, int trip, int place) {
    if (!problem.day()) {
        // Each trip is then a round, which takes its vehicle's name along.
        Round round = std::move(plan.rounds[trip]);
        round.day = plan.rounds[place].day;
        plan.rounds.erase(plan.rounds.begin() + trip);
        plan.rounds.insert(plan.rounds.begin() + place, std::move(round));
        return;
    }
    const Plan::Place target = plan.placeOf(place);
    Trip moved = std::exchange(plan.trip(trip), {});
    std::vector<Trip>& trips = plan.rounds[target.round].trips;
    trips.insert(trips.begin() + target.position + (trip < place ? 1 : 0), std::move(moved));
    settleRounds(problem, plan);
}

void moveTasksToDay(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int day) {
    for (const TaskIndex task : tasks) {
        if (std::ranges::count(giantTour(plan), task, taskOf) == 0 || dayOfTask(plan, task) == day) {
            continue;
        }
        const int type = typeFor(problem, plan, task);
        takeOut(plan, {task});
        plan.dropEmpty();
        std::tuple<Cost, Trip*, Trip> best{Problem::kBarred, nullptr, {}};
        for (Round& round : plan.rounds) {
            const Problem& own = problem.ofType(round.type);
            for (Trip& trip : round.trips) {
                if (round.day == day && tripLoad(own, trip) + own.task(task).demand <= own.loadLimit()) {
                    Trip longer = trip;
                    insertCheapest(own, longer.arcs, task);
                    if (const Cost added = tripCost(own, longer) - tripCost(own, trip); added < std::get<0>(best)) {
                        best = {added, &trip, std::move(longer)};
                    }
                }
            }
        }
        if (std::get<1>(best) != nullptr) {
            *std::get<1>(best) = std::move(std::get<2>(best));
        } else {
            plan.rounds.push_back({{Trip{{forwardArc(task)}}}, type, {}, day});
        }
    }
}
void changeType(const Problem& problem, Plan& plan, int round, int type) {
    plan.rounds[round].type = type;
    turnForType(problem, plan.rounds[round]);
}

void dropBarred(const Problem& problem, Plan& plan) {
    for (Round& round : plan.rounds) {
        if (!turnForType(problem, round)) {
            for (Trip& trip : round.trips) {
                std::erase_if(trip.arcs, [&](Arc arc) { return !problem.ofType(round.type).canServe(arc); });
            }
        }
    }
    plan.dropEmpty();
}

void chooseType(const Problem& problem, Quota& spare, Round& round, std::span<const int> among) {
    std::optional<std::tuple<bool, bool, bool, Cost, int>> best;
    for (int type = 0; type < problem.typeCount(); ++type) {
        if (!among.empty() && std::ranges::count(among, type) == 0) {
            continue;
        }
        const Problem& own = problem.ofType(type);
        Round tried{round.trips, type};
        const bool serves = turnForType(problem, tried);
        const bool holds =
            std::ranges::all_of(round.trips, [&](const Trip& trip) { return tripLoad(own, trip) <= own.loadLimit(); });
        const std::tuple rank(!serves, !holds, !spare.allowsChangeTo(type), planCost(problem, {{tried}}), type);
        best = std::min(best.value_or(rank), rank);
    }
    round.type = std::get<4>(*best);
    spare.take(round.type);
    turnForType(problem, round);
}
void orientTrip(const Problem& problem, std::vector<Arc>& trip, const std::vector<bool>& fixed) {
    // The least cost of going on from each task to the end, with that task as it is and turned round.
    std::vector<std::array<Cost, 2>> onward(trip.size());
    const auto bestTurn = [&](Arc from, std::size_t position) -> std::pair<Cost, int> {
        if (position == trip.size()) {
            return {problem.travel(from, problem.depot()), 0};
        }
        const auto costIf = [&](int turned) {
            return std::pair(problem.travel(from, trip[position] ^ turned) + onward[position][turned], turned);
        };
        return fixed[position] ? costIf(0) : std::min(costIf(0), costIf(1));
    };
    for (std::size_t position = trip.size(); position-- > 0;) {
        onward[position] = {bestTurn(trip[position], position + 1).first,
                            bestTurn(reverseOf(trip[position]), position + 1).first};
    }
    for (std::size_t position = 0; position < trip.size(); ++position) {
        trip[position] ^= bestTurn(position == 0 ? problem.depot() : trip[position - 1], position).second;
    }
}

} // namespace scarp
