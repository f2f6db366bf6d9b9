#include "engine/import/points/kerb_finder.h"

#include "engine/import/points/link_course.h"
#include "engine/import/points/street_names.h"

#include <boost/geometry.hpp>
#include <boost/geometry/index/rtree.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace scarp {
namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 2, geometry::cs::cartesian>;
using Bounds = geometry::model::box<Corner>;

/// Metres added to the distance of a minor road, and of a street that is not the one a point names. More keeps a
/// corner house on its own street, and less follows the coordinates.
constexpr double kMinorHandicap = 20;
constexpr double kNameHandicap = 30;
/// Most points have their street this near, and a small search is quick.
constexpr double kFirstSearch = 30;
/// Nearer than this to the centre line, a point shows no side.
constexpr double kOnTheLine = 0.05;

} // namespace

struct KerbFinder::Segments {
    struct Segment {
        Point from;
        Point to;
        LinkIndex link;
        double start;
    };
    using Entry = std::pair<Bounds, int>;

    std::vector<Segment> all;
    geometry::index::rtree<Entry, geometry::index::linear<16>> tree;
};

struct KerbFinder::Nearest {
    std::optional<Kerb> kerb;
    /// With the handicaps.
    double distance = std::numeric_limits<double>::infinity();
    double unreachable = std::numeric_limits<double>::infinity();
};

KerbFinder::KerbFinder(const Network& network, std::vector<Frontage> frontages, double reach)
    : frontages_(std::move(frontages)), reach_(reach), segments_(std::make_unique<Segments>()) {
    std::vector<Segments::Entry> entries;
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        streetKeys_.push_back(streetKey(QString::fromStdString(network.links[link].name)).toStdString());
        const std::vector<Point> course = courseOf(network, network.links[link]);
        double start = 0;
        for (std::size_t index = 1; index < course.size() && frontages_[link] != Frontage::none; ++index) {
            const Point from = course[index - 1];
            const Point to = course[index];
            entries.emplace_back(Bounds({std::min(from.x, to.x), std::min(from.y, to.y)},
                                        {std::max(from.x, to.x), std::max(from.y, to.y)}),
                                 sizeOf(entries));
            segments_->all.push_back({from, to, link, start});
            start += distanceBetween(from, to);
        }
    }
    segments_->tree = decltype(Segments::tree)(entries);
}

KerbFinder::~KerbFinder() = default;

KerbFinder::Nearest KerbFinder::nearest(const ServicePoint& point, double within) const {
    const Point place = *point.place;
    const Point at = point.onStreet.value_or(place);
    std::vector<Segments::Entry> near;
    segments_->tree.query(
        geometry::index::intersects(Bounds({at.x - within, at.y - within}, {at.x + within, at.y + within})),
        std::back_inserter(near));
    Nearest best;
    for (const Segments::Entry& entry : near) {
        const auto& [from, to, link, start] = segments_->all[entry.second];
        const double length = std::max(distanceBetween(from, to), 1e-9);
        const Point way{(to.x - from.x) / length, (to.y - from.y) / length};
        const double along = std::clamp((at.x - from.x) * way.x + (at.y - from.y) * way.y, 0.0, length);
        double distance = distanceBetween(at, {from.x + along * way.x, from.y + along * way.y});
        if (distance > within) {
            continue;
        }
        if (frontages_[link] == Frontage::unreachable) {
            best.unreachable = std::min(best.unreachable, distance);
            continue;
        }
        distance += frontages_[link] == Frontage::minor && !point.onStreet ? kMinorHandicap : 0;
        distance += !point.street.empty() && point.street != streetKeys_[link] ? kNameHandicap : 0;
        if (distance < best.distance) {
            const double toRight = (place.x - from.x) * way.y - (place.y - from.y) * way.x;
            const double side = toRight > 0 ? 1 : 0;
            best.kerb = {link, start + along, std::abs(toRight) < kOnTheLine ? 0.5 : side};
            best.distance = distance;
        }
    }
    return best;
}

std::optional<Kerb> KerbFinder::find(ServicePoint& point) const {
    if (point.fault) {
        return std::nullopt;
    }
    Nearest best = nearest(point, std::min(reach_, kFirstSearch));
    if (best.distance > kFirstSearch && reach_ > kFirstSearch) {
        best = nearest(point, std::min(reach_, best.distance + kOnTheLine));
    }
    if (!best.kerb) {
        point.fault = best.unreachable <= reach_ ? Phrase::tr("the lorry cannot get to its street and back")
                                                 : Phrase::tr("it is more than %1 m from any street").arg(reach_);
        return std::nullopt;
    }
    if (frontages_[best.kerb->link] == Frontage::notToServe) {
        point.fault = Phrase::tr("its street is not among those to serve");
        return std::nullopt;
    }
    best.kerb->passedOver = best.unreachable + (point.onStreet ? kOnTheLine : kMinorHandicap) < best.distance;
    return best.kerb;
}

} // namespace scarp
