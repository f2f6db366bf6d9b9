#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/model/problem/day_rules.h"
#include "engine/roads/hub_labels.h"

#include <functional>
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

/// The days on which the tasks can be served.
struct Week {
    struct Visit {
        int day = 0;
        TaskIndex task = 0;

        bool operator==(const Visit&) const = default;
    };
    /// In the order of their days.
    using Pattern = std::vector<Visit>;
    /// The work at one place. A plan serves the tasks of one of its patterns.
    struct Job {
        std::vector<Pattern> patterns;
        /// Its tasks follow each other from here.
        TaskIndex firstTask = 0;
    };

    int days = 0;
    std::vector<Job> jobs;
    /// For each task.
    std::vector<int> jobOf;
};
struct Task {
    double demand = 0;
    std::optional<double> demandSd;
    Distance serviceCost = 0;
    /// The cost of driving along it without serving; 0 for a point.
    Distance length = 0;
    /// Where the forward and the backward arc start and end; nowhere if the vehicle cannot serve it.
    std::array<Vertex, 2> entry{};
    std::array<Vertex, 2> exit{};
    /// Other tasks, nearest first.
    std::vector<TaskIndex> near;
    /// The nodes at its ends, which tell where vehicles' areas touch.
    std::array<int, 2> junctions{};
    /// That serving takes, with the expected quantity.
    double seconds = 0;
    /// The demand varies like the sum of this many equal and independent parts.
    double parts = 1;
    /// An index into DayRules::priorities, or -1.
    int priority = -1;
    /// Tasks along one named street have the same number, and so do those of one of today's rounds. -1 for none.
    int street = -1;
    int home = -1;

    /// As on a one-way street, whose two arcs are the same drive.
    [[nodiscard]] bool hasOneDrive() const { return entry[0] == entry[1] && exit[0] == exit[1]; }
};

/// For one task on one day. Only the far tail of a very wide factor would ask for more.
inline constexpr int kMostFurtherMoves = 100;

/// What a way, a task or an unloading adds to a day.
struct Outlay {
    Cost cost = 0;
    double seconds = 0;
    /// In money.
    double fees = 0;
    /// 0 until a Router has measured it.
    double metres = 0;

    Outlay operator+(const Outlay& other) const {
        return {cost + other.cost, seconds + other.seconds, fees + other.fees, metres + other.metres};
    }
    Outlay operator-(const Outlay& other) const {
        return {cost - other.cost, seconds - other.seconds, fees - other.fees, metres - other.metres};
    }
};

/// What the search sees: directed tasks and the cost of travel between them, but no streets. Immutable.
///
/// It is about one type of vehicle. That of a fleet's first type also leads to the others', which have the same tasks.
class Problem {
public:
    struct Vehicle {
        double capacity = 0;
        Distance unloadCost = 0;
        /// Where its day ends, and where it starts.
        Vertex depotEntry = 0;
        Vertex depotExit = 0;
        /// With these, travel() to and from depot() is to and from the nearest site. That bound lets the search shape
        /// one trip alone; a round's Summary has the true ways.
        std::optional<DayRules> day;
        /// For each round.
        Distance fixedCost = 0;
        SiteIndex home = kDepotSite;
        SiteIndex end = kDepotSite;
        /// The most rounds of this type, and of all types together.
        std::optional<int> count;
        std::optional<int> fleetLimit;
        /// Seconds for each internal unit of travel cost. It is only an average where the roads are timed.
        double pace = 1;
        /// Of handling, for each unit of demand.
        double secondsPerUnit = 0;
        /// In internal cost units, for each second that a day takes beyond its plan.
        double costOfSecond = 0;
        Rates rates;
        /// At the depot, where there is no working day.
        Outlay unloading;
    };

    /// The travel to and from an arc that the vehicle cannot serve.
    static constexpr Distance kBarred = HubLabels::kFar;

    /// A table of distances takes long to fill, and is of no use to a search that asks only for near pairs.
    enum class Table { ifSmall, none };

    /// It shares the table of one of `others` that has the same.
    Problem(std::vector<Task> tasks, Vehicle vehicle, double costScale, std::shared_ptr<const HubLabels> roads,
            std::span<const Problem> others = {});
    /// From a problem for each type.
    [[nodiscard]] static Problem ofFleet(std::vector<Problem> types);

    [[nodiscard]] int typeCount() const { return otherTypes_ ? 1 + sizeOf(*otherTypes_) : 1; }
    /// A problem that leads to no others stands for every type.
    [[nodiscard]] const Problem& ofType(int type) const {
        return type > 0 && otherTypes_ ? (*otherTypes_)[type - 1] : *this;
    }
    /// While it is being made: see DayRules::deadlinesAttainable.
    void giveUpDeadlines() { vehicle_.day->deadlinesAttainable = false; }
    /// Null unless the work is spread over a week. A restricted problem has none.
    [[nodiscard]] const Week* week() const { return week_.get(); }
    void setWeek(Week week) { week_ = std::make_shared<const Week>(std::move(week)); }
    /// A copy in which each type's limits are changed so. The change must leave costs and places alone.
    [[nodiscard]] Problem withLimits(const std::function<void(Vehicle&)>& change) const;
    /// A copy for this type alone, in any number.
    [[nodiscard]] Problem alone() const;

    /// The same problem with only these tasks, numbered in the order given.
    [[nodiscard]] Problem restrictedTo(std::span<const TaskIndex> tasks, Table table = Table::ifSmall) const;
    /// The same problem for a smaller vehicle, and any other types in proportion. A task that is too large for one
    /// fills it, and so rides alone.
    [[nodiscard]] Problem withCapacity(double capacity) const;

    [[nodiscard]] int taskCount() const { return sizeOf(tasks_); }
    /// Without a week, each task is a job.
    [[nodiscard]] int jobCount() const { return week_ ? sizeOf(week_->jobs) : taskCount(); }
    [[nodiscard]] const Task& task(TaskIndex task) const { return tasks_[task]; }
    [[nodiscard]] Arc depot() const { return forwardArc(taskCount()); }
    [[nodiscard]] double capacity() const { return vehicle_.capacity; }
    /// The capacity with room for rounding in a sum of demands. Compare loads with this.
    [[nodiscard]] double loadLimit() const { return vehicle_.capacity * (1 + 1e-12); }
    /// The capacity before withCapacity(), at which vehicles really overflow.
    [[nodiscard]] double fullCapacity() const { return fullCapacity_; }
    [[nodiscard]] const std::optional<DayRules>& day() const { return vehicle_.day; }
    [[nodiscard]] bool hasDeadlines() const { return day() && day()->hasDeadlines(); }
    [[nodiscard]] const std::shared_ptr<const HubLabels>& roads() const { return roads_; }
    [[nodiscard]] Distance unloadCost() const { return vehicle_.unloadCost; }
    [[nodiscard]] const Vehicle& vehicle() const { return vehicle_; }
    [[nodiscard]] bool canServe(Arc arc) const { return tasks_[taskOf(arc)].entry[arc % 2] != roads_->nowhere(); }
    [[nodiscard]] bool canServeEitherWay(Arc arc) const { return canServe(arc) || canServe(reverseOf(arc)); }
    [[nodiscard]] double pace() const { return vehicle_.pace; }
    [[nodiscard]] double costScale() const { return costScale_; }
    [[nodiscard]] double inUserUnits(Cost cost) const { return static_cast<double>(cost) / costScale_; }
    /// The side of the table of distances. Where that is too large, travel() is slow for pairs that are new to it.
    [[nodiscard]] int placeCount() const { return sizeOf(exits_); }
    [[nodiscard]] bool tabulated() const { return cells_ != nullptr; }
    /// Whether every trip costs the same when it is driven backwards.
    [[nodiscard]] bool symmetric() const { return roads_->symmetric(); }

    [[nodiscard]] double demand(Arc arc) const { return arcs_[arc].demand; }
    [[nodiscard]] Distance serviceCost(Arc arc) const { return arcs_[arc].serviceCost; }

    [[nodiscard]] double serviceSeconds(Arc arc) const { return arcs_[arc].seconds; }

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
        SiteIndex best = siteCount_ > 0 ? 0 : vehicle_.home;
        for (SiteIndex site = 1; site < siteCount_; ++site) {
            best = through(site, from, to) < through(best, from, to) ? site : best;
        }
        return best;
    }
    /// These two know the true start, as kDepotSite, and the true end, as depot().
    [[nodiscard]] Distance toSite(Arc from, SiteIndex site) const {
        return siteWays_[from * (siteCount_ + 1) + site + 1].there;
    }
    [[nodiscard]] Distance fromSite(SiteIndex site, Arc to) const {
        return siteWays_[to * (siteCount_ + 1) + site + 1].back;
    }
    /// What an extra depot move between two arcs adds to the cost.
    [[nodiscard]] Distance detour(Arc from, Arc to) const { return unloadBetween(from, to) - travel(from, to); }

    [[nodiscard]] Outlay serving(Arc arc) const { return {serviceCost(arc), serviceSeconds(arc)}; }
    /// Between two tasks.
    [[nodiscard]] Outlay between(Arc from, Arc to) const { return {travel(from, to), travelSeconds(from, to)}; }
    [[nodiscard]] double travelSeconds(Arc from, Arc to) const {
        if (times_) {
            return (*times_)[places_[from].exit * width_ + places_[to].entry];
        }
        return roads_->timed() ? roads_->rememberedSeconds(exits_[places_[from].exit], entries_[places_[to].entry])
                               : pace() * travel(from, to);
    }
    /// These three take one of the day's sites, or else the vehicle's yard. The end of the day is depot().
    [[nodiscard]] Outlay wayTo(Arc from, SiteIndex site) const {
        return {toSite(from, std::max(site, kDepotSite)), siteTimes_[slotOf(from, site)].first};
    }
    [[nodiscard]] Outlay wayFrom(SiteIndex site, Arc to) const {
        return {fromSite(std::max(site, kDepotSite), to), siteTimes_[slotOf(to, site)].second};
    }
    [[nodiscard]] Outlay unloadingAt(SiteIndex site) const {
        return site < 0 ? vehicle_.unloading
                        : Outlay{day()->sites[site].cost, day()->sites[site].seconds, day()->sites[site].fee};
    }
    /// What unloadBetween() prices, or the way from the start of the day if `from` is depot().
    [[nodiscard]] Outlay link(Arc from, Arc to) const {
        if (from == depot()) {
            return wayFrom(kDepotSite, to);
        }
        const SiteIndex site = siteCount_ == 1 ? 0 : bestSite(from, to);
        return wayTo(from, site) + unloadingAt(site) + wayFrom(site, to);
    }
    /// Of a day with this task and no other.
    [[nodiscard]] double secondsAlone(Arc arc) const {
        return (link(depot(), arc) + serving(arc) + link(arc, depot())).seconds;
    }
    /// From the start of a task that is more than a whole load, to unload at a site, and back. It is slow to find.
    [[nodiscard]] std::pair<SiteIndex, Outlay> furtherMove(Arc arc) const;

private:
    struct Places {
        int entry;
        int exit;
    };
    struct ArcFacts {
        double demand;
        double seconds;
        Distance serviceCost;
        Distance toDepot;
        Distance fromDepot;
    };

    struct SiteWays {
        Distance there;
        Distance back;
    };

    [[nodiscard]] int slotOf(Arc arc, SiteIndex site) const {
        return arc * (siteCount_ + 1) + std::max(site, kDepotSite) + 1;
    }
    [[nodiscard]] Outlay wayAlong(Vertex from, Vertex to) const;
    [[nodiscard]] Distance through(SiteIndex site, Arc from, Arc to) const {
        return toSite(from, site) + vehicle_.day->sites[site].cost + fromSite(site, to);
    }
    [[nodiscard]] Distance untabulatedTravel(Arc from, Arc to) const;
    [[nodiscard]] Problem withEachType(const std::function<void(Problem&)>& change) const;
    void findSiteWays();
    void findPlaces();
    [[nodiscard]] bool hasSameTableAs(const Problem& other) const;
    void tabulate(std::span<const Problem> others);

    /// Of `whole`, with these of its tasks.
    Problem(const Problem& whole, std::span<const TaskIndex> tasks, std::span<const Problem> others, Table table);
    void finish(std::span<const Problem> others, Table table);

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
    std::vector<std::pair<double, double>> siteTimes_;
    std::shared_ptr<const std::vector<Problem>> otherTypes_;
    std::shared_ptr<const Week> week_;

    /// Distances between places; null where the table would be too large, and `roads_` answers instead.
    std::shared_ptr<const std::vector<Distance>> table_;
    /// Null unless there is a table, a working day and timed roads.
    std::shared_ptr<const std::vector<float>> times_;
    const Distance* cells_ = nullptr;
    const Distance* transposedCells_ = nullptr;
    std::ptrdiff_t width_ = 0;
    std::ptrdiff_t height_ = 0;
};

} // namespace scarp
