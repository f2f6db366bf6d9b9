#include "engine/import/streets/osm/osm_collector.h"

#include "engine/files/text.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace scarp::osm {
namespace {

constexpr std::size_t kMostNodes = 30'000'000;
constexpr double kStepsPerDegree = 1e7;
constexpr std::int32_t kNowhere = std::numeric_limits<std::int32_t>::max();
/// Of a position that came with a way, so that the node's own outranks it.
constexpr std::int64_t kBorrowed = -1;

std::int32_t inSteps(double degrees) {
    return static_cast<std::int32_t>(std::lround(degrees * kStepsPerDegree));
}

/// Ways that give the same position without an id meet there.
Id idAt(LatLon place) {
    return -1 - (Id{inSteps(place.lat + 90)} << 32) - (Id{inSteps(place.lon)} + inSteps(180));
}

/// Whether this is the last version so far. Overpass can list an element again without its tags.
bool supersedes(const Element& element, std::unordered_map<Id, std::int64_t>& versions) {
    const auto [known, isNew] = versions.try_emplace(element.id, element.version);
    if (!isNew && (element.version < known->second ||
                   (element.version == known->second && element.visible && element.tags.empty()))) {
        return false;
    }
    known->second = element.version;
    return true;
}

} // namespace

void Collector::add(Element element) {
    throwIfStopped(request_.stop);
    element.version = std::clamp<std::int64_t>(element.version, 0, kNowhere);
    switch (element.type) {
    case Element::Type::node: addNode(element); break;
    case Element::Type::way: addWay(element); break;
    case Element::Type::relation: addRelation(element); break;
    }
    if (positions_.size() > kMostNodes || sizeOf(data_.highways) > 4 * limits::kLinks) {
        throw InputError(scarp::Phrase::tr("the extract is too large; cut it down to one town or district"),
                         request_.source());
    }
}

void Collector::addRemark(const QString& remark) const {
    if (remark.contains("runtime error")) {
        throw InputError(
            scarp::Phrase::tr("the Overpass server gave up, so streets may be missing; fetch the data again: %1")
                .arg(excerpt(remark.trimmed())),
            request_.source());
    }
}

void Collector::addBounds(LatLon southWest, LatLon northEast) {
    if (southWest.valid() && northEast.valid() && southWest.lat < northEast.lat && southWest.lon < northEast.lon) {
        data_.bounds.emplace_back(southWest, northEast);
    }
}

void Collector::failAsDamaged(const std::string& cause, int line) const {
    throw InputError(scarp::Phrase::tr("the OpenStreetMap data is damaged or cut short: %1").arg(cause),
                     request_.source(), line);
}

void Collector::addPosition(Id node, std::int64_t version, std::optional<LatLon> place) {
    const bool known = place && place->valid();
    positions_.push_back({node, known ? inSteps(place->lat) : kNowhere, known ? inSteps(place->lon) : kNowhere,
                          static_cast<std::int32_t>(version)});
}

void Collector::addNode(Element& node) {
    data_.listsNodes = true;
    if (node.place || !node.visible) {
        addPosition(node.id, node.version, node.visible ? node.place : std::nullopt);
    }
    if (!node.tags.empty() && supersedes(node, tagVersions_)) {
        data_.nodeTags[node.id] = std::move(node.tags);
    }
}

void Collector::addWay(Element& way) {
    if (!supersedes(way, wayVersions_)) {
        return;
    }
    data_.highways.erase(way.id);
    scenery_.eraseWay(way.id);
    if (way.visible && way.tags["highway"].empty()) {
        scenery_.addWay(way.id, way.tags, nodesOf(way));
    } else if (way.visible) {
        data_.highways[way.id] = {way.id, std::move(way.tags), nodesOf(way)};
    }
}

std::vector<Id> Collector::nodesOf(const Element& way) {
    std::vector<Id> nodes;
    for (const Element::Part& part : way.parts) {
        const bool placed = part.place && part.place->valid();
        // With neither id nor position it is a gap, for which a node that no file has will do.
        nodes.push_back(part.id.value_or(placed ? idAt(*part.place) : std::numeric_limits<Id>::min()));
        if (placed) {
            addPosition(nodes.back(), kBorrowed, part.place);
        }
    }
    return nodes;
}

void Collector::addRelation(Element& relation) {
    if (!supersedes(relation, relationVersions_)) {
        return;
    }
    scenery_.eraseRelation(relation.id);
    if (relation.visible) {
        std::vector<Id> ways;
        for (const Element::Part& member : relation.parts) {
            if (member.id && member.isWay) {
                ways.push_back(*member.id);
            }
        }
        scenery_.addRelation(relation.id, relation.tags, std::move(ways));
    }
    if (!relation.visible || !relation.tags["type"].starts_with("restriction")) {
        restrictions_.erase(relation.id);
        return;
    }
    Restriction& kept = restrictions_[relation.id] = {relation.id, std::move(relation.tags)};
    for (const Element::Part& member : relation.parts) {
        if (member.id && member.role == "via") {
            (member.isWay ? kept.viaWays : kept.viaNodes).push_back(*member.id);
        } else if (member.id && member.isWay && (member.role == "from" || member.role == "to")) {
            (member.role == "from" ? kept.from : kept.to).push_back(*member.id);
        }
    }
}

LatLon Collector::Position::place() const {
    return {lat / kStepsPerDegree, lon / kStepsPerDegree};
}

const Collector::Position* Collector::positionOf(Id node) const {
    const auto found = std::ranges::lower_bound(positions_, node, {}, &Position::id);
    return found == positions_.end() || found->id != node || found->lat == kNowhere ? nullptr : &*found;
}
Data Collector::finish() && {
    // Files need not be sorted, so ways meet their nodes only now. The last version comes first, and a deletion before
    // a position of the same version.
    std::ranges::sort(positions_, {}, [](const Position& one) { return std::tuple(one.id, -one.version, -one.lat); });
    std::unordered_map<Id, Tags> allTags = std::exchange(data_.nodeTags, {});
    for (const auto& [id, way] : data_.highways) {
        for (const Id node : way.nodes) {
            const Position* found = positionOf(node);
            if (found == nullptr) {
                continue;
            }
            data_.places[node] = found->place();
            if (auto tags = allTags.extract(node); tags && tagVersions_[node] >= found->version) {
                data_.nodeTags.insert(std::move(tags));
            }
        }
    }
    if (data_.places.empty() && !data_.highways.empty()) {
        throw InputError(scarp::Phrase::tr("the ways have no positions, because their nodes are missing; end an "
                                           "Overpass query with \"(._;>;); out;\" or \"out geom;\""),
                         request_.source());
    }
    for (auto& [id, restriction] : restrictions_) {
        data_.restrictions.push_back(std::move(restriction));
    }
    data_.scenery = scenery_.finish([this](Id node) {
        const Position* found = positionOf(node);
        return found != nullptr ? std::optional(found->place()) : std::nullopt;
    });
    return std::move(data_);
}

} // namespace scarp::osm
