#include "engine/search/repair/first_plans.h"

#include "engine/rules/quota.h"

#include "engine/day/summary.h"
#include "engine/search/price/penalties.h"
#include "engine/search/start/savings.h"
#include "engine/search/start/split.h"

#include "engine/search/repair/repair.h"

#include <algorithm>
#include <numeric>

namespace scarp {
namespace {

/// A round for each type, of one trip with all that the type serves.
Plan joinedByType(const Problem& problem, const Plan& plan) {
    Plan joined;
    for (int type = 0; type < problem.typeCount(); ++type) {
        joined.rounds.push_back({{Trip()}, type});
    }
    for (const Round& round : plan.rounds) {
        std::ranges::copy(giantTour(round), std::back_inserter(joined.rounds[round.type].trips.front().arcs));
    }
    joined.dropEmpty();
    return joined;
}

Plan inTripsAndDays(const Scorer& scorer, const Plan& plan) {
    const Plan trips = cutOverloads(scorer.problem(), plan);
    return scorer.problem().day() ? cutIntoShifts(scorer, trips) : trips;
}

/// About what the task adds to a plan of full vehicles of one type; infinite if that cannot serve it.
double shareOfCost(const Problem& own, TaskIndex task, double usualDemand) {
    const Arc arc = forwardArc(task) + (own.canServe(forwardArc(task)) ? 0 : 1);
    if (!own.canServe(arc)) {
        return kNoCeiling;
    }
    const double ofTrip = std::max(usualDemand, own.demand(arc)) / own.capacity();
    const double cost = own.serviceCost(arc) + ofTrip * own.unloadBetween(arc, arc);
    if (!own.day()) {
        return cost + ofTrip * own.vehicle().fixedCost;
    }
    const DayRules& rules = *own.day();
    if (std::min(own.secondsAlone(arc), own.secondsAlone(reverseOf(arc))) > rules.shiftLimit()) {
        return kNoCeiling;
    }
    // Without a shift, a day is taken to be so many trips. Where vehicles come first, each weighs so many seconds.
    constexpr double kTripsInDay = 4;
    constexpr double kSecondsForVehicle = 1e5;
    const double ofDay = rules.shift < DayRules::kNever
                             ? (own.task(task).seconds + ofTrip * own.link(arc, arc).seconds) / rules.shift
                             : ofTrip / kTripsInDay;
    const double vehicle = rules.pricesVehicles ? own.vehicle().fixedCost : kSecondsForVehicle / own.pace();
    return cost + ofDay * (vehicle + own.fromSite(kDepotSite, arc) + own.unloadBetween(arc, own.depot()));
}

class TypeMerger {
public:
    TypeMerger(const Scorer& scorer, std::stop_token stop)
        : scorer_(scorer), problem_(scorer.problem()), stop_(std::move(stop)), quota_(problem_),
          shares_(problem_.taskCount()) {
        double usualDemand = 0;
        for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
            usualDemand += problem_.task(task).demand / problem_.taskCount();
        }
        for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
            for (int type = 0; type < problem_.typeCount(); ++type) {
                shares_[task].push_back(shareOfCost(problem_.ofType(type), task, usualDemand));
            }
        }
    }

    Plan merge() && {
        std::vector<TaskIndex> left(problem_.taskCount());
        std::iota(left.begin(), left.end(), 0);
        while (!left.empty()) {
            std::vector<std::vector<TaskIndex>> tasksOf(problem_.typeCount());
            for (const TaskIndex task : std::exchange(left, {})) {
                tasksOf[bestTypeFor(task)].push_back(task);
            }
            for (int type = 0; type < problem_.typeCount(); ++type) {
                const bool isLastResort = !quota_.allowsChangeTo(type);
                for (Round& round : roundsFor(type, tasksOf[type])) {
                    if (isLastResort || quota_.allowsChangeTo(type)) {
                        quota_.take(type);
                        plan_.rounds.push_back(std::move(round));
                    } else {
                        std::ranges::transform(giantTour(round), std::back_inserter(left), taskOf);
                    }
                }
            }
        }
        return std::move(plan_);
    }

private:
    [[nodiscard]] int bestTypeFor(TaskIndex task) const {
        const auto rank = [&](int type) {
            return std::tuple(shares_[task][type] == kNoCeiling, !quota_.allowsChangeTo(type), shares_[task][type]);
        };
        int best = 0;
        for (int type = 1; type < problem_.typeCount(); ++type) {
            best = rank(type) < rank(best) ? type : best;
        }
        return best;
    }

    /// Those that the type is most needed for come first, and then the fullest.
    [[nodiscard]] std::vector<Round> roundsFor(int type, const std::vector<TaskIndex>& tasks) const {
        if (tasks.empty()) {
            return {};
        }
        const Plan merged = mergeBySavings(problem_.ofType(type).alone().restrictedTo(tasks), stop_);
        Round all{{{giantTour(renumbered(merged, tasks))}}, type};
        turnForType(problem_, all);
        std::vector<Round> rounds = cutAnew(scorer_, scorer_, {{all}}).rounds;
        std::ranges::stable_sort(rounds, std::greater(), [&](const Round& round) {
            std::pair<int, double> need;
            for (const Arc arc : giantTour(round)) {
                need.first += std::ranges::count(shares_[taskOf(arc)], kNoCeiling) + 1 == problem_.typeCount() ? 1 : 0;
                need.second += problem_.demand(arc);
            }
            return need;
        });
        return rounds;
    }

    const Scorer& scorer_;
    const Problem& problem_;
    std::stop_token stop_;
    Quota quota_;
    /// For each task and type.
    std::vector<std::vector<double>> shares_;
    Plan plan_;
};

} // namespace

Plan fillInOrder(const Scorer& scorer) {
    const Problem& problem = scorer.problem();
    Plan singles;
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        int type = 0;
        while (type + 1 < problem.typeCount() && shareOfCost(problem.ofType(type), task, 0) == kNoCeiling) {
            ++type;
        }
        turnForType(problem, singles.rounds.emplace_back(Round{{{{forwardArc(task)}}}, type}));
    }
    return inTripsAndDays(scorer, joinedByType(problem, singles));
}

Plan cutAnew(const Scorer& scorer, const Scorer& cutter, const Plan& plan) {
    Plan cut;
    for (const Round& all : joinedByType(scorer.problem(), plan).rounds) {
        for (Round& round : split(cutter.ofType(all.type), all.trips.front().arcs).rounds) {
            round.type = all.type;
            cut.rounds.push_back(std::move(round));
        }
    }
    return scorer.problem().day() ? cutIntoShifts(scorer, cut) : cut;
}

Plan mergeByType(const Scorer& scorer, const std::stop_token& stop) {
    return TypeMerger(scorer, stop).merge();
}

Plan urgentFirst(const Scorer& scorer, const Plan& plan) {
    const Problem& problem = scorer.problem();
    const auto deadlineOf = [&](Arc arc) { return problem.day()->workLimitOf(problem.task(taskOf(arc)).priority); };
    Plan urgent = joinedByType(problem, plan);
    for (Trip& trip : urgent.trips()) {
        std::erase_if(trip.arcs, [&](Arc arc) { return deadlineOf(arc) == DayRules::kNever; });
        std::ranges::stable_sort(trip.arcs, {}, deadlineOf);
    }
    urgent.dropEmpty();
    return repair(scorer, inTripsAndDays(scorer, urgent));
}

} // namespace scarp
