#include "engine/search/moves/ruin_recreate.h"

namespace scarp {
namespace {

/// Choosing directions anew takes time in proportion to a trip's size, and gains nothing on long trips.
constexpr int kLongestTripToOrient = 30;
/// The last insertions and the turning of tasks can still save a little.
constexpr double kHopeForEachTask = 0.3;

} // namespace

bool RuinRecreate::tryStep(TaskIndex seed, double threshold) {
    const Problem& problem = plan_.problem();
    const double ceiling = plan_.price() + threshold;
    plan_.beginTrial();
    ruin(seed);
    orderRemoved();
    const bool choosesTypes = plan_.isMixed() && plan_.tripsTakeVehicles();
    if (choosesTypes) {
        types_.shake();
    }
    // Serving a task costs at least what it adds to driving past it, so a hopeless step can end early.
    double unavoidable = 0;
    const auto leastRise = [&](TaskIndex task) {
        Distance least = problem.task(task).serviceCost - problem.task(task).length;
        for (int type = 1; plan_.isMixed() && type < problem.typeCount(); ++type) {
            least =
                std::min(least, problem.ofType(type).task(task).serviceCost - problem.ofType(type).task(task).length);
        }
        return least;
    };
    for (const TaskIndex task : removed_) {
        unavoidable += leastRise(task);
    }
    for (const TaskIndex task : removed_) {
        unavoidable -= leastRise(task);
        if (!inserter_.insert(task, cuts_,
                              ceiling + kHopeForEachTask * problem.task(task).length - unavoidable - plan_.price())) {
            plan_.rollBack();
            return false;
        }
    }
    polish();
    if (choosesTypes) {
        types_.chooseBest();
    }
    if (plan_.price() >= ceiling) {
        plan_.rollBack();
        return false;
    }
    plan_.commit();
    return true;
}

void RuinRecreate::polish() {
    for (const int trip : plan_.tripsOnTrial()) {
        if (plan_.trip(trip).size() <= kLongestTripToOrient) {
            orient(trip);
        }
        turnIfBetter(trip);
    }
}
void RuinRecreate::insertAll(std::vector<TaskIndex> tasks) {
    removed_ = std::move(tasks);
    orderRemoved();
    for (const TaskIndex task : removed_) {
        if (!inserter_.insert(task, {}, kNoCeiling)) {
            plan_.serveAlone(task);
        }
    }
}

void RuinRecreate::ruin(TaskIndex seed) {
    const Problem& problem = plan_.problem();
    removed_.clear();
    cuts_.clear();
    const double meanTrip = static_cast<double>(plan_.taskCount()) / std::max(1, plan_.tripCount() - 1);
    const double longest = std::clamp(meanTrip, 2.0, std::clamp(meanTrip / 3, 10.0, 22.0));
    const double meanRemoved = std::max(10.0, 0.6 * longest);
    int strings = 1 + static_cast<int>(random_.uniform() * (4 * meanRemoved / (1 + longest) - 1));
    const std::vector<TaskIndex>& near = problem.task(seed).near;
    const bool again = random_.chance(0.5);
    for (int rank = -1; rank < sizeOf(near) && strings > 0; ++rank) {
        const DayPlan::Place place = plan_.placeOf(rank < 0 ? seed : near[rank]);
        // A long trip passes one spot several times, and so may lose several strings.
        if (place.trip >= 0 && !plan_.trip(place.trip).locked &&
            (!plan_.isOnTrial(place.trip) || (again && plan_.trip(place.trip).size() > 2 * longest))) {
            removeString(place, static_cast<int>(longest + random_.uniform()));
            --strings;
        }
    }
}

void RuinRecreate::removeString(DayPlan::Place around, int longest) {
    const int size = plan_.trip(around.trip).size();
    const int count = random_.between(1, std::min(size, longest));
    // Half of the strings spare a stretch in their middle.
    int spared = 0;
    if (count > 1 && count < size && random_.chance(0.5)) {
        for (spared = 1; count + spared < size && !random_.chance(0.04);) {
            ++spared;
        }
    }
    const int span = count + spared;
    const int first =
        random_.between(std::max(1, around.position - span + 1), std::min(around.position, size - span + 1));
    const int beforeSpared = spared > 0 ? random_.between(1, count - 1) : count;
    if (spared > 0) {
        remove(around.trip, first + beforeSpared + spared, first + span - 1);
    }
    remove(around.trip, first, first + beforeSpared - 1);
}

void RuinRecreate::remove(int trip, int first, int last) {
    const WorkingTrip& contents = plan_.trip(trip);
    for (int position = first; position <= last; ++position) {
        removed_.push_back(taskOf(contents.arc(position)));
    }
    if (first > 1) {
        cuts_.push_back(taskOf(contents.arc(first - 1)));
    }
    plan_.erase(trip, first, last);
}

void RuinRecreate::orderRemoved() {
    const Problem& problem = plan_.problem();
    const auto remoteness = [&](TaskIndex task) { return problem.unloadBetween(forwardArc(task), forwardArc(task)); };
    const auto sortBy = [&](auto key) {
        std::ranges::sort(removed_, {}, [&](TaskIndex task) { return std::pair(key(task), task); });
    };
    const int order = random_.below(11);
    if (order < 4) {
        random_.shuffle(removed_);
    } else if (order < 8) {
        sortBy([&](TaskIndex task) { return -problem.demand(forwardArc(task)); });
    } else if (order < 10) {
        sortBy([&](TaskIndex task) { return -remoteness(task); });
    } else {
        sortBy(remoteness);
    }
}

/// Chooses every task's direction for the order as it stands, by dynamic programming (Vidal 2017).
void RuinRecreate::orient(int trip) {
    const Problem& problem = *plan_.trip(trip).problem;
    const WorkingTrip& contents = plan_.trip(trip);
    followsTurned_.resize(contents.stops.size());
    std::array<Cost, 2> travel{};
    Cost present = 0;
    for (int position = 1; position <= contents.size() + 1; ++position) {
        const Arc before = contents.arc(position - 1);
        const std::array<Cost, 2> earlier = travel;
        for (const int turned : {0, 1}) {
            const Arc arc = contents.arc(position) ^ turned;
            const Cost kept = earlier[0] + problem.travel(before, arc);
            const Cost flipped = earlier[1] + problem.travel(reverseOf(before), arc);
            followsTurned_[position][turned] = flipped < kept;
            travel[turned] = std::min(kept, flipped);
        }
        present += contents.stops[position - 1].gap;
    }
    if (travel[0] >= present) {
        return;
    }
    arcs_.resize(contents.size());
    bool turned = false;
    for (int position = contents.size(); position >= 1; --position) {
        turned = followsTurned_[position + 1][turned ? 1 : 0];
        arcs_[position - 1] = turned ? reverseOf(contents.arc(position)) : contents.arc(position);
    }
    assignIfBetter(trip);
}

/// On two-way streets a trip costs the same backwards, but may then fill up nearer the depot.
void RuinRecreate::turnIfBetter(int trip) {
    const WorkingTrip& contents = plan_.trip(trip);
    const Scorer& scorer = *contents.scorer;
    const Roster* roster = plan_.roster();
    if ((roster == nullptr ? !scorer.dependsOnRisk() : contents.size() == 0) || !scorer.problem().symmetric()) {
        return;
    }
    const TripScore turned =
        scorer.score(contents.totals, [&, at = 0]() mutable { return reverseOf(contents.arc(++at)); });
    const double ofDay = roster == nullptr
                             ? 0
                             : riseOfDay(trip, reverseOf(contents.arc(contents.size())), reverseOf(contents.arc(1)),
                                         contents.totals, contents.timeOf(1, contents.size(), true));
    if (plan_.priceWith(trip, turned) + ofDay < plan_.price() - 1e-7) {
        arcs_.clear();
        for (int position = contents.size(); position >= 1; --position) {
            arcs_.push_back(reverseOf(contents.arc(position)));
        }
        plan_.assign(trip, arcs_);
    }
}

double RuinRecreate::riseOfDay(int trip, Arc first, Arc last, const Totals& totals, const TimeSpan& time) const {
    return plan_.roster()->rise(std::array{plan_.roster()->outline(trip, first, last, totals, time)});
}

void RuinRecreate::assignIfBetter(int trip) {
    const Scorer& scorer = *plan_.trip(trip).scorer;
    const Totals totals = scorer.totals(arcs_);
    const TripScore score = scorer.score(totals, [arc = arcs_.rbegin()]() mutable { return *arc++; });
    const double ofDay = plan_.roster() == nullptr ? 0
                                                   : riseOfDay(trip, arcs_.front(), arcs_.back(), totals,
                                                               summaryOf(scorer.problem(), arcs_).time);
    if (plan_.priceWith(trip, score) + ofDay < plan_.price()) {
        plan_.assign(trip, arcs_);
    }
}

} // namespace scarp
