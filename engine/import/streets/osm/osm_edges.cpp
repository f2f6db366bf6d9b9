#include "engine/import/streets/osm/osm_edges.h"

#include "engine/import/streets/osm/osm_values.h"

#include <algorithm>

namespace scarp::osm {
namespace {

/// The longest step to a clipped node that is guessed at. More finds more edges, and mistakes more dead ends for them.
constexpr double kLongestClippedStep = 50;

/// Negative outside all boxes.
double metresInside(const Data& data, LatLon place) {
    double deepest = -1;
    for (const auto& [low, high] : data.bounds) {
        if (place.lat >= low.lat && place.lat <= high.lat && place.lon >= low.lon && place.lon <= high.lon) {
            deepest = std::max(
                deepest,
                std::min({metresBetween(place, {low.lat, place.lon}), metresBetween(place, {high.lat, place.lon}),
                          metresBetween(place, {place.lat, low.lon}), metresBetween(place, {place.lat, high.lon})}));
        }
    }
    return deepest;
}

void addEndsAtBounds(const Data& data, bool citesMissingNodes, std::unordered_set<Id>& edges) {
    const auto isInside = [&](const auto& entry) { return metresInside(data, entry.second) >= 0; };
    if (std::ranges::none_of(data.places, isInside)) {
        return;
    }
    const bool clipped = !citesMissingNodes && std::ranges::all_of(data.places, isInside);
    const auto addIfAtBounds = [&](Id end, Id before) {
        const auto tags = data.nodeTags.find(end);
        if (!data.places.contains(end) || !data.places.contains(before) ||
            (tags != data.nodeTags.end() && !firstTagOf(tags->second, kDeadEndTags).empty())) {
            return;
        }
        const LatLon place = data.places.at(end);
        const double step = clipped ? std::min(kLongestClippedStep, metresBetween(data.places.at(before), place)) : 0;
        if (metresInside(data, place) <= step) {
            edges.insert(end);
        }
    };
    for (const auto& [id, way] : data.highways) {
        if (way.nodes.size() > 1) {
            addIfAtBounds(way.nodes.front(), way.nodes[1]);
            addIfAtBounds(way.nodes.back(), way.nodes[way.nodes.size() - 2]);
        }
    }
}

} // namespace

std::unordered_set<Id> nodesAtEdge(const Data& data) {
    std::unordered_set<Id> edges;
    for (const auto& [id, way] : data.highways) {
        for (std::size_t index = 1; index < way.nodes.size() && hasAnyOf(way.tags["highway"], kDrivenClasses);
             ++index) {
            const bool hasThis = data.places.contains(way.nodes[index]);
            if (hasThis != data.places.contains(way.nodes[index - 1])) {
                edges.insert(way.nodes[hasThis ? index : index - 1]);
            }
        }
    }
    addEndsAtBounds(data, !edges.empty(), edges);
    return edges;
}

} // namespace scarp::osm
