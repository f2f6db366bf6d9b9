#include "engine/search/start/path_scanning.h"

#include "engine/support/parallel.h"

#include <numeric>

namespace scarp {
namespace {

class PathScanner {
public:
    PathScanner(const Problem& problem, ScanRule rule)
        : problem_(problem), rule_(rule), waiting_(problem.taskCount()), served_(problem.taskCount()) {
        std::iota(waiting_.begin(), waiting_.end(), 0);
    }

    /// chooseNext(last arc) gives the next arc of the trip, or nothing to end it.
    template <class ChooseNext> Plan build(const std::stop_token& stop, ChooseNext chooseNext) {
        std::vector<Trip> trips;
        for (int left = problem_.taskCount(); left > 0;) {
            std::vector<Arc>& trip = trips.emplace_back().arcs;
            load_ = 0;
            for (std::optional<Arc> arc = chooseNext(problem_.depot()); arc; arc = chooseNext(*arc)) {
                throwIfStopped(stop);
                trip.push_back(*arc);
                served_[taskOf(*arc)] = true;
                load_ += problem_.demand(*arc);
                --left;
            }
        }
        return Plan::ofSingleTrips(std::move(trips));
    }

    [[nodiscard]] bool fits(Arc arc) const { return load_ + problem_.demand(arc) <= problem_.loadLimit(); }

    [[nodiscard]] std::span<const TaskIndex> waiting() {
        std::erase_if(waiting_, [&](TaskIndex task) { return served_[task]; });
        return waiting_;
    }

    [[nodiscard]] std::optional<Arc> nearest(Arc at, std::span<const TaskIndex> tasks, bool mustFit) const {
        std::optional<Arc> best;
        std::pair<Distance, double> bestRank;
        for (const TaskIndex task : tasks) {
            if (served_[task] || (mustFit && !fits(forwardArc(task)))) {
                continue;
            }
            for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
                const std::pair rank(problem_.travel(at, arc), tieBreak(arc));
                if (!best || rank < bestRank) {
                    best = arc;
                    bestRank = rank;
                }
            }
        }
        return best;
    }

private:
    [[nodiscard]] double tieBreak(Arc arc) const {
        const double home = problem_.unloadBetween(arc, problem_.depot());
        const double yield = problem_.demand(arc) / std::max(1, problem_.serviceCost(arc));
        switch (rule_) {
        case ScanRule::awayFromDepot: return -home;
        case ScanRule::towardsDepot: return home;
        case ScanRule::highestYield: return -yield;
        case ScanRule::lowestYield: return yield;
        case ScanRule::awayThenTowards: break;
        }
        return load_ < problem_.capacity() / 2 ? -home : home;
    }

    const Problem& problem_;
    ScanRule rule_;
    std::vector<TaskIndex> waiting_;
    std::vector<bool> served_;
    double load_ = 0;
};

} // namespace

Plan scanPaths(const Problem& problem, ScanRule rule, const std::stop_token& stop) {
    PathScanner scanner(problem, rule);
    return scanner.build(stop, [&](Arc at) { return scanner.nearest(at, scanner.waiting(), true); });
}

Plan scanNearPaths(const Problem& problem, ScanRule rule, const std::stop_token& stop) {
    PathScanner scanner(problem, rule);
    return scanner.build(stop, [&](Arc at) {
        std::optional<Arc> next;
        if (at != problem.depot()) {
            next = scanner.nearest(at, problem.task(taskOf(at)).near, false);
        }
        next = next ? next : scanner.nearest(at, scanner.waiting(), false);
        return next && scanner.fits(*next) ? next : std::nullopt;
    });
}

} // namespace scarp
