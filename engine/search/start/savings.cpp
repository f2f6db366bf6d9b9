#include "engine/search/start/savings.h"

#include "engine/support/parallel.h"

namespace scarp {
namespace {

/// With more trips than this, only trips that end in near tasks are joined.
constexpr int kMostTripsForAllPairs = 700;
constexpr int kNearJoins = 16;
/// The joins of so many trips are worth a thread.
constexpr int kTripsInBatch = 128;

using Trips = std::vector<Trip>;

Trips singleTaskTrips(const Problem& problem) {
    Trips trips;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        trips.push_back({{forwardArc(task)}});
    }
    return trips;
}

/// Inserts the task where the trip drives along it anyway, if there is such a place.
bool absorb(const Problem& problem, std::vector<Arc>& trip, TaskIndex task) {
    const Distance across = problem.task(task).length;
    for (int position = 0; position <= sizeOf(trip); ++position) {
        const Arc before = position > 0 ? trip[position - 1] : problem.depot();
        const Arc after = position < sizeOf(trip) ? trip[position] : problem.depot();
        for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
            if (problem.travel(before, arc) + across + problem.travel(arc, after) <= problem.travel(before, after)) {
                trip.insert(trip.begin() + position, arc);
                return true;
            }
        }
    }
    return false;
}

void augment(const Problem& problem, Trips& trips, const std::stop_token& stop) {
    std::ranges::stable_sort(trips, std::greater(), [&](const Trip& trip) { return tripCost(problem, trip); });
    for (auto longer = trips.begin(); longer != trips.end(); ++longer) {
        double load = tripLoad(problem, *longer);
        for (auto shorter = longer + 1; shorter != trips.end() && !longer->empty(); ++shorter) {
            throwIfStopped(stop);
            if (shorter->size() == 1 && load + problem.demand(shorter->arcs.front()) <= problem.loadLimit() &&
                absorb(problem, longer->arcs, taskOf(shorter->arcs.front()))) {
                load += problem.demand(shorter->arcs.front());
                shorter->arcs.clear();
            }
        }
    }
    std::erase(trips, Trip());
}

/// A trip that ends in `last`, followed by one that starts with `first`.
struct Join {
    Distance saving;
    Arc last;
    Arc first;
};

class Merger {
public:
    Merger(const Problem& problem, Trips trips)
        : problem_(problem), trips_(std::move(trips)), tripOf_(problem.taskCount()) {
        for (int trip = 0; trip < sizeOf(trips_); ++trip) {
            loads_.push_back(tripLoad(problem, trips_[trip]));
            for (const Arc arc : trips_[trip].arcs) {
                tripOf_[taskOf(arc)] = trip;
            }
        }
    }

    Trips merge(bool allPairs, const std::stop_token& stop) && {
        std::vector<Join> joins = candidateJoins(allPairs, stop);
        std::ranges::stable_sort(joins, std::greater(), &Join::saving);
        for (const Join& join : joins) {
            throwIfStopped(stop);
            tryJoin(join);
        }
        std::erase(trips_, Trip());
        return std::move(trips_);
    }

private:
    [[nodiscard]] std::vector<Join> candidateJoins(bool allPairs, const std::stop_token& stop) const {
        std::vector<std::vector<Join>> batches((trips_.size() + kTripsInBatch - 1) / kTripsInBatch);
        parallelFor(sizeOf(batches), 0, [&](int batch) {
            const int first = batch * kTripsInBatch;
            batches[batch] = joinsFrom(
                std::span(trips_).subspan(first, std::min(kTripsInBatch, sizeOf(trips_) - first)), allPairs, stop);
        });
        std::vector<Join> joins;
        for (const std::vector<Join>& batch : batches) {
            joins.insert(joins.end(), batch.begin(), batch.end());
        }
        return joins;
    }

    [[nodiscard]] std::vector<Join> joinsFrom(std::span<const Trip> trips, bool allPairs,
                                              const std::stop_token& stop) const {
        std::vector<Join> joins;
        const auto propose = [&](const Trip& one, const Trip& other) {
            if (&one == &other ||
                loads_[&one - trips_.data()] + loads_[&other - trips_.data()] > problem_.loadLimit()) {
                return;
            }
            for (const Arc last : {one.arcs.back(), reverseOf(one.arcs.front())}) {
                for (const Arc first : {other.arcs.front(), reverseOf(other.arcs.back())}) {
                    joins.push_back({problem_.detour(last, first), last, first});
                }
            }
        };
        for (const Trip& one : trips) {
            throwIfStopped(stop);
            const std::vector<TaskIndex>& near = problem_.task(taskOf(one.arcs.back())).near;
            const int partners =
                allPairs ? sizeOf(trips_) : std::min(problem_.tabulated() ? kNearJoins : kNearJoins / 2, sizeOf(near));
            for (int partner = 0; partner < partners; ++partner) {
                propose(one, trips_[allPairs ? partner : tripOf_[near[partner]]]);
            }
        }
        return joins;
    }

    void tryJoin(const Join& join) {
        const int one = tripOf_[taskOf(join.last)];
        const int other = tripOf_[taskOf(join.first)];
        if (one == other || loads_[one] + loads_[other] > problem_.loadLimit()) {
            return;
        }
        const bool turnOne = trips_[one].arcs.back() != join.last;
        const bool turnOther = trips_[other].arcs.front() != join.first;
        if ((turnOne && trips_[one].arcs.front() != reverseOf(join.last)) ||
            (turnOther && trips_[other].arcs.back() != reverseOf(join.first))) {
            return;
        }
        Trip joined = turnedIf(turnOne, trips_[one]);
        const Trip end = turnedIf(turnOther, trips_[other]);
        joined.arcs.insert(joined.arcs.end(), end.arcs.begin(), end.arcs.end());
        // On one-way streets, turning a trip round can cost more than the join saves.
        if (!problem_.symmetric() && (turnOne || turnOther) &&
            tripCost(problem_, joined) > tripCost(problem_, trips_[one]) + tripCost(problem_, trips_[other])) {
            return;
        }
        for (const Arc arc : end.arcs) {
            tripOf_[taskOf(arc)] = one;
        }
        trips_[one] = std::move(joined);
        trips_[other].arcs.clear();
        loads_[one] += loads_[other];
    }

    static Trip turnedIf(bool turn, Trip trip) {
        if (turn) {
            reverseTrip(trip);
        }
        return trip;
    }

    const Problem& problem_;
    Trips trips_;
    std::vector<int> tripOf_;
    std::vector<double> loads_;
};

Trips merge(const Problem& problem, Trips trips, const std::stop_token& stop,
            int mostForAllPairs = kMostTripsForAllPairs) {
    for (int pass = 0; pass < 2; ++pass) {
        const bool allPairs = sizeOf(trips) <= mostForAllPairs;
        trips = Merger(problem, std::move(trips)).merge(allPairs, stop);
        if (allPairs) {
            break;
        }
    }
    return trips;
}

} // namespace

Plan augmentMerge(const Problem& problem, const std::stop_token& stop) {
    Trips trips = singleTaskTrips(problem);
    augment(problem, trips, stop);
    return Plan::ofSingleTrips(merge(problem, std::move(trips), stop));
}

Plan mergeNearTrips(const Problem& problem, const std::stop_token& stop) {
    constexpr int kFewTrips = 30;
    return Plan::ofSingleTrips(merge(problem, singleTaskTrips(problem), stop, kFewTrips));
}
Plan mergeBySavings(const Problem& problem, const std::stop_token& stop) {
    return Plan::ofSingleTrips(merge(problem, singleTaskTrips(problem), stop));
}

} // namespace scarp
