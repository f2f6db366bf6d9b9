#include "engine/import/streets/osm/osm_scenery.h"

#include "engine/import/streets/osm/sea.h"
#include <numeric>

namespace scarp::osm {
namespace {

using Chain = std::vector<Id>;

std::optional<Backdrop::Kind> sceneryKindOf(const Tags& tags) {
    using enum Backdrop::Kind;
    const auto has = [&](std::string_view key, std::initializer_list<std::string_view> values) {
        return std::ranges::count(values, tags[key]) > 0;
    };
    if (!has("tunnel", {"", "no"}) || has("location", {"underground"})) {
        return std::nullopt;
    }
    if (!has("building", {"", "no"})) {
        return building;
    }
    if (has("natural", {"water"}) || has("waterway", {"riverbank", "dock"}) || has("landuse", {"reservoir", "basin"})) {
        return water;
    }
    if (has("leisure", {"park", "garden", "pitch", "golf_course"}) || has("natural", {"wood"}) ||
        has("landuse", {"forest", "grass", "recreation_ground", "cemetery", "village_green", "allotments"})) {
        return park;
    }
    if (has("waterway", {"river", "stream", "canal"})) {
        return stream;
    }
    return has("railway", {"rail", "light_rail", "narrow_gauge"}) ? std::optional(railway) : std::nullopt;
}

/// Puts ways end to end wherever they meet. They keep their directions unless `mayTurn`.
std::vector<Chain> chained(std::vector<Chain> ways, bool mayTurn) {
    std::unordered_multimap<Id, std::size_t> endingAt;
    for (std::size_t way = 0; way < ways.size(); ++way) {
        endingAt.insert({{ways[way].front(), way}, {ways[way].back(), way}});
    }
    const auto lengthen = [&](Chain& chain, bool backwards) {
        for (bool grew = true; grew && chain.front() != chain.back();) {
            grew = false;
            const auto [first, end] = endingAt.equal_range(chain.back());
            for (auto next = first; next != end && !grew; ++next) {
                Chain& way = ways[next->second];
                grew = !way.empty() && (mayTurn || (backwards ? way.back() : way.front()) == chain.back());
                if (grew) {
                    way.front() == chain.back() ? chain.insert(chain.end(), way.begin() + 1, way.end())
                                                : chain.insert(chain.end(), way.rbegin() + 1, way.rend());
                    way.clear();
                }
            }
        }
    };
    std::vector<Chain> chains;
    for (Chain& way : ways) {
        if (!way.empty()) {
            Chain& chain = chains.emplace_back(std::exchange(way, {}));
            for (const bool backwards : {false, true}) {
                lengthen(chain, backwards);
                std::ranges::reverse(chain);
            }
        }
    }
    return chains;
}

/// A line ends at each node that has no place. An outline goes on.
void appendCourses(const Chain& chain, bool isOutline, const std::function<std::optional<LatLon>(Id)>& placeOf,
                   std::vector<Scenery::Course>& courses) {
    if (isOutline && chain.front() != chain.back()) {
        return;
    }
    courses.emplace_back();
    for (const Id node : chain) {
        if (const std::optional<LatLon> place = placeOf(node)) {
            courses.back().push_back(*place);
        } else if (!isOutline && !courses.back().empty()) {
            courses.back().size() > 1 ? void(courses.emplace_back()) : courses.back().clear();
        }
    }
    if (courses.back().size() < (isOutline ? 4U : 2U)) {
        courses.pop_back();
    }
}

std::vector<Backdrop::Line> linesOn(const LocalPlane& plane, const std::vector<Scenery::Course>& courses) {
    std::vector<Backdrop::Line> lines;
    for (const Scenery::Course& course : courses) {
        std::ranges::transform(course, std::back_inserter(lines.emplace_back()),
                               [&](LatLon place) { return Backdrop::Corner::at(plane.toPlane(place)); });
    }
    return lines;
}

Backdrop::Box boxOf(const Backdrop::Shape& shape) {
    Backdrop::Box box;
    std::ranges::for_each(shape.lines, [&](const Backdrop::Line& line) { box.add(line); });
    return box;
}

void keepLargest(std::vector<Backdrop::Shape>& shapes) {
    std::ranges::stable_sort(shapes, std::greater(), [](const Backdrop::Shape& shape) {
        const auto [low, high] = boxOf(shape);
        return std::max(high.x - low.x, high.y - low.y);
    });
    int left = Backdrop::kMostCorners;
    shapes.erase(
        std::ranges::find_if(shapes, [&](const Backdrop::Shape& shape) { return (left -= shape.corners()) < 0; }),
        shapes.end());
}

} // namespace

void SceneryCollector::addWay(Id way, const Tags& tags, std::vector<Id> nodes) {
    if (nodes.size() > 1) {
        ways_[way] = {sceneryKindOf(tags), std::move(nodes), tags["natural"] == "coastline"};
    }
}

void SceneryCollector::addRelation(Id relation, const Tags& tags, std::vector<Id> ways) {
    if (const auto kind = sceneryKindOf(tags);
        kind && Backdrop::Shape{*kind}.isArea() && tags["type"] == "multipolygon") {
        std::ranges::sort(ways);
        ways.erase(std::unique(ways.begin(), ways.end()), ways.end());
        relations_[relation] = {kind, std::move(ways)};
    }
}

Scenery SceneryCollector::finish(const std::function<std::optional<LatLon>(Id)>& placeOf) const {
    Scenery scenery;
    std::vector<Chain> coast;
    for (const auto& [id, way] : ways_) {
        if (way.isCoast) {
            coast.push_back(way.parts);
        } else if (way.kind) {
            appendCourses(way.parts, Backdrop::Shape{*way.kind}.isArea(), placeOf,
                          scenery.features.emplace_back(Scenery::Feature{*way.kind}).courses);
        }
    }
    // Relations may share their ways, so a small file could ask for any number of corners.
    std::int64_t left = Backdrop::kMostCorners;
    for (const auto& [id, relation] : relations_) {
        std::vector<Chain> members;
        for (const Id member : relation.parts) {
            if (const auto way = ways_.find(member); way != ways_.end() && (left -= sizeOf(way->second.parts)) > 0) {
                members.push_back(way->second.parts);
            }
        }
        const std::vector<Chain> rings = chained(std::move(members), true);
        // Without its outer ring, a lake's island would be drawn as water.
        if (std::ranges::all_of(rings, [](const Chain& ring) { return ring.front() == ring.back(); })) {
            Scenery::Feature& feature = scenery.features.emplace_back(Scenery::Feature{*relation.kind});
            std::ranges::for_each(rings,
                                  [&](const Chain& ring) { appendCourses(ring, true, placeOf, feature.courses); });
        }
    }
    for (const Chain& chain : chained(std::move(coast), false)) {
        appendCourses(chain, false, placeOf, scenery.coast);
    }
    return scenery;
}

std::shared_ptr<const Backdrop> backdropOf(const Scenery& scenery, const Network& network) {
    const Backdrop::Box town = Backdrop::Box::around(network);
    Backdrop backdrop{.credit = kCredit};
    backdrop.shapes.push_back(seaBeside(linesOn(*network.plane, scenery.coast), town));
    for (const Scenery::Feature& feature : scenery.features) {
        backdrop.shapes.push_back({feature.kind, linesOn(*network.plane, feature.courses)});
    }
    std::erase_if(backdrop.shapes, [&](const Backdrop::Shape& shape) { return boxOf(shape).within(town).empty(); });
    const auto addCorners = [](std::int64_t sum, const Backdrop::Shape& shape) { return sum + shape.corners(); };
    if (std::accumulate(backdrop.shapes.begin(), backdrop.shapes.end(), std::int64_t(), addCorners) >
        Backdrop::kMostCorners) {
        keepLargest(backdrop.shapes);
    }
    std::ranges::stable_sort(backdrop.shapes, {}, &Backdrop::Shape::kind);
    return backdrop.shapes.empty() ? nullptr : std::make_shared<const Backdrop>(std::move(backdrop));
}

} // namespace scarp::osm
