#include "engine/planning/plan_edits.h"

#include "engine/model/working_day.h"

#include <unordered_set>

namespace scarp {

namespace {

constexpr int kPolishingPasses = 2;

using TaskSet = std::unordered_set<TaskIndex>;

void takeOut(Plan& plan, const TaskSet& tasks) {
    for (Trip& trip : plan) {
        std::erase_if(trip, [&](Arc arc) { return tasks.contains(taskOf(arc)); });
    }
}

void tidy(Plan& plan) {
    dropEmptyTrips(plan);
    numberVehicles(plan);
}

void insertCheapest(const Problem& problem, Trip& trip, TaskIndex task) {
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

int addTripFor(const Problem& problem, Plan& plan, TaskIndex task) {
    const auto origin =
        std::ranges::find_if(plan, [&](const Trip& trip) { return std::ranges::count(trip, task, taskOf) > 0; });
    Trip trip;
    trip.vehicle = origin != plan.end() ? origin->vehicle : problem.day() ? vehicleCount(plan) : 0;
    const auto added = plan.insert(origin == plan.end() || !problem.day() ? plan.end() : origin + 1, trip);
    return static_cast<int>(added - plan.begin());
}

} // namespace

void moveTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip) {
    if (tasks.empty()) {
        return;
    }
    Trip& target = plan[trip == kNewTrip ? addTripFor(problem, plan, tasks.front()) : trip];
    takeOut(plan, {tasks.begin(), tasks.end()});
    // A task that went in early may have a better place once its neighbours have followed.
    for (int pass = 0; pass <= kPolishingPasses; ++pass) {
        for (const TaskIndex task : tasks) {
            std::erase_if(target, [task](Arc arc) { return taskOf(arc) == task; });
            insertCheapest(problem, target, task);
        }
    }
    tidy(plan);
}

void placeTasks(const Problem& problem, Plan& plan, std::span<const TaskIndex> tasks, int trip, int position) {
    const TaskSet moved(tasks.begin(), tasks.end());
    Trip& target = plan[trip];
    const auto staying =
        std::count_if(target.begin(), target.begin() + position, [&](Arc arc) { return !moved.contains(taskOf(arc)); });
    takeOut(plan, moved);
    std::vector<bool> fixed(target.size(), true);
    fixed.insert(fixed.begin() + staying, tasks.size(), false);
    std::ranges::transform(tasks, std::inserter(target, target.begin() + staying), forwardArc);
    orientTrip(problem, target, fixed);
    tidy(plan);
}

void turnTasks(Plan& plan, std::span<const TaskIndex> tasks) {
    const TaskSet turned(tasks.begin(), tasks.end());
    for (Trip& trip : plan) {
        for (Arc& arc : trip) {
            arc = turned.contains(taskOf(arc)) ? reverseOf(arc) : arc;
        }
    }
}

void splitTrip(Plan& plan, int trip, int position) {
    Trip rest = plan[trip].emptied();
    rest.assign(plan[trip].begin() + position, plan[trip].end());
    plan[trip].resize(position);
    plan.insert(plan.begin() + trip + 1, std::move(rest));
    tidy(plan);
}

void mergeTrips(const Problem& problem, Plan& plan, std::span<const int> trips) {
    Trip& merged = plan[trips.front()];
    for (const int other : trips.subspan(1)) {
        std::vector<Trip> ways;
        for (int direction = 0; direction < 2; ++direction, reverseTrip(plan[other])) {
            for (const bool atEnd : {true, false}) {
                Trip& way = ways.emplace_back(merged);
                way.insert(atEnd ? way.end() : way.begin(), plan[other].begin(), plan[other].end());
            }
        }
        merged = std::ranges::min(ways, {}, [&](const Trip& way) { return tripCost(problem, way); });
        plan[other].clear();
    }
    tidy(plan);
}

void handOver(Plan& plan, std::span<const int> trips, int vehicle) {
    vehicle = vehicle == kNewVehicle ? vehicleCount(plan) : vehicle;
    for (const int trip : trips) {
        Trip moved = std::exchange(plan[trip], {});
        moved.vehicle = vehicle;
        plan.push_back(std::move(moved));
    }
    tidy(plan);
}

void moveTrip(Plan& plan, int trip, int place) {
    Trip moved = plan[trip];
    moved.vehicle = plan[place].vehicle;
    plan.erase(plan.begin() + trip);
    plan.insert(plan.begin() + place, std::move(moved));
    tidy(plan);
}

void orientTrip(const Problem& problem, Trip& trip, const std::vector<bool>& fixed) {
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
