#include "engine/model/problem/problem.h"

namespace scarp {
namespace {

/// 36 MB, or twice that on a one-way network.
constexpr int kMostTabulatedPlaces = 3000;

/// Returns where each vertex then is in the list.
std::vector<int> keepFirstOfEach(std::vector<Vertex>& vertices, int vertexCount) {
    std::vector<int> placeOf(vertexCount, -1);
    for (const Vertex vertex : std::exchange(vertices, {})) {
        if (placeOf[vertex] < 0) {
            placeOf[vertex] = sizeOf(vertices);
            vertices.push_back(vertex);
        }
    }
    return placeOf;
}

} // namespace

Problem::Problem(std::vector<Task> tasks, Vehicle vehicle, double costScale, std::shared_ptr<const HubLabels> roads,
                 std::span<const Problem> others)
    : tasks_(std::move(tasks)), vehicle_(std::move(vehicle)), fullCapacity_(vehicle_.capacity), costScale_(costScale),
      roads_(std::move(roads)) {
    for (const Task& task : tasks_) {
        arcs_.insert(arcs_.end(), 2, {task.demand, task.seconds, task.serviceCost, 0, 0});
    }
    arcs_.insert(arcs_.end(), 2, {});
    findPlaces();
    findSiteWays();
    finish(others, Table::ifSmall);
}

Problem::Problem(const Problem& whole, std::span<const TaskIndex> tasks, std::span<const Problem> others, Table table)
    : vehicle_(whole.vehicle_), fullCapacity_(whole.fullCapacity_), costScale_(whole.costScale_), roads_(whole.roads_),
      siteCount_(whole.siteCount_) {
    const int waysOfTask = 2 * (siteCount_ + 1);
    const auto copyFacts = [&](TaskIndex task) {
        std::copy_n(&whole.arcs_[forwardArc(task)], 2, std::back_inserter(arcs_));
        const int first = task * waysOfTask;
        std::copy_n(whole.siteWays_.begin() + first, waysOfTask, std::back_inserter(siteWays_));
        std::copy_n(whole.siteTimes_.begin() + first, waysOfTask, std::back_inserter(siteTimes_));
    };
    std::vector<TaskIndex> renumbered(whole.tasks_.size(), -1);
    tasks_.reserve(tasks.size());
    for (const TaskIndex task : tasks) {
        renumbered[task] = taskCount();
        tasks_.push_back(whole.tasks_[task]);
        copyFacts(task);
    }
    copyFacts(taskOf(whole.depot()));
    for (Task& task : tasks_) {
        for (TaskIndex& other : task.near) {
            other = renumbered[other];
        }
        std::erase(task.near, -1);
    }
    findPlaces();
    finish(others, table);
}

void Problem::finish(std::span<const Problem> others, Table table) {
    if (table == Table::ifSmall && placeCount() <= kMostTabulatedPlaces) {
        tabulate(others);
    }
}

Problem Problem::ofFleet(std::vector<Problem> types) {
    Problem first = std::move(types.front());
    types.erase(types.begin());
    first.otherTypes_ = types.empty() ? nullptr : std::make_shared<const std::vector<Problem>>(std::move(types));
    return first;
}

Problem Problem::withEachType(const std::function<void(Problem&)>& change) const {
    std::vector<Problem> types;
    types.reserve(typeCount());
    for (int type = 0; type < typeCount(); ++type) {
        change(types.emplace_back(ofType(type)));
    }
    return ofFleet(std::move(types));
}

Problem Problem::withLimits(const std::function<void(Vehicle&)>& change) const {
    return withEachType([&](Problem& own) { change(own.vehicle_); });
}

Problem Problem::alone() const {
    Problem own = *this;
    own.otherTypes_.reset();
    own.vehicle_.count.reset();
    own.vehicle_.fleetLimit.reset();
    return own;
}

void Problem::findPlaces() {
    for (const Task& task : tasks_) {
        entries_.insert(entries_.end(), task.entry.begin(), task.entry.end());
        exits_.insert(exits_.end(), task.exit.begin(), task.exit.end());
    }
    // With a working day, depot() means the nearest site. That is no vertex, but gets a row and a column as if it were
    // one.
    const Vertex standIn = roads_->nowhere() + 1;
    entries_.insert(entries_.end(), 2, day() ? standIn : vehicle_.depotEntry);
    exits_.insert(exits_.end(), 2, day() ? standIn : vehicle_.depotExit);

    const std::vector<Vertex> entryOfArc = entries_;
    const std::vector<Vertex> exitOfArc = exits_;
    // On a symmetric problem both lists hold the same vertices, and one numbering lets the table be its own transpose.
    const std::vector<int> entryPlace = keepFirstOfEach(entries_, standIn + 1);
    exits_ = symmetric() ? entries_ : exits_;
    const std::vector<int> exitPlace = keepFirstOfEach(exits_, standIn + 1);
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc) {
        places_.push_back({entryPlace.at(entryOfArc[arc]), exitPlace.at(exitOfArc[arc])});
    }
    std::ranges::replace(entries_, standIn, roads_->nowhere());
    std::ranges::replace(exits_, standIn, roads_->nowhere());
}

Outlay Problem::wayAlong(Vertex from, Vertex to) const {
    const Travel way = roads_->way(from, to);
    return {way.cost, roads_->timed() ? way.seconds : pace() * way.cost};
}

void Problem::findSiteWays() {
    if (day()) {
        siteCount_ = sizeOf(day()->sites);
        vehicle_.unloadCost = std::ranges::min(day()->sites, {}, &DayRules::Site::cost).cost;
    }
    for (Arc arc = 0; arc < sizeOf(arcs_); ++arc) {
        const bool isTask = arc < depot();
        const Vertex entry = isTask ? entries_[places_[arc].entry] : vehicle_.depotEntry;
        const Vertex exit = exits_[places_[arc].exit];
        const auto add = [&](const Outlay& there, const Outlay& back) {
            siteTimes_.emplace_back(there.seconds, back.seconds);
            return siteWays_.emplace_back(
                SiteWays{static_cast<Distance>(there.cost), static_cast<Distance>(back.cost)});
        };
        const SiteWays home = add(isTask && !day() ? wayAlong(exit, vehicle_.depotEntry) : Outlay(),
                                  isTask ? wayAlong(vehicle_.depotExit, entry) : Outlay());
        SiteWays nearest = day() ? SiteWays{kBarred, kBarred} : home;
        for (SiteIndex index = 0; index < siteCount_; ++index) {
            const DayRules::Site& site = day()->sites[index];
            const SiteWays ways = add(isTask ? wayAlong(exit, site.entry) : Outlay(), wayAlong(site.exit, entry));
            nearest = {std::min(nearest.there, ways.there), std::min(nearest.back, ways.back)};
        }
        arcs_[arc].toDepot = nearest.there;
        arcs_[arc].fromDepot = isTask ? nearest.back : 0;
    }
}

Distance Problem::untabulatedTravel(Arc from, Arc to) const {
    if (siteCount_ > 0 && std::max(from, to) >= depot()) {
        return to >= depot() ? arcs_[from].toDepot : arcs_[to].fromDepot;
    }
    return roads_->rememberedDistance(exits_[places_[from].exit], entries_[places_[to].entry]);
}

std::pair<SiteIndex, Outlay> Problem::furtherMove(Arc arc) const {
    const auto via = [&](SiteIndex site, Vertex entry) {
        return std::pair(site, wayAlong(entries_[places_[arc].entry], entry) + unloadingAt(site) + wayFrom(site, arc));
    };
    auto best = day() ? via(0, day()->sites[0].entry) : via(vehicle_.home, vehicle_.depotEntry);
    for (SiteIndex site = 1; site < siteCount_; ++site) {
        const auto other = via(site, day()->sites[site].entry);
        best = other.second.cost < best.second.cost ? other : best;
    }
    return best;
}

bool Problem::hasSameTableAs(const Problem& other) const {
    const auto sameWays = [](const ArcFacts& own, const ArcFacts& theirs) {
        return own.toDepot == theirs.toDepot && own.fromDepot == theirs.fromDepot;
    };
    return other.table_ && roads_ == other.roads_ && entries_ == other.entries_ && exits_ == other.exits_ &&
           (!day() || std::ranges::equal(arcs_, other.arcs_, sameWays));
}

void Problem::tabulate(std::span<const Problem> others) {
    width_ = std::ssize(entries_);
    height_ = std::ssize(exits_);
    if (const auto same = std::ranges::find_if(others, [this](const Problem& other) { return hasSameTableAs(other); });
        same != others.end()) {
        table_ = same->table_;
        times_ = same->times_;
        cells_ = same->cells_;
        transposedCells_ = same->transposedCells_;
        return;
    }
    const auto times = day() && roads_->timed() ? std::make_shared<std::vector<float>>() : nullptr;
    std::vector<Distance> cells = roads_->table(exits_, entries_, times.get());
    times_ = times;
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

Problem Problem::restrictedTo(std::span<const TaskIndex> tasks, Table table) const {
    std::vector<Problem> types;
    types.reserve(typeCount());
    for (int type = 0; type < typeCount(); ++type) {
        types.push_back(Problem(ofType(type), tasks, types, table));
    }
    return ofFleet(std::move(types));
}

Problem Problem::withCapacity(double capacity) const {
    return withEachType([&](Problem& own) {
        const double held =
            own.capacity() == vehicle_.capacity ? capacity : own.capacity() * capacity / vehicle_.capacity;
        own.vehicle_.capacity = held;
        for (Arc arc = 0; arc < depot(); ++arc) {
            own.tasks_[taskOf(arc)].demand = own.arcs_[arc].demand = std::min(own.demand(arc), held);
        }
    });
}

} // namespace scarp
