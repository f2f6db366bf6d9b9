#include "engine/search/classic/local_search.h"

#include "engine/search/moves/moves.h"

namespace scarp {
namespace {

using Place = DayPlan::Place;

class LocalSearch {
public:
    LocalSearch(const Scorer& scorer, const Plan& plan) : plan_(scorer, plan), mover_(plan_) {
        const double scale = 1 + plan_.tally().value();
        plan_.setPenalties({1e18 * scale / scorer.problem().capacity(), 1e9 * scale});
        threshold_ = -1e-9 * scale;
    }

    [[nodiscard]] Plan result() const { return plan_.toPlan(); }

    /// Tries every move that starts from this task, until one improves the plan.
    [[gnu::flatten]] bool improveAround(TaskIndex task) {
        plan_.recount();
        const Place u = plan_.placeOf(task);
        for (int trip = 0; trip < plan_.tripCount(); ++trip) {
            const int size = plan_.trip(trip).size();
            for (int position = 0; position <= size && (size > 0 || trip == plan_.emptyTrip()); ++position) {
                const Place v{trip, position};
                if (tryRelocation(u, v) || trySwap(u, v) || tryTwoOpt(u, v)) {
                    return true;
                }
            }
        }
        return false;
    }

private:
    [[nodiscard]] double demandAt(Place place) const {
        return plan_.problem().demand(plan_.trip(place.trip).arc(place.position));
    }
    [[nodiscard]] bool fits(double load) const { return plan_.scorer().overload(load) == 0; }
    [[nodiscard]] double load(int trip) const { return plan_.trip(trip).totals.load; }
    static moves::Stretch single(Place place, bool reversed) {
        return {place.trip, place.position, place.position, reversed};
    }

    bool tryRelocation(Place u, Place v) {
        return (u.trip == v.trip || fits(load(v.trip) + demandAt(u))) &&
               (moves::relocate(mover_, threshold_, single(u, false), v) ||
                moves::relocate(mover_, threshold_, single(u, true), v));
    }

    bool trySwap(Place u, Place v) {
        const bool eachPairOnce = v.position > 0 && std::pair(u.trip, u.position) < std::pair(v.trip, v.position);
        const double shift = demandAt(u) - demandAt(v);
        if (!eachPairOnce || (u.trip != v.trip && !(fits(load(u.trip) - shift) && fits(load(v.trip) + shift)))) {
            return false;
        }
        for (int turns = 0; turns < 4; ++turns) {
            if (moves::exchange(mover_, threshold_, single(u, turns % 2 == 1), single(v, turns >= 2))) {
                return true;
            }
        }
        return false;
    }

    bool tryTwoOpt(Place u, Place v) {
        if (u.trip == v.trip) {
            return u.position <= v.position && moves::reverse(mover_, threshold_, u.trip, u.position, v.position);
        }
        const double uHead = plan_.withPrefixes(u.trip).prefixes[u.position].load;
        const double vHead = plan_.withPrefixes(v.trip).prefixes[v.position].load;
        const double uTail = load(u.trip) - uHead;
        const double vTail = load(v.trip) - vHead;
        return (fits(uHead + vTail) && fits(vHead + uTail) && moves::exchangeTails(mover_, threshold_, u, v)) ||
               (fits(uHead + vHead) && fits(uTail + vTail) && moves::joinHeads(mover_, threshold_, u, v));
    }

    DayPlan plan_;
    Mover mover_;
    double threshold_;
};

} // namespace

Plan localSearch(const Scorer& scorer, const Plan& plan, int mostMoves, const std::function<bool()>& mustStop) {
    LocalSearch search(scorer, plan);
    const std::vector<Arc> order = giantTour(plan);
    // Each scan goes on from the last move instead of starting again, and a full circle without one ends the search.
    for (int next = 0, fruitless = 0; mostMoves > 0 && fruitless < sizeOf(order) && !mustStop();) {
        if (search.improveAround(taskOf(order[next]))) {
            --mostMoves;
            fruitless = 0;
        } else {
            ++fruitless;
        }
        next = (next + 1) % sizeOf(order);
    }
    return search.result();
}

} // namespace scarp
