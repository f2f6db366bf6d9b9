#pragma once

#include "engine/network/hub_labels.h"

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
};

/// What the search sees: directed tasks and the cost of travel between them, but no streets. Immutable.
class Problem {
public:
    struct Vehicle {
        double capacity = 0;
        Distance unloadCost = 0;
        Vertex depotEntry = 0;
        Vertex depotExit = 0;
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

    /// From the end of one arc to the start of the next. Not symmetric.
    [[nodiscard]] Distance travel(Arc from, Arc to) const {
        if (cells_ != nullptr) [[likely]] {
            return cells_[places_[from].exit * width_ + places_[to].entry];
        }
        return roads_->distance(exits_[places_[from].exit], entries_[places_[to].entry]);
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
    /// The same journey by way of unloading the vehicle.
    [[nodiscard]] Distance unloadBetween(Arc from, Arc to) const {
        return arcs_[from].toDepot + vehicle_.unloadCost + arcs_[to].fromDepot;
    }
    /// What an extra depot move between two arcs adds to the cost.
    [[nodiscard]] Distance detour(Arc from, Arc to) const { return unloadBetween(from, to) - travel(from, to); }

private:
    struct Places {
        int entry;
        int exit;
    };
    struct ArcFacts {
        double demand;
        Distance serviceCost;
        Distance toDepot;
        Distance fromDepot;
    };

    void tabulate();

    std::vector<Task> tasks_;
    Vehicle vehicle_;
    double costScale_;
    std::shared_ptr<const HubLabels> roads_;
    /// The vertices at which arcs start, and end. A place is an index into one of these.
    std::vector<Vertex> entries_;
    std::vector<Vertex> exits_;
    std::vector<Places> places_;
    std::vector<ArcFacts> arcs_;
    /// Distances between places; null where the table would be too large, and `roads_` answers instead.
    std::shared_ptr<const std::vector<Distance>> table_;
    const Distance* cells_ = nullptr;
    const Distance* transposedCells_ = nullptr;
    std::ptrdiff_t width_ = 0;
    std::ptrdiff_t height_ = 0;
};

} // namespace scarp
