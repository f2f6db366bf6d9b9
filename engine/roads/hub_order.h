#pragma once

#include "engine/roads/graph.h"

#include <stop_token>

namespace scarp {

/// All vertices, such that each lies on about as many as possible of the shortest paths that miss all before it.
/// Hub labels are short in this order. Throws Stopped on request.
[[nodiscard]] std::vector<Vertex> hubOrder(const Graph& graph, const std::stop_token& stop);

} // namespace scarp
