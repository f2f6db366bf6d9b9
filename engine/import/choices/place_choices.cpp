#include "engine/import/choices/place_choices.h"

#include <algorithm>
#include <cmath>

#include "engine/files/text.h"
#include "engine/import/streets/network_format.h"
#include "engine/roads/depot.h"

namespace scarp {
namespace {

/// The junction nearest to a place that a lorry can both reach and leave.
NodeIndex junctionAt(Network& network, const VehicleSize& size, LatLon place, const std::string& key) {
    constexpr double kWorthAWarning = 200;
    constexpr double kSurelyAMistake = 25'000;
    const Point wanted = requirePlane(network, key).toPlane(place);
    const NodeIndex node = depotNear(network, size, wanted);
    const double metres = std::round(distanceBetween(wanted, *network.nodes[node].position));
    if (metres > kSurelyAMistake) {
        throw InputError(
            Phrase::tr("the place given with %1 is %2 km from the nearest street; latitude comes first, then longitude")
                .setting(key)
                .arg(std::round(metres / 1000)),
            network.source);
    }
    if (metres > kWorthAWarning) {
        network.warnings.push_back(
            Phrase::tr(
                "the place given with %1 was moved %2 m, to the nearest junction that a lorry can both reach and leave")
                .setting(key)
                .arg(metres));
    }
    return node;
}

NodeIndex namedNode(const Network& network, std::string_view key, const std::string& id) {
    const std::optional<NodeIndex> node = network.findNode(id);
    if (!node) {
        const Phrase fault = key.starts_with("depot") ? Phrase::tr("the depot, node %1, is no junction of this network")
                             : key == "end" ? Phrase::tr("the end of the day, node %1, is no junction of this network")
                                            : Phrase::tr("the unloading site, node %1, is no junction of this network");
        throw InputError(fault.arg(id), network.source);
    }
    return *node;
}

NodeIndex listedPlace(Network& network, const VehicleSize& size, const char* key, const std::string& cell) {
    const QString text = QString::fromStdString(cell);
    const std::optional<double> latitude = parseNumber(text.section(',', 0, 0).trimmed());
    const std::optional<double> longitude = parseNumber(text.section(',', 1).trimmed());
    return !network.findNode(cell) && latitude && longitude && LatLon{*latitude, *longitude}.valid()
               ? junctionAt(network, size, {*latitude, *longitude}, "fleet")
               : namedNode(network, key, cell);
}

void setPlaces(Scenario& scenario, const Choices& choices) {
    Network& network = scenario.network;
    Fleet& fleet = scenario.fleet;
    std::vector<NodeIndex> terminals = fleet.terminals().nodes();
    for (const Choices::Entry& entry : choices.entries()) {
        if (const std::string_view key = entry.setting->key; key == "depot" || key == "end" || key == "unload-site") {
            terminals.push_back(namedNode(network, key, entry.text));
        }
    }
    cutForVehicle(network, RoadAccess(network, fleet.vehicle().size), terminals);
    std::vector<UnloadingSite> sites;
    for (const Choices::Entry& entry : choices.entries()) {
        const std::string key(entry.setting->key);
        const auto place = [&] {
            return key.ends_with("-at") ? junctionAt(network, fleet.vehicle().size, placeIn(entry), key)
                                        : namedNode(network, key, entry.text);
        };
        if (key == "depot" || key == "depot-at") {
            fleet.types = atEachDepot(network, fleet.types, std::array{place()});
        } else if (key == "end" || key == "end-at") {
            std::ranges::for_each(fleet.types, [node = place()](VehicleType& type) { type.end = node; });
        } else if (key == "unload-site" || key == "unload-at") {
            sites.push_back({place()});
        }
    }
    if (!sites.empty()) {
        fleet.day.sites = std::move(sites);
    }
}

std::vector<NodeIndex> chosenDepots(const Network& network, const ImportOptions& options) {
    QStringList ids = options.list("depots").value_or(QStringList());
    ids.removeDuplicates();
    if (options.has("depots") && ids.isEmpty()) {
        throw InputError(Phrase::tr("%1 names no node").setting("depots"));
    }
    std::vector<NodeIndex> depots;
    std::ranges::transform(ids, std::back_inserter(depots),
                           [&](const QString& id) { return namedNode(network, "depots", id.toStdString()); });
    return depots;
}

/// A type whose row names a depot stays there.
void spreadOverDepots(Scenario& scenario, const FleetTable& table, std::span<const NodeIndex> depots) {
    std::vector<VehicleType> kept;
    std::vector<VehicleType> spread;
    for (int type = 0; type < sizeOf(scenario.fleet.types); ++type) {
        (!table.types.empty() && !table.types[type].depot.empty() ? kept : spread)
            .push_back(scenario.fleet.types[type]);
    }
    if (spread.empty()) {
        scenario.network.warnings.push_back(
            Phrase::tr("each row of the fleet table has its own, so %1 has no effect").setting("depots"));
    }
    std::ranges::move(atEachDepot(scenario.network, spread, depots), std::back_inserter(kept));
    scenario.fleet.types = std::move(kept);
}

void placeCentrally(Scenario& scenario) {
    auto& [network, fleet] = scenario;
    std::optional<NodeIndex> central;
    for (VehicleType& type : fleet.types) {
        central = type.depot || central ? central : centralDepot(network, type.size);
        type.depot = type.depot ? type.depot : central;
    }
    if (central) {
        network.warnings.push_back(
            Phrase::tr("no depot was given, so a central junction was taken: node %1").arg(network.nodes[*central].id));
    }
}

} // namespace

std::vector<VehicleType> typesOf(const FleetTable& table, Scenario& scenario, const Choices& choices) {
    Network& network = scenario.network;
    std::ranges::copy(table.warnings, std::back_inserter(network.warnings));
    std::vector<VehicleType> types;
    for (const ListedType& listed : table.types) {
        VehicleType& type = types.emplace_back(
            listed.over(scenario.fleet.vehicle(), choices, network.demandUnit.empty() || network.demandUnit == "kg"));
        try {
            type.depot = listed.depot.empty() ? type.depot : listedPlace(network, type.size, "depot", listed.depot);
            type.end = listed.end.empty() ? type.end : listedPlace(network, type.size, "end", listed.end);
        } catch (const InputError& fault) {
            throw InputError(fault.cause(), table.source, listed.line);
        }
        if (const VehicleSize& size = type.size; !listed.givesAllSizes() && network.hasSizeLimits()) {
            network.warnings.push_back(Phrase::tr("the roads have size limits, and the vehicle type \"%1\" was taken "
                                                  "as %2 t, %3 m high, %4 m wide and %5 m long, with %6 t on an axle")
                                           .arg(type.name)
                                           .arg(size.weight)
                                           .arg(size.height)
                                           .arg(size.width)
                                           .arg(size.length)
                                           .arg(size.axleLoad));
        }
    }
    return types;
}

void setPlacesAndTypes(Scenario& scenario, const ImportOptions& options, SourceKind kind) {
    auto& [network, fleet] = scenario;
    setPlaces(scenario, options.choices());
    if (const FleetTable& table = options.fleetTable(); !table.types.empty()) {
        fleet.types = typesOf(table, scenario, options.choices());
        if (options.has("no-working-day")) {
            fleet.singleTrips = true;
            fleet.dropWorkingDay();
        }
        if (options.choices().gave("capacity")) {
            network.warnings.push_back(
                Phrase::tr("each row of the fleet table has its own, so %1 has no effect").setting("capacity"));
        }
    }
    if (options.has("depots")) {
        spreadOverDepots(scenario, options.fleetTable(), chosenDepots(network, options));
    }
    cutForFleet(network, network, fleet);
    if (kind != SourceKind::complete) {
        placeCentrally(scenario);
    }
}

} // namespace scarp
