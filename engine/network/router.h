#pragma once

#include "engine/network/instance.h"

namespace scarp {

/// Every link that a vehicle drives, in order.
using Path = std::vector<Step>;

/// Turns arcs into the streets between them. One router serves one thread.
class Router {
public:
    explicit Router(const Instance& instance) : instance_(instance), sweep_(instance.roads().graph()) {}

    [[nodiscard]] Path tripPath(const Trip& trip);
    [[nodiscard]] std::vector<Path> planPaths(const Plan& plan);
    /// The way to the depot and back, for an extra depot move between two arcs.
    [[nodiscard]] Path extraMovePath(Arc from, Arc to);

private:
    [[nodiscard]] std::vector<Vertex> wayBetween(Arc from, Arc to);
    void appendTravel(Arc from, Arc to, Path& path);

    const Instance& instance_;
    LocalSweep sweep_;
};

} // namespace scarp
