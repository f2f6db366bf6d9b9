#include "engine/roads/travel_times.h"

#include <cmath>

namespace scarp {
namespace {

constexpr unsigned kVertexBits = 21;
constexpr unsigned kTickBits = 64 - 2 * kVertexBits;
constexpr double kTicksInSecond = 20;
/// Two megabytes, which hold the gaps of many plans of a city.
constexpr unsigned kSlotBits = 18;

} // namespace

TravelTimes::TravelTimes(std::shared_ptr<const RoadModel> roads)
    : roads_(std::move(roads)), remembered_(1U << kSlotBits) {
    const Terminals& places = roads_->places();
    inward_.resize(places.nodes().size());
    outward_.resize(inward_.size());
    for (SiteIndex site = -sizeOf(places.yards); site < sizeOf(places.sites); ++site) {
        inward_[places.indexOf(site)] = timesIn(roads_->terminal(site).inward, true);
        outward_[places.indexOf(site)] = timesIn(roads_->terminal(site).outward, false);
    }
}

std::vector<double> TravelTimes::timesIn(const PathTree& tree, bool inward) const {
    const Graph& graph = roads_->graph();
    std::vector<double> times(tree.parent.size(), -1);
    std::vector<Vertex> branch;
    for (Vertex vertex = 0; vertex < sizeOf(times); ++vertex) {
        Vertex at = vertex;
        for (; times[at] < 0 && tree.parent[at] != at; at = tree.parent[at]) {
            branch.push_back(at);
        }
        times[at] = std::max(0.0, times[at]);
        for (; !branch.empty(); at = branch.back(), branch.pop_back()) {
            const Vertex next = branch.back();
            times[next] =
                times[at] + roads_->secondsOn(inward ? graph.edgeBetween(next, at) : graph.edgeBetween(at, next));
        }
    }
    return times;
}

double TravelTimes::search(Vertex from, Vertex to) const {
    std::unique_ptr<LocalSweep> sweep;
    if (const std::scoped_lock lock(mutex_); !idleSweeps_.empty()) {
        sweep = std::move(idleSweeps_.back());
        idleSweeps_.pop_back();
    }
    if (!sweep) {
        sweep = std::make_unique<LocalSweep>(roads_->graph());
    }
    bool found = false;
    sweep->run({from}, [&](Vertex vertex, Weight) {
        found = vertex == to;
        return found ? LocalSweep::Next::finish : LocalSweep::Next::expand;
    });
    double seconds = 0;
    for (const Graph::Edge* edge = found ? sweep->arrival(to) : nullptr; edge != nullptr;
         edge = sweep->arrival(edge->from)) {
        seconds += roads_->secondsOn(*edge);
    }
    const std::scoped_lock lock(mutex_);
    idleSweeps_.push_back(std::move(sweep));
    return seconds;
}

double TravelTimes::between(Vertex from, Vertex to) const {
    if (from == to || std::max(from, to) >= roads_->graph().vertexCount()) {
        return 0;
    }
    const std::uint64_t pair = (static_cast<std::uint64_t>(from) << kVertexBits) + static_cast<std::uint64_t>(to);
    constexpr std::uint64_t kScatter = 0x9e3779b97f4a7c15;
    std::atomic<std::uint64_t>& slot = remembered_[pair * kScatter >> (64 - kSlotBits)];
    const bool fits = std::max(from, to) < static_cast<Vertex>(1U << kVertexBits);
    if (const std::uint64_t kept = slot.load(std::memory_order_relaxed); fits && kept >> kTickBits == pair) {
        return static_cast<double>(kept - (pair << kTickBits)) / kTicksInSecond;
    }
    const double ticks = std::round(search(from, to) * kTicksInSecond);
    if (fits && ticks < 1U << kTickBits) {
        slot.store((pair << kTickBits) + static_cast<std::uint64_t>(ticks), std::memory_order_relaxed);
    }
    return ticks / kTicksInSecond;
}

} // namespace scarp
