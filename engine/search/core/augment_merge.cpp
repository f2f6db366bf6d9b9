#include "engine/search/core/augment_merge.h"

#include "engine/support/parallel.h"

namespace scarp {
namespace {

/// With more trips than this, only trips that end in near tasks are joined.
constexpr int kMostTripsForAllPairs = 700;
constexpr int kNearJoins = 16;

Plan singleTaskTrips(const Problem& problem) {
    Plan plan;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        plan.push_back({forwardArc(task)});
    }
    return plan;
}

/// Inserts the task where the trip drives along it anyway, if there is such a place.
bool absorb(const Problem& problem, Trip& trip, TaskIndex task) {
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

void augment(const Problem& problem, Plan& plan, const std::stop_token& stop) {
    std::ranges::stable_sort(plan, std::greater(), [&](const Trip& trip) { return tripCost(problem, trip); });
    for (auto longer = plan.begin(); longer != plan.end(); ++longer) {
        double load = tripLoad(problem, *longer);
        for (auto shorter = longer + 1; shorter != plan.end() && !longer->empty(); ++shorter) {
            throwIfStopped(stop);
            if (shorter->size() == 1 && load + problem.demand(shorter->front()) <= problem.loadLimit() &&
                absorb(problem, *longer, taskOf(shorter->front()))) {
                load += problem.demand(shorter->front());
                shorter->clear();
            }
        }
    }
    std::erase(plan, Trip());
}

/// A trip that ends in `last`, followed by one that starts with `first`.
struct Join {
    Distance saving;
    Arc last;
    Arc first;
};

class Merger {
public:
    Merger(const Problem& problem, Plan plan)
        : problem_(problem), plan_(std::move(plan)), tripOf_(problem.taskCount()) {
        for (int trip = 0; trip < sizeOf(plan_); ++trip) {
            loads_.push_back(tripLoad(problem, plan_[trip]));
            for (const Arc arc : plan_[trip]) {
                tripOf_[taskOf(arc)] = trip;
            }
        }
    }

    Plan merge(bool allPairs, const std::stop_token& stop) && {
        std::vector<Join> joins = candidateJoins(allPairs, stop);
        std::ranges::stable_sort(joins, std::greater(), &Join::saving);
        for (const Join& join : joins) {
            throwIfStopped(stop);
            tryJoin(join);
        }
        std::erase(plan_, Trip());
        return std::move(plan_);
    }

private:
    [[nodiscard]] std::vector<Join> candidateJoins(bool allPairs, const std::stop_token& stop) const {
        std::vector<Join> joins;
        const auto propose = [&](const Trip& one, const Trip& other) {
            for (const Arc last : {one.back(), reverseOf(one.front())}) {
                for (const Arc first : {other.front(), reverseOf(other.back())}) {
                    joins.push_back({problem_.detour(last, first), last, first});
                }
            }
        };
        for (const Trip& one : plan_) {
            throwIfStopped(stop);
            const std::vector<TaskIndex>& near = problem_.task(taskOf(one.back())).near;
            const int partners = allPairs ? sizeOf(plan_) : std::min(kNearJoins, sizeOf(near));
            for (int partner = 0; partner < partners; ++partner) {
                propose(one, plan_[allPairs ? partner : tripOf_[near[partner]]]);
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
        const bool turnOne = plan_[one].back() != join.last;
        const bool turnOther = plan_[other].front() != join.first;
        if ((turnOne && plan_[one].front() != reverseOf(join.last)) ||
            (turnOther && plan_[other].back() != reverseOf(join.first))) {
            return;
        }
        Trip joined = turnedIf(turnOne, plan_[one]);
        const Trip end = turnedIf(turnOther, plan_[other]);
        joined.insert(joined.end(), end.begin(), end.end());
        // On one-way streets, turning a trip round can cost more than the join saves.
        if (!problem_.symmetric() && (turnOne || turnOther) &&
            tripCost(problem_, joined) > tripCost(problem_, plan_[one]) + tripCost(problem_, plan_[other])) {
            return;
        }
        for (const Arc arc : end) {
            tripOf_[taskOf(arc)] = one;
        }
        plan_[one] = std::move(joined);
        plan_[other].clear();
        loads_[one] += loads_[other];
    }

    static Trip turnedIf(bool turn, Trip trip) {
        if (turn) {
            reverseTrip(trip);
        }
        return trip;
    }

    const Problem& problem_;
    Plan plan_;
    std::vector<int> tripOf_;
    std::vector<double> loads_;
};

Plan merge(const Problem& problem, Plan plan, const std::stop_token& stop) {
    for (int pass = 0; pass < 2; ++pass) {
        const bool allPairs = sizeOf(plan) <= kMostTripsForAllPairs;
        plan = Merger(problem, std::move(plan)).merge(allPairs, stop);
        if (allPairs) {
            break;
        }
    }
    return plan;
}

} // namespace

Plan augmentMerge(const Problem& problem, const std::stop_token& stop) {
    Plan plan = singleTaskTrips(problem);
    augment(problem, plan, stop);
    return merge(problem, std::move(plan), stop);
}

Plan mergeBySavings(const Problem& problem, const std::stop_token& stop) {
    return merge(problem, singleTaskTrips(problem), stop);
}

} // namespace scarp
