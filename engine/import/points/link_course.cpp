#include "engine/import/points/link_course.h"

#include "engine/roads/link_cutting.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// In metres. A piece with no length would have no direction, and turns into it no angle.
constexpr double kShortestPiece = 0.5;
constexpr double kClearOfBends = 0.01;

LinkIndex cutOnce(Network& network, LinkIndex index, const NewJunction& junction) {
    Link& link = network.links[index];
    const std::vector<Point> course = courseOf(network, link);
    int bend = 0;
    double left = junction.along;
    for (; bend < sizeOf(link.bends) && left > distanceBetween(course[bend], course[bend + 1]); ++bend) {
        left -= distanceBetween(course[bend], course[bend + 1]);
    }
    const double step = distanceBetween(course[bend], course[bend + 1]);
    const double share = step > 2 * kClearOfBends ? std::clamp(left, kClearOfBends, step - kClearOfBends) / step : 0.5;
    const Point at{std::lerp(course[bend].x, course[bend + 1].x, share),
                   std::lerp(course[bend].y, course[bend + 1].y, share)};
    link.bends.insert(link.bends.begin() + bend, at);
    int before = 0;
    for (SideNode& side : link.sideNodes) {
        ++(side.bend < bend ? before : side.bend);
    }
    link.sideNodes.insert(link.sideNodes.begin() + before, {bend, sizeOf(network.nodes)});
    network.nodes.push_back({junction.id, at});
    return cutAtSideNode(network, index, before).rest;
}

} // namespace

std::vector<Point> courseOf(const Network& network, const Link& link) {
    std::vector<Point> course{*network.nodes[link.from].position};
    course.insert(course.end(), link.bends.begin(), link.bends.end());
    course.push_back(*network.nodes[link.to].position);
    return course;
}

double lengthAlong(const std::vector<Point>& course) {
    double length = 0;
    for (std::size_t index = 1; index < course.size(); ++index) {
        length += distanceBetween(course[index - 1], course[index]);
    }
    return length;
}

std::vector<LinkIndex> cutAlong(Network& network, LinkIndex link, std::vector<NewJunction> junctions) {
    if (sizeOf(network.links) + sizeOf(junctions) > limits::kLinks) {
        throw InputError(Phrase::tr("there are more links than the limit of %1").arg(limits::kLinks), network.source);
    }
    double length = lengthAlong(courseOf(network, network.links[link]));
    const double gap = std::min(kShortestPiece, length / (sizeOf(junctions) + 1));
    double last = 0;
    for (NewJunction& junction : junctions) {
        last = junction.along = std::max(junction.along, last + gap);
    }
    std::vector<LinkIndex> pieces(junctions.size() + 1, link);
    // From the far end, so that what is left to cut is always the link itself.
    for (int index = sizeOf(junctions); index-- > 0;) {
        length = junctions[index].along = std::min(junctions[index].along, length - gap);
        pieces[index + 1] = cutOnce(network, link, junctions[index]);
    }
    return pieces;
}

} // namespace scarp
