#pragma once

#include "engine/roads/hub_labels.h"
#include "engine/roads/terminals.h"

#include <memory>

namespace scarp {

using TaskIndex = int;

/// A task in one direction: 2 × task, plus 1 if backward. Both arcs of a one-way task or a point mean the same
/// drive, so that any arc can be reversed without asking. The depot is one more task, after the real ones.
using Arc = int;

[[nodiscard]] constexpr TaskIndex taskOf(Arc arc) {
    return arc >> 1;
}
[[nodiscard]] constexpr Arc forwardArc(TaskIndex task) {
    return 2 * task;
}
[[nodiscard]] constexpr Arc reverseOf(Arc arc) {
    return arc ^ 1;
}

struct Task {
    double demand = 0;
    std::optional<double> demandSd;
    Distance serviceCost = 0;
    /// The cost of driving along it without serving; 0 for a point.
    Distance length = 0;
    /// Where the forward and the backward arc start and end.
    std::array<Vertex, 2> entry{};
    std::array<Vertex, 2> exit{};
    /// Other tasks, nearest first.
    std::vector<TaskIndex> near;
    /// The nodes at its ends, which tell where vehicles' areas touch.
    std::array<int, 2> junctions{};
    /// Spent standing, beyond what the service cost stands for.
    double stopSeconds = 0;
    /// The demand varies like the sum of this many equal and independent parts.
    double parts = 1;
};

/// What the search sees: directed tasks and the cost of travel between them, but no streets. Immutable.
class Problem {
public:
    struct Site {
        Vertex entry = 0;
        Vertex exit = 0;
        Distance cost = 0;
        double seconds = 0;
    };
    /// With these, vehicles unload at sites and drive several trips a day.
    ///
    /// travel() to and from depot() is then to and from the nearest site. That stand-in lets the search price one
    /// trip alone; legsOf() and the Roster give the true ways.
    struct DayRules {
        std::vector<Site> sites;
        /// Infinite without a shift.
        double shift = 0;
        /// Seconds for each internal unit of travel cost, and of service cost.
        double pace = 1;
        double servicePace = 1;
        double secondsPerUnit = 0;
        /// The mean cost of driving along a task, and at least 1.
        double usualTaskLength = 1;

        /// The time of travel and service that cost this much, and whose tasks have this much dwell.
        [[nodiscard]] double secondsOf(Cost cost, double dwell) const {
            return pace * static_cast<double>(cost) + dwell;
        }
        /// The shift with room for rounding in a sum of times. Compare days with this.
        [[nodiscard]] double shiftLimit() const { return shift * (1 + 1e-9); }
    };
    struct Vehicle {
        double capacity = 0;
        Distance unloadCost = 0;
        Vertex depotEntry = 0;
        Vertex depotExit = 0;
        std::optional<DayRules> day;
    };

    struct FurtherMove {
        SiteIndex site = kDepotSite;
        Distance cost = 0;
        /// 0 without a working day.
        double seconds = 0;
    };

    Problem(std::vector<Task> tasks, Vehicle vehicle, double costScale, std::shared_ptr<const HubLabels> roads);

    /// The same problem with only these tasks, numbered in the order given.
    [[nodiscard]] Problem restrictedTo(std::span<const TaskIndex> tasks) const;
    /// The same problem for a smaller vehicle. A task that is too large for it fills it, and so rides alone.
    [[nodiscard]] Problem withCapacity(double capacity) const;

    [[nodiscard]] int taskCount() const { return sizeOf(tasks_); }
    [[nodiscard]] const Task& task(TaskIndex task) const { return tasks_[task]; }
    [[nodiscard]] Arc depot() const { return forwardArc(taskCount()); }
    [[nodiscard]] double capacity() const { return vehicle_.capacity; }
    /// The capacity with room for rounding in a sum of demands. Compare loads with this.
    [[nodiscard]] double loadLimit() const { return vehicle_.capacity * (1 + 1e-12); }
    /// The capacity before withCapacity(), at which vehicles really overflow.
    [[nodiscard]] double fullCapacity() const { return fullCapacity_; }
    [[nodiscard]] const std::optional<DayRules>& day() const { return vehicle_.day; }
    [[nodiscard]] const std::shared_ptr<const HubLabels>& roads() const { return roads_; }
    [[nodiscard]] Distance unloadCost() const { return vehicle_.unloadCost; }
    [[nodiscard]] double costScale() const { return costScale_; }
    [[nodiscard]] double inUserUnits(Cost cost) const { return static_cast<double>(cost) / costScale_; }
    /// The side of the table of distances. travel() is many times slower where that is too large to be tabulated.
    [[nodiscard]] int placeCount() const { return sizeOf(exits_); }
    [[nodiscard]] bool tabulated() const { return cells_ != nullptr; }
    /// Whether every trip costs the same when it is driven backwards.
    [[nodiscard]] bool symmetric() const { return roads_->symmetric(); }

    [[nodiscard]] double demand(Arc arc) const { return arcs_[arc].demand; }
    [[nodiscard]] Distance serviceCost(Arc arc) const { return arcs_[arc].serviceCost; }

    /// The seconds that serving takes beyond what its cost takes at the pace of travel; 0 without a working day.
    [[nodiscard]] double dwell(Arc arc) const { return arcs_[arc].dwell; }

    /// From the end of one arc to the start of the next. Not symmetric.
    [[nodiscard]] Distance travel(Arc from, Arc to) const {
        if (cells_ != nullptr) [[likely]] {
            return cells_[places_[from].exit * width_ + places_[to].entry];
        }
        return untabulatedTravel(from, to);
    }
    /// Equals travel(from, to), and is kinder to the cache in a loop where `to` stays the same.
    [[nodiscard]] Distance travelInto(Arc from, Arc to) const {
        if (transposedCells_ != nullptr) [[likely]] {
            return transposedCells_[places_[to].entry * height_ + places_[from].exit];
        }
        return travel(from, to);
    }
    /// Calls loop(travel, travelInto) with functions that need not ask each time whether there is a table.
    template <class Loop> void withTravel(Loop loop) const {
        if (cells_ == nullptr) [[unlikely]] {
            const auto ask = [this](Arc from, Arc to) { return travel(from, to); };
            return loop(ask, ask);
        }
        loop([this](Arc from, Arc to) { return cells_[places_[from].exit * width_ + places_[to].entry]; },
             [this](Arc from, Arc to) { return transposedCells_[places_[to].entry * height_ + places_[from].exit]; });
    }
    /// Equals travel(from, depot()) + travel(depot(), to).
    [[nodiscard]] Distance homeAndOut(Arc from, Arc to) const { return arcs_[from].toDepot + arcs_[to].fromDepot; }
    /// The same journey by way of unloading the vehicle. With a working day, `to` may be the true depot.
    [[nodiscard]] Distance unloadBetween(Arc from, Arc to) const {
        if (siteCount_ > 0) [[unlikely]] {
            return through(bestSite(from, to), from, to);
        }
        return homeAndOut(from, to) + vehicle_.unloadCost;
    }
    /// Where unloadBetween() unloads.
    [[nodiscard]] SiteIndex bestSite(Arc from, Arc to) const {
        SiteIndex best = siteCount_ > 0 ? 0 : kDepotSite;
        for (SiteIndex site = 1; site < siteCount_; ++site) {
            best = through(site, from, to) < through(best, from, to) ? site : best;
        }
        return best;
    }
    /// These two need a working day. They know the true depot, as kDepotSite and as depot().
    [[nodiscard]] Distance toSite(Arc from, SiteIndex site) const {
        return siteWays_[from * (siteCount_ + 1) + site + 1].there;
    }
    [[nodiscard]] Distance fromSite(SiteIndex site, Arc to) const {
        return siteWays_[to * (siteCount_ + 1) + site + 1].back;
    }
    /// What an extra depot move between two arcs adds to the cost.
    [[nodiscard]] Distance detour(Arc from, Arc to) const { return unloadBetween(from, to) - travel(from, to); }
    /// The time that it adds. Needs a working day.
    [[nodiscard]] double detourSeconds(Arc from, Arc to) const;

    /// From the start of a task that is more than a whole load, to unload, and back. It takes longer than travel()
    /// does.
    [[nodiscard]] FurtherMove furtherMove(Arc arc) const;

private:
    struct Places {
        int entry;
        int exit;
    };
    struct ArcFacts {
        double demand;
        double dwell;
        Distance serviceCost;
        Distance toDepot;
        Distance fromDepot;
    };

    struct SiteWays {
        Distance there;
        Distance back;
    };

    [[nodiscard]] Distance through(SiteIndex site, Arc from, Arc to) const {
        return toSite(from, site) + vehicle_.day->sites[site].cost + fromSite(site, to);
    }
    [[nodiscard]] Distance untabulatedTravel(Arc from, Arc to) const;
    void findSiteWays();
    void tabulate();

    std::vector<Task> tasks_;
    Vehicle vehicle_;
    double fullCapacity_;
    double costScale_;
    std::shared_ptr<const HubLabels> roads_;
    /// The vertices at which arcs start, and end. A place is an index into one of these.
    std::vector<Vertex> entries_;
    std::vector<Vertex> exits_;
    std::vector<Places> places_;
    std::vector<ArcFacts> arcs_;
    int siteCount_ = 0;
    /// For each arc, the depot and then each site.
    std::vector<SiteWays> siteWays_;

    /// Distances between places; null where the table would be too large, and `roads_` answers instead.
    std::shared_ptr<const std::vector<Distance>> table_;
    const Distance* cells_ = nullptr;
    const Distance* transposedCells_ = nullptr;
    std::ptrdiff_t width_ = 0;
    std::ptrdiff_t height_ = 0;
};

} // namespace scarp
