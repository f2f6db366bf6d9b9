#include "tests/support/brute_force.h"
#include "engine/rules/quota.h"
#include "tests/support/networks.h"

#include <cmath>
#include <numeric>

namespace scarp::test {
namespace {

class Enumeration {
public:
    Enumeration(const Problem& problem, const Goal& goal) : problem_(problem), goal_(goal) {}

    [[nodiscard]] Fitness best() const { return best_; }

    void cut(std::span<const Arc> rest) {
        if (rest.empty()) {
            judge();
        }
        for (std::size_t size = 1; size <= rest.size(); ++size) {
            plan_.rounds.push_back({{Trip{{rest.begin(), rest.begin() + static_cast<int>(size)}}}});
            if (tripLoad(problem_, plan_.rounds.back().trips.front()) <= problem_.loadLimit()) {
                cut(rest.subspan(size));
            }
            plan_.rounds.pop_back();
        }
    }

    /// Puts the task in every place of every trip, and in a trip of its own, in both directions.
    void place(TaskIndex task) {
        if (task == problem_.taskCount()) {
            judge();
            return;
        }
        const int trips = plan_.roundCount();
        for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
            for (int trip = 0; trip < trips; ++trip) {
                const bool fits = tripLoad(problem_, plan_.trip(trip)) + problem_.demand(arc) <= problem_.loadLimit();
                for (int position = 0; fits && position <= sizeOf(plan_.trip(trip).arcs); ++position) {
                    plan_.trip(trip).arcs.insert(plan_.trip(trip).arcs.begin() + position, arc);
                    place(task + 1);
                    plan_.trip(trip).arcs.erase(plan_.trip(trip).arcs.begin() + position);
                }
            }
            plan_.rounds.push_back({{Trip{{arc}}}});
            place(task + 1);
            plan_.rounds.pop_back();
        }
    }

private:
    void judge() {
        // No objective is below the planned cost.
        if (best_.excess > 0 || problem_.inUserUnits(planCost(problem_, plan_)) < best_.value) {
            best_ =
                std::min(best_, fitnessOf(problem_, plan_, goal_.objective,
                                          forecast(problem_, plan_, goal_.demand, goal_.formula, goal_.objective.m)));
        }
    }

    const Problem& problem_;
    const Goal& goal_;
    Plan plan_;
    Fitness best_{1e18, 1e18};
};

} // namespace

Fitness bestCut(const Problem& problem, const Goal& goal, std::span<const Arc> tour) {
    Enumeration all(problem, goal);
    all.cut(tour);
    return all.best();
}

Fitness bestPlan(const Problem& problem, const Goal& goal) {
    Enumeration all(problem, goal);
    all.place(0);
    return all.best();
}

namespace {

/// Tries each type for this round and the later ones.
void tryTypes(const Problem& problem, const Goal& goal, Plan& plan, int index, Fitness& best) {
    if (index == plan.roundCount()) {
        best = std::min(best, fitnessOf(problem, plan, goal.objective,
                                        forecast(problem, plan, goal.demand, goal.formula, goal.objective.m)));
        return;
    }
    Round& round = plan.rounds[index];
    for (round.type = 0; round.type < problem.typeCount(); ++round.type) {
        const Problem& own = problem.ofType(round.type);
        const auto fits = [&](const Trip& trip) { return tripLoad(own, trip) <= own.loadLimit(); };
        if (canDrive(problem, round) && std::ranges::all_of(round.trips, fits) &&
            (problem.day() || round.trips.size() == 1)) {
            tryTypes(problem, goal, plan, index + 1, best);
        }
    }
}

} // namespace
Fitness bestDays(const Problem& problem, const Goal& goal) {
    const int tasks = problem.taskCount();
    std::vector<TaskIndex> order(tasks);
    std::iota(order.begin(), order.end(), 0);
    Fitness best{1e18, 1e18};
    do {
        for (int choice = 0; choice < 2 * std::pow(6, tasks - 1); ++choice) {
            Plan plan = planOf({{forwardArc(order[0]) + choice % 2}});
            for (int index = 1, digits = choice / 2; index < tasks; ++index, digits /= 6) {
                const int cut = digits % 6 / 2;
                if (cut == 2) {
                    plan.rounds.emplace_back();
                }
                if (cut > 0) {
                    plan.rounds.back().trips.emplace_back();
                }
                plan.rounds.back().trips.back().arcs.push_back(forwardArc(order[index]) + digits % 2);
            }
            if (!best.keepsAllRules() || best.vehicles == 0 || plan.roundCount() <= best.vehicles) {
                tryTypes(problem, goal, plan, 0, best);
            }
        }
    } while (std::ranges::next_permutation(order).found);
    return best;
}

} // namespace scarp::test
