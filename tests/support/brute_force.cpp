#include "tests/support/brute_force.h"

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
            best_ = std::min(best_, goal_.objective.fitness(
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

} // namespace scarp::test
