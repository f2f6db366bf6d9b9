#include "engine/network/problem.h"

#include <unordered_map>

namespace scarp {
namespace {

/// 36 MB, or twice that on a one-way network.
constexpr int kMostTabulatedPlaces = 3000;

} // namespace

Problem::Problem(std::vector<Task> tasks, Vehicle vehicle, double costScale, std::shared_ptr<const HubLabels> roads)
    : tasks_(std::move(tasks)), vehicle_(vehicle), costScale_(costScale), roads_(std::move(roads)) {
    std::unordered_map<Vertex, int> placeAt;
    const auto placeOf = [&](Vertex vertex) {
        const auto [found, isNew] = placeAt.try_emplace(vertex, sizeOf(vertices_));
        if (isNew) {
            vertices_.push_back(vertex);
        }
        return found->second;
    };
    for (const Task& task : tasks_) {
        for (const int direction : {0, 1}) {
            places_.push_back({placeOf(task.entry[direction]), placeOf(task.exit[direction])});
            arcs_.push_back({task.demand, task.serviceCost, 0, 0});
        }
    }
    places_.insert(places_.end(), 2, {placeOf(vehicle.depot), placeOf(vehicle.depot)});
    arcs_.insert(arcs_.end(), 2, {});
    if (sizeOf(vertices_) <= kMostTabulatedPlaces) {
        tabulate();
    }
    for (Arc arc = 0; arc < depot(); ++arc) {
        arcs_[arc].toDepot = travel(arc, depot());
        arcs_[arc].fromDepot = travel(depot(), arc);
    }
}

void Problem::tabulate() {
    std::vector<Distance> cells = roads_->table(vertices_, vertices_);
    width_ = std::ssize(vertices_);
    const std::ptrdiff_t transposedAt = symmetric() ? 0 : width_ * width_;
    if (!symmetric()) {
        cells.resize(2 * cells.size());
        for (std::ptrdiff_t row = 0; row < width_; ++row) {
            for (std::ptrdiff_t column = 0; column < width_; ++column) {
                cells[transposedAt + row * width_ + column] = cells[column * width_ + row];
            }
        }
    }
    table_ = std::make_shared<const std::vector<Distance>>(std::move(cells));
    cells_ = table_->data();
    transposedCells_ = cells_ + transposedAt;
}

Problem Problem::restrictedTo(std::span<const TaskIndex> tasks) const {
    std::vector<TaskIndex> renumbered(tasks_.size(), -1);
    std::vector<Task> kept;
    for (const TaskIndex task : tasks) {
        renumbered[task] = sizeOf(kept);
        kept.push_back(tasks_[task]);
    }
    for (Task& task : kept) {
        for (TaskIndex& other : task.near) {
            other = renumbered[other];
        }
        std::erase(task.near, -1);
    }
    return {std::move(kept), vehicle_, costScale_, roads_};
}

Problem Problem::withCapacity(double capacity) const {
    Problem smaller = *this;
    smaller.vehicle_.capacity = capacity;
    for (Task& task : smaller.tasks_) {
        task.demand = std::min(task.demand, capacity);
    }
    for (ArcFacts& arc : smaller.arcs_) {
        arc.demand = std::min(arc.demand, capacity);
    }
    return smaller;
}

} // namespace scarp
