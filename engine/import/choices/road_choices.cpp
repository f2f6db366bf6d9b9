#include "engine/import/choices/road_choices.h"

#include "engine/files/text.h"
#include "engine/import/streets/network_format.h"
#include "engine/roads/closures.h"
#include "engine/settings/lorries.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace scarp {
namespace {

/// No lorry carries more than this share of its laden weight.
constexpr double kLargestLoadShare = 0.7;

void cutAsNeeded(Scenario& scenario) {
    cutForFleet(scenario.network, scenario.network, scenario.fleet);
}

QStringList idsGivenWith(const Choices& choices, std::string_view key) {
    QStringList ids;
    for (const Choices::Entry& entry : choices.entries()) {
        if (entry.setting->key == key) {
            ids += *ImportOptions{{key, entry.text}}.list(key);
        }
    }
    ids.removeAll(QString());
    ids.removeDuplicates();
    return ids;
}

/// Ways and nodes are numbered apart, so an id can be both. It then means the one on which the wish acts, or the way.
RoadParts partsMeant(Network& network, const RoadNames& names, const QString& id, const char* key) {
    RoadParts named = names.find(id.toStdString());
    if (named.empty()) {
        throw InputError(Phrase::tr("%1 names \"%2\", which is no link, way, junction or barrier of this network")
                             .setting(key)
                             .arg(excerpt(id)),
                         network.source);
    }
    if (named.links.empty() || named.nodes.empty()) {
        return named;
    }
    const bool nodeIsShut = isShut(network.nodes[*named.nodes.begin()]);
    const bool wayIsShut =
        std::ranges::any_of(named.links, [&](LinkIndex link) { return isShut(network.links[link]); });
    if (key == std::string_view("open") && nodeIsShut != wayIsShut) {
        return nodeIsShut ? RoadParts{{}, named.nodes} : RoadParts{named.links, {}};
    }
    network.warnings.push_back(
        Phrase::tr("%1 took %2 for a street; write node/%2 for the node with that id").setting(key).arg(excerpt(id)));
    return {named.links, {}};
}

template <class Act> void forEachPart(Network& network, const RoadParts& parts, Act act) {
    std::ranges::for_each(parts.links, [&](LinkIndex link) { act(network.links[link]); });
    std::ranges::for_each(parts.nodes, [&](NodeIndex node) { act(network.nodes[node]); });
}

void openNamed(Network& network, const QStringList& ids) {
    const RoadNames names(network);
    QStringList idle;
    for (const QString& id : ids) {
        bool acted = false;
        forEachPart(network, partsMeant(network, names, id, "open"), [&](auto& part) {
            acted = acted || isShut(part);
            part.closed = false;
            part.opened = !part.rules.empty();
        });
        if (!acted) {
            idle.append(id);
        }
    }
    noteAny(network.warnings,
            Phrase::tr("%1 has no effect on what is open already: %2; a barrier on a way is opened by its own id")
                .setting("open"),
            idle);
}

/// True if it raised any.
bool raiseSizesNotGiven(Fleet& fleet, const VehicleSize& size, const Choices& choices) {
    Fleet usual;
    usual.vehicle().size = size;
    const VehicleSize before = fleet.vehicle().size;
    for (const Setting& setting : settingTable()) {
        if (setting.group == Setting::Group::size && !choices.gave(setting.key)) {
            const Setting::Field<Fleet>& field = *setting.fieldOf<Fleet>();
            field.set(fleet, std::max(field.get(fleet), field.get(usual)));
        }
    }
    return fleet.vehicle().size != before;
}

} // namespace

void applyArea(Network& network, const ImportOptions& options, SourceKind kind) {
    if (options.area().empty()) {
        return;
    }
    const LocalPlane& plane = requirePlane(network, "area");
    const auto inside = [&](Point point) { return options.area().contains(plane.toGlobe(point)); };
    bool holdsAny = false;
    std::set<std::string> servedClasses;
    std::vector<const Link*> unserved;
    for (Link& link : network.links) {
        const bool isInside = inside(middleOf(network, link));
        holdsAny = holdsAny || isInside || (link.service && kind != SourceKind::complete);
        if (link.service) {
            servedClasses.insert(link.roadClass);
        } else if (isInside) {
            unserved.push_back(&link);
        }
        if (!isInside && kind == SourceKind::complete) {
            link.service.reset();
        }
    }
    for (Node& node : network.nodes) {
        if (node.service && !inside(*node.position)) {
            node.service.reset();
        }
        holdsAny = holdsAny || node.service;
    }
    if (!holdsAny) {
        const LatLon middle = plane.origin();
        throw InputError(Phrase::tr("%1 holds no street; the streets lie around latitude %2, longitude %3")
                             .setting("area")
                             .arg(std::round(middle.lat * 1000) / 1000)
                             .arg(std::round(middle.lon * 1000) / 1000),
                         network.source);
    }
    const auto hasWork = [](const auto& part) { return part.service.has_value(); };
    const auto likeServed =
        std::ranges::count_if(unserved, [&](const Link* link) { return servedClasses.contains(link->roadClass); });
    if (kind == SourceKind::complete && likeServed > 0) {
        network.warnings.push_back(
            Phrase::tr("%1 can only narrow the work of this file; streets within it that stay without work: %2")
                .setting("area")
                .arg(static_cast<double>(likeServed)));
    } else if (std::ranges::none_of(network.links, hasWork) && std::ranges::none_of(network.nodes, hasWork)) {
        network.warnings.push_back(Phrase::tr("%1 holds streets, but none that is to be served").setting("area"));
    }
}

void changeTurns(Network& network, const ImportOptions& options) {
    TurnRules& turns = network.turns;
    if (options.has("drive-on") && options.drivesOnLeft() != network.drivesOnLeft) {
        network.drivesOnLeft = options.drivesOnLeft();
        std::swap(turns.leftCost, turns.rightCost);
    }
    const std::array costs{std::pair("u-turn-cost", &turns.uTurnCost),
                           std::pair("kerb-turn-cost", network.drivesOnLeft ? &turns.leftCost : &turns.rightCost),
                           std::pair("cross-turn-cost", network.drivesOnLeft ? &turns.rightCost : &turns.leftCost)};
    for (const auto& [key, cost] : costs) {
        if (!options.has(key)) {
            continue;
        }
        if (cost != &turns.uTurnCost && !network.hasGeometry()) {
            network.warnings.push_back(
                Phrase::tr("the network has no positions that tell left from right, so %1 has no effect").setting(key));
            continue;
        }
        if (!turns.listedCosts.empty()) {
            network.warnings.push_back(
                Phrase::tr("%1 has no effect on the turns whose costs the file lists").setting(key));
        }
        *cost = std::min(*options.number(key), limits::kDistance / network.costScale);
    }
}

void closeAndOpen(Scenario& scenario, const Choices& choices) {
    Network& network = scenario.network;
    const QStringList toOpen = idsGivenWith(choices, "open");
    const QStringList toClose = idsGivenWith(choices, "close");
    for (const QString& id : toClose) {
        if (toOpen.contains(id)) {
            throw InputError(
                Phrase::tr("%1 is given with both %2 and %3").arg(excerpt(id)).setting("open").setting("close"));
        }
    }
    // Each step is preceded by cuts, since the user may name a link that they make.
    if (!toOpen.isEmpty()) {
        cutAsNeeded(scenario);
        openNamed(network, toOpen);
    }
    if (!toClose.isEmpty()) {
        cutAsNeeded(scenario);
        const RoadNames names(network);
        for (const QString& id : toClose) {
            forEachPart(network, partsMeant(network, names, id, "close"), [](auto& part) { part.closed = true; });
        }
    }
}

void fitLorry(Scenario& scenario, const VehicleType& before, const Choices& choices) {
    auto& [network, fleet] = scenario;
    if (!network.hasSizeLimits() || fleet.types.size() > 1 || choices.has("fleet")) {
        return;
    }
    const VehicleSize& size = fleet.vehicle().size;
    const double load = fleet.vehicle().capacity.value_or(0);
    const bool mayBeKilograms = isLorryLoad(load) && (network.demandUnit.empty() || network.demandUnit == "kg");
    bool raised = false;
    if (choices.gave("vehicle-weight")) {
        raised = size.weight > before.size.weight && raiseSizesNotGiven(fleet, lorryWeighing(size.weight), choices);
        if (mayBeKilograms && load > kLargestLoadShare * 1000 * size.weight) {
            network.warnings.push_back(Phrase::tr("a lorry of %1 t cannot carry %2 kg; %3 is its weight with the load")
                                           .arg(size.weight)
                                           .arg(load)
                                           .setting("vehicle-weight"));
        }
    } else if (mayBeKilograms && choices.has("capacity") && (before.size == VehicleSize() || load > before.capacity)) {
        raised = raiseSizesNotGiven(fleet, lorryCarrying(load), choices);
    }
    if (raised || (!choices.has("vehicle-weight") && size == VehicleSize() && !before.depot)) {
        network.warnings.push_back(
            Phrase::tr(
                "the roads have size limits, and the laden lorry was taken as %1 t, %2 m high, %3 m wide and %4 m "
                "long, with %5 t on an axle; set %6 and the other sizes if yours differs")
                .arg(size.weight)
                .arg(size.height)
                .arg(size.width)
                .arg(size.length)
                .arg(size.axleLoad)
                .setting("vehicle-weight"));
    }
}

} // namespace scarp
