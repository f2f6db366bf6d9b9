#include "engine/roads/layout.h"

#include "engine/roads/graph.h"
#include "engine/support/parallel.h"
#include "engine/support/random.h"

#include <cmath>
#include <map>

namespace scarp {
namespace {

constexpr double kUsualLength = 1000;

/// Pulls `node` to this distance from `anchor`.
struct Spring {
    NodeIndex node;
    NodeIndex anchor;
    float length;
    float stiffness;
};

/// Short links are drawn longer, and long ones shorter, so that all can be seen.
Graph readableRoads(const Network& network) {
    const Graph roads = Graph::ofAllLinks(network);
    double mean = 1e-9;
    for (const Link& link : network.links) {
        mean += static_cast<double>(link.travelCost) / sizeOf(network.links);
    }
    std::vector<Graph::Edge> edges(roads.edges().begin(), roads.edges().end());
    for (Graph::Edge& edge : edges) {
        edge.cost = static_cast<Distance>(kUsualLength * (0.3 + 0.7 * std::pow(edge.cost / mean, 0.75)));
    }
    return {roads.vertexCount(), std::move(edges)};
}

/// Each node is tied to its neighbourhood and to a spread of pivots, which stand for all that is further away.
std::vector<Spring> springsOf(const Graph& roads, const std::stop_token& stop) {
    const int count = roads.vertexCount();
    const int pivots = std::min(count, std::clamp(600'000 / count, 12, 300));
    std::vector<Spring> springs;
    const auto tie = [&](NodeIndex node, NodeIndex anchor, Cost distance, double weight) {
        const auto length = static_cast<double>(distance);
        if (node != anchor) {
            springs.push_back(
                {node, anchor, static_cast<float>(length), static_cast<float>(weight / (length * length))});
        }
    };
    std::vector<Cost> toNearestPivot(count, kUnreachable);
    // Islands are kept about this far from everything else.
    const auto apart = static_cast<Cost>(kUsualLength * std::sqrt(count));
    for (int pivot = 0; pivot < pivots; ++pivot) {
        throwIfStopped(stop);
        const auto anchor = static_cast<NodeIndex>(std::ranges::max_element(toNearestPivot) - toNearestPivot.begin());
        const std::vector<Cost> distance = shortestPathTree(roads, anchor).distance;
        for (NodeIndex node = 0; node < count; ++node) {
            const Cost length = distance[node] == kUnreachable ? apart : distance[node];
            toNearestPivot[node] = std::min(toNearestPivot[node], length);
            tie(node, anchor, length,
                std::min(static_cast<double>(count) / pivots, static_cast<double>(length) / kUsualLength + 1));
        }
    }
    LocalSweep sweep(roads);
    for (NodeIndex node = 0; node < count && pivots < count; ++node) {
        sweep.run({node}, [&, tied = 0](Vertex near, Weight weight) mutable {
            tie(node, near, weight.cost(), 1);
            return ++tied < 16 ? LocalSweep::Next::expand : LocalSweep::Next::finish;
        });
    }
    return springs;
}

/// Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman). Returns the stress that is left.
double relax(std::vector<Spring>& springs, std::vector<Point>& points, Random& random, const std::stop_token& stop) {
    constexpr int kPasses = 40;
    const auto [softest, stiffest] = std::ranges::minmax(springs, {}, &Spring::stiffness);
    for (Point& point : points) {
        point = {kUsualLength * random.uniform(), kUsualLength * random.uniform()};
    }
    double stress = 0;
    for (int pass = 0; pass < kPasses; ++pass) {
        throwIfStopped(stop);
        const double step =
            std::pow(0.1 * softest.stiffness / stiffest.stiffness, pass / (kPasses - 1.0)) / softest.stiffness;
        if (pass % 4 == 0) {
            random.shuffle(springs);
        }
        stress = 0;
        for (const Spring& spring : springs) {
            Point& point = points[spring.node];
            const double dx = point.x - points[spring.anchor].x;
            const double dy = point.y - points[spring.anchor].y;
            const double length = std::sqrt(dx * dx + dy * dy) + 1e-9;
            const double pull = std::min(1.0, spring.stiffness * step) * (length - spring.length) / length;
            point = {point.x - pull * dx, point.y - pull * dy};
            stress += spring.stiffness * (length - spring.length) * (length - spring.length);
        }
    }
    return stress;
}

/// Turns the drawing so that its long axis is level, as screens are wide.
void level(std::vector<Point>& points) {
    Point mean;
    for (const Point point : points) {
        mean = {mean.x + point.x / sizeOf(points), mean.y + point.y / sizeOf(points)};
    }
    double skew = 0;
    double stretch = 0;
    for (Point& point : points) {
        point = {point.x - mean.x, point.y - mean.y};
        skew += 2 * point.x * point.y;
        stretch += point.x * point.x - point.y * point.y;
    }
    const double angle = std::atan2(skew, stretch) / 2;
    for (Point& point : points) {
        point = {point.x * std::cos(angle) + point.y * std::sin(angle),
                 point.y * std::cos(angle) - point.x * std::sin(angle)};
    }
}

std::vector<Point> schematicPositions(const Network& network, const std::stop_token& stop) {
    std::vector<Spring> springs = springsOf(readableRoads(network), stop);
    std::vector<Point> best(network.nodes.size());
    std::vector<Point> points = best;
    Random random(1);
    double leastStress = std::numeric_limits<double>::infinity();
    for (int tries = springs.empty() ? 0 : std::clamp(200'000 / sizeOf(springs), 1, 12); tries > 0; --tries) {
        if (const double stress = relax(springs, points, random, stop); stress < leastStress) {
            leastStress = stress;
            best = points;
        }
    }
    level(best);
    return best;
}

/// A loop, or a straight link that has `earlier` twins, needs bends to be seen.
std::vector<Point> inventedBends(Point from, Point to, bool isLoop, int earlier, double loopSize) {
    if (isLoop) {
        const double size = loopSize * (1 + 0.4 * earlier);
        return {{from.x - size / 2, from.y + size}, {from.x + size / 2, from.y + size}};
    }
    if (earlier == 0) {
        return {};
    }
    const int tier = (earlier + 1) / 2;
    const double bulge = 0.15 * tier * (earlier % 2 == 0 ? 1 : -1);
    return {{(from.x + to.x) / 2 + bulge * (to.y - from.y), (from.y + to.y) / 2 - bulge * (to.x - from.x)}};
}

} // namespace

Layout layOut(const Network& network, const std::stop_token& stop) {
    Layout layout;
    layout.schematic = !network.hasGeometry();
    if (layout.schematic) {
        layout.nodes = schematicPositions(network, stop);
    } else {
        std::ranges::transform(network.nodes, std::back_inserter(layout.nodes),
                               [](const Node& node) { return *node.position; });
    }
    std::map<std::pair<NodeIndex, NodeIndex>, int> straightLinks;
    for (const Link& link : network.links) {
        std::vector<Point> course = layout.schematic ? std::vector<Point>() : link.bends;
        if (course.empty()) {
            const auto [low, high] = std::minmax(link.from, link.to);
            const int earlier = straightLinks[{low, high}]++;
            course = inventedBends(layout.nodes[low], layout.nodes[high], low == high, layout.schematic ? earlier : 0,
                                   layout.schematic ? 0.4 * kUsualLength : 10);
        }
        course.insert(course.begin(), layout.nodes[link.from]);
        course.push_back(layout.nodes[link.to]);
        layout.links.push_back(std::move(course));
    }
    return layout;
}

} // namespace scarp
