#include "engine/import/streets/street_map.h"

#include "engine/files/text.h"
#include "engine/import/streets/heavy_streets.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/street_costs.h"
#include "engine/roads/road_access.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

using Course = std::vector<Street::Vertex>;

double metresOf(const Course& course) {
    double metres = 0;
    for (std::size_t index = 1; index < course.size(); ++index) {
        metres += metresBetween(course[index - 1].place, course[index].place);
    }
    return metres;
}

LatLon between(LatLon from, LatLon to, double share) {
    return {from.lat + share * (to.lat - from.lat), from.lon + share * std::remainder(to.lon - from.lon, 360)};
}

/// Takes about `wanted` metres off the front, and at most `longest`. The cut is at a vertex with an id where one
/// will do, and otherwise gets `newId`.
Course cutFront(Course& course, double wanted, double longest, const std::string& newId) {
    double reached = 0;
    auto next = course.begin() + 1;
    for (; reached + metresBetween(next[-1].place, next->place) < wanted && next + 1 != course.end(); ++next) {
        reached += metresBetween(next[-1].place, next->place);
    }
    const double step = metresBetween(next[-1].place, next->place);
    if (reached > wanted / 2 && !next[-1].id.empty() && (reached + step > longest || next + 1 == course.end())) {
        --next;
    } else if (next->id.empty() || reached + step > longest || next + 1 == course.end()) {
        next = course.insert(next,
                             {between(next[-1].place, next->place, step > 0 ? (wanted - reached) / step : 0), newId});
    }
    Course front(course.begin(), next + 1);
    course.erase(course.begin(), next);
    return front;
}

LatLon middleOf(Course course) {
    return cutFront(course, metresOf(course) / 2, -1, {}).back().place;
}

LocalPlane planeFor(std::span<const Street> streets) {
    const LocalPlane first(streets.front().course.front().place);
    Point mean;
    for (const Street& street : streets) {
        const Point at = first.toPlane(street.course.front().place);
        mean = {mean.x + at.x / sizeOf(streets), mean.y + at.y / sizeOf(streets)};
    }
    return LocalPlane(first.toGlobe(mean));
}

bool isBarred(const Street& street, const ImportOptions& options) {
    return ruleAgainst(street.rules, options.fleet().vehicle().size) != nullptr;
}

class MapConverter {
public:
    /// The first `openStreets` are those that the vehicle may drive.
    MapConverter(const StreetMap& map, std::size_t openStreets, const ReadRequest& request)
        : map_(map), request_(request), options_(request.options), builder_(request.source()),
          plane_(planeFor(std::span(map.streets).first(openStreets))) {
        for (const Street& street : map.streets) {
            request.facts.classes[street.roadClass] += isBarred(street, options_) ? 0 : 1;
            Source& source = sources_[street.sourceId];
            source.metres += metresOf(street.course);
            ++source.streets;
        }
        servedClasses_ = chooseServedClasses(map.usualClasses, options_, request.facts, request.source());
    }

    Scenario convert() && {
        Network& network = builder_.network();
        network.warnings = map_.warnings;
        network.understood = map_.understood;
        for (const Street& street : map_.streets) {
            throwIfStopped(request_.stop);
            addStreet(street);
        }
        addSideNodesAndRules();
        noteAny(network.warnings, Phrase::tr("streets with more demand than a vehicle holds were split: %1"),
                splitStreets_);
        network.plane = plane_;
        network.attribution = map_.attribution;
        network.costUnit = std::string(options_.costBasis() == CostBasis::time ? "s" : "m");
        network.demandKnown = options_.has("demand-per-km") ||
                              std::ranges::any_of(map_.streets, [](const Street& s) { return s.demand.has_value(); });
        setTurnCosts(network.turns, options_, true);
        return std::move(builder_).finish(options_.costBasis() == CostBasis::time ? 2 : 1);
    }

private:
    struct PendingSideNode {
        LinkIndex link;
        int bend;
        Street::Vertex vertex;
    };

    struct Source {
        double metres = 0;
        int streets = 0;
        int links = 0;
    };

    [[nodiscard]] std::optional<NetworkBuilder::Work> workOn(const Street& street, double metres) const {
        const bool chosen = street.mayBeServed && servedClasses_.contains(street.roadClass) &&
                            (options_.area().empty() || options_.area().contains(middleOf(street.course)));
        if (!chosen || (street.demand && *street.demand == 0)) {
            return std::nullopt;
        }
        const Source& source = sources_.at(street.sourceId);
        const NetworkBuilder::Work work{
            street.demand.value_or(options_.number("demand-per-km").value_or(0) * source.metres / 1000), 0,
            street.demandSd, street.bothSides,
            street.traffic == Traffic::backward ? 1 - street.rightShare : street.rightShare};
        return shareOf(work, source.metres > 0 ? metres / source.metres : 1.0 / source.streets, metres);
    }

    /// The variance is shared like the demand, so that the parts together vary as the whole does.
    [[nodiscard]] NetworkBuilder::Work shareOf(const NetworkBuilder::Work& whole, double share, double metres) const {
        const double demand = whole.demand * share;
        return {demand, serviceCost(metres, options_),
                whole.demandSd ? std::optional(std::min(10 * demand, *whole.demandSd * std::sqrt(share)))
                               : std::nullopt,
                whole.bothSides, whole.rightShare};
    }

    void addStreet(const Street& street) {
        const double metres = metresOf(street.course);
        const std::optional<NetworkBuilder::Work> work = workOn(street, metres);
        const std::optional<double> capacity = options_.fleet().vehicle().capacity;
        if (!work || !capacity || work->demand <= *capacity || metres == 0) {
            addLink(street, street.course, work, false);
            return;
        }
        const double longest = metres * kLargestPiece * *capacity / work->demand;
        if (metres / longest > limits::kTasks) {
            throw InputError(
                Phrase::tr("street %1 has a demand of %2, far more than the capacity of %3; check their units")
                    .arg(street.sourceId)
                    .arg(work->demand)
                    .arg(*capacity),
                request_.source());
        }
        if (!isBarred(street, options_)) {
            ++splitStreets_;
            builder_.network().remarks.push_back(
                {street.sourceId,
                 Phrase::tr("split, because its demand of %1 is more than a vehicle holds")
                     .arg(std::round(work->demand)),
                 plane_.toPlane(middleOf(street.course))});
        }
        const auto addPiece = [&](const Course& piece) {
            addLink(street, piece, shareOf(*work, metresOf(piece) / metres, metresOf(piece)), true);
        };
        Course rest = street.course;
        for (double left = metres; left > longest * 1.001; left = metresOf(rest)) {
            const std::string newId = street.sourceId + "/" + std::to_string(sources_[street.sourceId].links + 1);
            addPiece(cutFront(rest, left / std::ceil(left / longest), longest, newId));
        }
        addPiece(rest);
    }

    NodeIndex nodeAt(const Street::Vertex& vertex) {
        const NodeIndex node = builder_.node(vertex.id);
        std::optional<Point>& position = builder_.network().nodes[node].position;
        position = position.value_or(plane_.toPlane(vertex.place));
        return node;
    }

    void addLink(const Street& street, Course course, const std::optional<NetworkBuilder::Work>& work, bool isPiece) {
        if (street.traffic == Traffic::backward) {
            std::ranges::reverse(course);
        }
        Source& source = sources_[street.sourceId];
        ++source.links;
        Link link;
        link.id =
            source.streets == 1 && !isPiece ? street.sourceId : street.sourceId + "#" + std::to_string(source.links);
        link.sourceId = street.sourceId;
        link.name = street.name;
        link.roadClass = street.roadClass.toStdString();
        link.from = nodeAt(course.front());
        link.to = nodeAt(course.back());
        link.oneWay = street.traffic != Traffic::bothWays;
        link.metres = metresOf(course);
        std::transform(course.begin() + 1, course.end() - 1, std::back_inserter(link.bends),
                       [&](const Street::Vertex& vertex) { return plane_.toPlane(vertex.place); });
        link.rules = street.rules;
        link.speed = street.speed;
        link.priority = street.priority;
        link.routine = street.routine;
        for (int bend = 0; bend < sizeOf(link.bends); ++bend) {
            if (course[bend + 1].isSideNode) {
                sideNodes_.push_back({sizeOf(builder_.network().links), bend, course[bend + 1]});
            }
        }
        const double cost = travelCost(*link.metres, link, options_);
        builder_.addLink(std::move(link), cost, work, 0);
    }

    /// They come last, so that they do not change the numbers of the junctions.
    void addSideNodesAndRules() {
        for (const auto& [link, bend, vertex] : sideNodes_) {
            const NodeIndex node = nodeAt(vertex);
            builder_.network().links[link].sideNodes.push_back({bend, node});
        }
        for (const auto& [id, rules] : map_.nodeRules) {
            if (const std::optional<NodeIndex> node = builder_.findNode(id)) {
                builder_.network().nodes[*node].rules = rules;
            }
        }
    }

    const StreetMap& map_;
    const ReadRequest& request_;
    const ImportOptions& options_;
    NetworkBuilder builder_;
    LocalPlane plane_;
    QStringList servedClasses_;
    std::unordered_map<std::string, Source> sources_;
    std::vector<PendingSideNode> sideNodes_;
    int splitStreets_ = 0;
};

} // namespace

Scenario scenarioOf(StreetMap map, const ReadRequest& request) {
    const auto isOpen = [&](const Street& street) { return !isBarred(street, request.options); };
    const std::size_t openStreets =
        std::stable_partition(map.streets.begin(), map.streets.end(), isOpen) - map.streets.begin();
    if (openStreets == 0) {
        throw InputError(Phrase::tr("the file holds no street that a lorry may drive"), request.source());
    }
    return MapConverter(map, openStreets, request).convert();
}

} // namespace scarp
