#include "engine/import/points/point_placing.h"

#include "engine/files/text.h"
#include "engine/import/points/kerb_finder.h"
#include "engine/import/points/link_course.h"
#include "engine/import/points/point_reader.h"
#include "engine/import/streets/heavy_streets.h"
#include "engine/roads/road_model.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>
#include <unordered_set>

namespace scarp {
namespace {

const QStringList kClassesWithoutKerbs{"motorway", "motorway_link", "trunk_link"};

struct PlacedPoint {
    Kerb kerb;
    double demand;
    std::string id;
};

/// Each link's, in order along it.
using PointsByLink = std::map<LinkIndex, std::vector<PlacedPoint>>;

bool namesPoints(const ImportOptions& options) {
    return !options.text("points").isEmpty() || !options.text("containers").isEmpty();
}

class PointPlacer {
public:
    PointPlacer(Scenario& scenario, const ReadRequest& request, SourceKind kind)
        : network_(scenario.network), fleet_(scenario.fleet), request_(request), options_(request.options),
          kind_(kind) {}

    void place() {
        const bool hasAddresses = !options_.text("points").isEmpty();
        network_.points.emplace();
        if (!options_.text("containers").isEmpty()) {
            addContainers(placed(PointKind::container));
        }
        const PointsByLink addresses = hasAddresses ? placed(PointKind::address) : PointsByLink();
        if (hasAddresses && network_.demandKnown) {
            network_.warnings.push_back(
                Phrase::tr("the streets' own quantities were replaced by those of %1").setting("points"));
        }
        for (LinkIndex link = 0; link < sizeOf(network_.links) && (hasAddresses || !network_.demandKnown); ++link) {
            if (!addresses.contains(link)) {
                network_.links[link].service.reset();
            }
        }
        for (const auto& [link, points] : addresses) {
            serveStreet(link, points);
        }
        network_.demandKnown = true;
        report();
    }

private:
    [[nodiscard]] std::vector<Frontage> frontages() const {
        std::vector<RoadModel> fleet;
        fleet.reserve(fleet_.types.size());
        for (int type = 0; type < sizeOf(fleet_.types); ++type) {
            fleet.emplace_back(network_, fleet_.types[type].size, fleet_.terminals(type));
        }
        const bool chosen = options_.choices().gave("serve") || !request_.facts.roles.value(Role::required).isEmpty();
        std::vector<Frontage> all;
        for (LinkIndex index = 0; index < sizeOf(network_.links); ++index) {
            const Link& link = network_.links[index];
            const bool isMinor = link.roadClass == "service";
            const bool leftOut = kind_ != SourceKind::complete && !link.service && (chosen || !inArea(link));
            if (isMotorway(link) || (isMinor && leftOut)) {
                all.push_back(Frontage::none);
            } else if (std::ranges::none_of(fleet, [index](const RoadModel& roads) {
                           return roads.passage({index, false}) || roads.passage({index, true});
                       })) {
                all.push_back(Frontage::unreachable);
            } else if (leftOut) {
                all.push_back(Frontage::notToServe);
            } else {
                all.push_back(isMinor ? Frontage::minor : Frontage::usable);
            }
        }
        return all;
    }

    /// A council's layer has its own codes for them, and they are the only classes that it does not usually serve.
    [[nodiscard]] bool isMotorway(const Link& link) const {
        const QString roadClass = QString::fromStdString(link.roadClass);
        const SourceFacts& facts = request_.facts;
        const bool byCodes = kind_ == SourceKind::layer && !facts.hasOsmTags && !options_.has("serve");
        return byCodes ? !facts.servedClasses.contains(roadClass) : kClassesWithoutKerbs.contains(roadClass);
    }

    [[nodiscard]] bool inArea(const Link& link) const {
        const std::vector<Point> course = courseOf(network_, link);
        const Point one = course[(course.size() - 1) / 2];
        const Point other = course[course.size() / 2];
        return !network_.plane ||
               options_.area().contains(network_.plane->toGlobe({(one.x + other.x) / 2, (one.y + other.y) / 2}));
    }

    [[nodiscard]] PointsByLink placed(PointKind kind) {
        const std::string source = options_.text(fileSetting(kind)).toStdString();
        if (!network_.hasGeometry()) {
            requirePlane(network_, fileSetting(kind));
        }
        std::vector<ServicePoint> points = readServicePoints(kind, request_, kind_, network_);
        const KerbFinder finder(network_, frontages(), options_.number("point-reach").value_or(0));
        PointTally& tally = *network_.points;
        tally.read += sizeOf(points);
        PointsByLink byLink;
        int count = 0;
        for (ServicePoint& point : points) {
            throwIfStopped(request_.stop);
            const std::optional<Kerb> kerb = finder.find(point);
            if (!kerb) {
                tally.unplaced.push_back({point.id, *point.fault, point.place});
                continue;
            }
            if (fleet_.vehicle().capacity && point.demand > fleet_.largestCapacity()) {
                throw InputError(
                    Phrase::tr(
                        "point %1 has a quantity of %2, more than the vehicle's capacity of %3; check their units")
                        .arg(point.id)
                        .arg(point.demand)
                        .arg(fleet_.largestCapacity()),
                    source);
            }
            ++count;
            passedOver_ += kerb->passedOver ? 1 : 0;
            if (point.demand > 0) {
                byLink[kerb->link].push_back({*kerb, point.demand, point.id});
            }
        }
        if (count == 0) {
            throw InputError(Phrase::tr("none of the %1 points could be placed on these streets. The first is %2: %3")
                                 .arg(sizeOf(points))
                                 .arg(points.front().id)
                                 .arg(points.front().fault->english()),
                             source);
        }
        if (kind == PointKind::container && count > limits::kTasks) {
            throw InputError(Phrase::tr("there are %1 tasks, and Scarp plans at most %2; divide the area")
                                 .arg(count)
                                 .arg(limits::kTasks),
                             source);
        }
        for (auto& [link, own] : byLink) {
            std::ranges::stable_sort(own, {}, [](const PlacedPoint& point) { return point.kerb.along; });
        }
        return byLink;
    }

    /// A container's junction has the container's id, unless junctions of the streets have such ids too.
    void addContainers(const PointsByLink& containers) {
        std::unordered_set<std::string> taken;
        std::ranges::for_each(network_.nodes, [&](const Node& node) { taken.insert(node.id); });
        const bool clashes = std::ranges::any_of(containers, [&](const auto& entry) {
            return std::ranges::any_of(entry.second,
                                       [&](const PlacedPoint& point) { return taken.contains(point.id); });
        });
        std::map<std::string, int> uses;
        for (const auto& [link, points] : containers) {
            std::vector<NewJunction> junctions;
            for (const PlacedPoint& point : points) {
                const std::string plain = clashes ? "C" + point.id : point.id;
                std::string id = plain;
                while (!taken.insert(id).second) {
                    id = plain + "#" + std::to_string(++uses[plain] + 1);
                }
                junctions.push_back({point.kerb.along, id});
            }
            const std::vector<LinkIndex> pieces = cutAlong(network_, link, std::move(junctions));
            for (int index = 0; index < sizeOf(points); ++index) {
                Node& container = network_.nodes[network_.links[pieces[index + 1]].from];
                container.priority = network_.links[link].priority;
                container.routine = network_.links[link].routine;
                container.service = Service{.demand = points[index].demand,
                                            .stopSeconds = options_.number("seconds-per-container").value_or(0)};
            }
        }
    }

    /// A street with more than a vehicle holds is cut between its points.
    void serveStreet(LinkIndex link, std::span<const PlacedPoint> points) {
        double total = 0;
        std::ranges::for_each(points, [&](const PlacedPoint& point) { total += point.demand; });
        const double capacity = std::ranges::min(fleet_.types, {}, &VehicleType::capacity).capacity.value_or(total);
        if (total <= capacity) {
            serve(network_.links[link], points);
            return;
        }
        const double even = total / std::ceil(total / (kLargestPiece * capacity));
        std::vector<int> starts{0};
        std::vector<NewJunction> junctions;
        double load = 0;
        for (int index = 0; index < sizeOf(points); ++index) {
            if (load > 0 && (load >= even || load + points[index].demand > kLargestPiece * capacity)) {
                junctions.push_back({(points[index - 1].kerb.along + points[index].kerb.along) / 2,
                                     network_.links[link].id + "~" + std::to_string(starts.size())});
                starts.push_back(index);
                load = 0;
            }
            load += points[index].demand;
        }
        starts.push_back(sizeOf(points));
        const std::vector<LinkIndex> pieces = cutAlong(network_, link, std::move(junctions));
        for (int piece = 0; piece < sizeOf(pieces); ++piece) {
            Link& own = network_.links[pieces[piece]];
            own.id = piece == 0 ? own.id : network_.nodes[own.from].id;
            serve(own, points.subspan(starts[piece], starts[piece + 1] - starts[piece]));
        }
        ++splitStreets_;
    }

    [[nodiscard]] Service newService(const Link& link) const {
        const double slower = network_.costUnit.empty() || network_.costIsDistance()
                                  ? 1
                                  : fleet_.day.speedOn(link) / fleet_.day.serveSpeed;
        Service work{
            .cost = static_cast<Distance>(std::min<double>(limits::kDistance, std::round(link.travelCost * slower)))};
        if (options_.choices().choice<bool>("sides") ||
            options_.list("both-sides")
                .value_or(QStringList())
                .contains(QString::fromStdString(link.roadClass), Qt::CaseInsensitive)) {
            work.bothSides = true;
        }
        return work;
    }

    void serve(Link& link, std::span<const PlacedPoint> points) const {
        Service work =
            link.service ? Service{.cost = link.service->cost, .bothSides = link.service->bothSides} : newService(link);
        double onRight = 0;
        double squares = 0;
        for (const PlacedPoint& point : points) {
            work.demand += point.demand;
            onRight += point.demand * point.kerb.rightShare;
        }
        for (const PlacedPoint& point : points) {
            squares += std::pow(point.demand / work.demand, 2);
        }
        work.rightShare = onRight / work.demand;
        work.parts = std::max(1.0, 1 / squares);
        work.stopSeconds = sizeOf(points) * options_.number("seconds-per-point").value_or(0);
        link.service = work;
    }

    void report() {
        const PointTally& tally = *network_.points;
        network_.understood.push_back(
            Phrase::tr("points placed on streets: %1 of %2").arg(tally.read - sizeOf(tally.unplaced)).arg(tally.read));
        if (!tally.unplaced.empty()) {
            network_.warnings.push_back(Phrase::tr("points that could not be placed, and are left out: %1 of %2")
                                            .arg(sizeOf(tally.unplaced))
                                            .arg(tally.read));
        }
        noteAny(network_.warnings,
                Phrase::tr("points that went to the next street, because the lorry cannot get to theirs and back: %1"),
                passedOver_);
        noteAny(network_.warnings, Phrase::tr("streets with more demand than a vehicle holds were split: %1"),
                splitStreets_);
    }

    Network& network_;
    const Fleet& fleet_;
    const ReadRequest& request_;
    const ImportOptions& options_;
    SourceKind kind_;
    int passedOver_ = 0;
    int splitStreets_ = 0;
};

} // namespace

void refusePointsForProject(const ImportOptions& options, const std::string& source) {
    if (namesPoints(options)) {
        throw InputError(
            Phrase::tr("a project keeps the work that it was made with; give %1 and %2 with the file of streets")
                .setting("points")
                .setting("containers"),
            source);
    }
}

void placePoints(Scenario& scenario, const ReadRequest& request, SourceKind kind) {
    if (namesPoints(request.options)) {
        PointPlacer(scenario, request, kind).place();
        return;
    }
    for (const Choices::Entry& entry : request.options.choices().entries()) {
        const Setting::Group group = entry.setting->group;
        if ((group == Setting::Group::points || group == Setting::Group::pointColumns) && !entry.text.empty()) {
            scenario.network.warnings.push_back(Phrase::tr("%1 has no effect without %2 or %3")
                                                    .setting(std::string(entry.setting->key))
                                                    .setting("points")
                                                    .setting("containers"));
        }
    }
}

} // namespace scarp
