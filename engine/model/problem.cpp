#include "engine/model/problem.h"

#include <unordered_map>

namespace scarp {
namespace {

/// 36 MB, or twice that on a one-way network.
constexpr int kMostTabulatedPlaces = 3000;

/// Returns where each vertex then is in the list.
std::unordered_map<Vertex, int> keepFirstOfEach(std::vector<Vertex>& vertices) {
    std::unordered_map<Vertex, int> placeOf;
    for (const Vertex vertex : std::exchange(vertices, {})) {
        if (placeOf.try_emplace(vertex, sizeOf(vertices)).second) {
            vertices.push_back(vertex);
        }
    }
    return placeOf;
}

} // namespace

Problem::Problem(std::vector<Task> tasks, Vehicle vehicle, double costScale, std::shared_ptr<const HubLabels> roads)
    : tasks_(std::move(tasks)), vehicle_(std::move(vehicle)), fullCapacity_(vehicle_.capacity), costScale_(costScale),
      roads_(std::move(roads)) {
    for (const Task& task : tasks_) {
        entries_.insert(entries_.end(), task.entry.begin(), task.entry.end());
        exits_.insert(exits_.end(), task.exit.begin(), task.exit.end());
        arcs_.insert(arcs_.end(), 2, {task.demand, 0, task.serviceCost, 0, 0});
    }
    entries_.insert(entries_.end(), 2, vehicle_.depotEntry);
    exits_.insert(exits_.end(), 2, vehicle_.depotExit);
    arcs_.insert(arcs_.end(), 2, {});

    // On a symmetric problem both lists hold the same vertices, and one numbering lets the table be its own transpose.
    const std::vector<Vertex> entryOfArc = entries_;
    const std::vector<Vertex> exitOfArc = exits_;
    const std::unordered_map<Vertex, int> entryPlace = keepFirstOfEach(entries_);
    exits_ = symmetric() ? entries_ : exits_;
    const std::unordered_map<Vertex, int> exitPlace = keepFirstOfEach(exits_);
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc) {
        places_.push_back({entryPlace.at(entryOfArc[arc]), exitPlace.at(exitOfArc[arc])});
    }
    if (day()) {
        findSiteWays();
    }
    if (placeCount() <= kMostTabulatedPlaces) {
        tabulate();
    }
    for (Arc arc = 0; arc < depot() && !day(); ++arc) {
        arcs_[arc].toDepot = travel(arc, depot());
        arcs_[arc].fromDepot = travel(depot(), arc);
    }
}

void Problem::findSiteWays() {
    const DayRules& rules = *day();
    siteCount_ = sizeOf(rules.sites);
    vehicle_.unloadCost = std::ranges::min(rules.sites, {}, &Site::cost).cost;
    for (Arc arc = 0; arc < sizeOf(arcs_); ++arc) {
        const Vertex entry = entries_[places_[arc].entry];
        const Vertex exit = exits_[places_[arc].exit];
        const bool isTask = arc < depot();
        siteWays_.push_back({0, isTask ? roads_->distance(vehicle_.depotExit, entry) : 0});
        SiteWays nearest{std::numeric_limits<Distance>::max(), std::numeric_limits<Distance>::max()};
        for (const Site& site : rules.sites) {
            const SiteWays ways{isTask ? roads_->distance(exit, site.entry) : 0, roads_->distance(site.exit, entry)};
            siteWays_.push_back(ways);
            nearest = {std::min(nearest.there, ways.there), std::min(nearest.back, ways.back)};
        }
        arcs_[arc].toDepot = nearest.there;
        arcs_[arc].fromDepot = isTask ? nearest.back : 0;
    }
    for (ArcFacts& arc : arcs_) {
        arc.dwell = (rules.servicePace - rules.pace) * arc.serviceCost + rules.secondsPerUnit * arc.demand;
    }
    for (Arc arc = 0; arc < depot(); ++arc) {
        arcs_[arc].dwell += tasks_[taskOf(arc)].stopSeconds;
    }

    // The stand-in gets a row and a column of its own, since tasks may end at the true depot.
    places_[depot()] = places_[reverseOf(depot())] = {sizeOf(entries_), sizeOf(exits_)};
    entries_.push_back(vehicle_.depotEntry);
    exits_.push_back(vehicle_.depotExit);
}

Distance Problem::untabulatedTravel(Arc from, Arc to) const {
    if (siteCount_ > 0 && std::max(from, to) >= depot()) {
        return to >= depot() ? arcs_[from].toDepot : arcs_[to].fromDepot;
    }
    return roads_->distance(exits_[places_[from].exit], entries_[places_[to].entry]);
}

double Problem::detourSeconds(Arc from, Arc to) const {
    const Site& site = day()->sites[bestSite(from, to)];
    return day()->pace * (detour(from, to) - site.cost) + site.seconds;
}

Problem::FurtherMove Problem::furtherMove(Arc arc) const {
    const Vertex start = entries_[places_[arc].entry];
    if (!day()) {
        return {kDepotSite, roads_->distance(start, vehicle_.depotEntry) + vehicle_.unloadCost + arcs_[arc].fromDepot};
    }
    FurtherMove best;
    for (SiteIndex index = 0; index < siteCount_; ++index) {
        const Site& site = day()->sites[index];
        const Distance way = roads_->distance(start, site.entry) + fromSite(index, arc);
        if (index == 0 || way + site.cost < best.cost) {
            best = {index, way + site.cost, day()->pace * way + site.seconds};
        }
    }
    return best;
}

void Problem::tabulate() {
    std::vector<Distance> cells = roads_->table(exits_, entries_);
    width_ = std::ssize(entries_);
    height_ = std::ssize(exits_);
    for (Arc arc = 0; day() && arc <= depot(); ++arc) {
        cells[places_[arc].exit * width_ + places_[depot()].entry] = arcs_[arc].toDepot;
        cells[places_[depot()].exit * width_ + places_[arc].entry] = arcs_[arc].fromDepot;
    }
    const std::ptrdiff_t transposedAt = symmetric() ? 0 : width_ * height_;
    if (!symmetric()) {
        cells.resize(2 * cells.size());
        for (std::ptrdiff_t row = 0; row < width_; ++row) {
            for (std::ptrdiff_t column = 0; column < height_; ++column) {
                cells[transposedAt + row * height_ + column] = cells[column * width_ + row];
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
    Problem part(std::move(kept), vehicle_, costScale_, roads_);
    part.fullCapacity_ = fullCapacity_;
    for (Arc arc = 0; arc < part.depot(); ++arc) {
        part.arcs_[arc].dwell = dwell(forwardArc(tasks[taskOf(arc)]));
    }
    return part;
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
