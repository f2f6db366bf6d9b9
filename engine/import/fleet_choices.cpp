#include "engine/import/fleet_choices.h"

#include "engine/files/text.h"
#include "engine/import/heavy_streets.h"
#include "engine/import/network_format.h"
#include "engine/import/road_choices.h"
#include "engine/roads/depot.h"
#include "engine/roads/link_cutting.h"

#include <cmath>

namespace scarp {
namespace {

/// The junction nearest to a place that a lorry can both reach and leave.
NodeIndex junctionAt(Scenario& scenario, const Choices::Entry& entry) {
    constexpr double kWorthAWarning = 200;
    constexpr double kSurelyAMistake = 25'000;
    Network& network = scenario.network;
    const std::string key(entry.setting->key);
    const Point wanted = requirePlane(network, key).toPlane(placeIn(entry));
    const NodeIndex node = depotNear(network, scenario.fleet.vehicle().size, wanted);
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

NodeIndex namedNode(const Network& network, const Choices::Entry& entry) {
    const std::optional<NodeIndex> node = network.findNode(entry.text);
    if (!node) {
        const Phrase fault = entry.setting->key == "depot"
                                 ? Phrase::tr("the depot, node %1, is no junction of this network")
                                 : Phrase::tr("the unloading site, node %1, is no junction of this network");
        throw InputError(fault.arg(entry.text), network.source);
    }
    return *node;
}

/// A complete file's own speeds and the like outrank what a preset only assumes, but for the capacity.
void setFigures(Fleet& fleet, Choices choices, SourceKind kind) {
    if (choices.has("no-working-day")) {
        fleet.dropWorkingDay();
    }
    for (const char* key : {"serve-speed", "travel-speed", "seconds-per-unit"}) {
        if (kind == SourceKind::complete && !choices.gave(key)) {
            choices.remove(key);
        }
    }
    for (const Setting& setting : settingTable()) {
        if (setting.group == Setting::Group::size && !choices.gave(setting.key) && kind == SourceKind::complete &&
            fleet.vehicle().size != VehicleSize()) {
            choices.remove(setting.key);
        }
    }
    choices.remove("unload-time");
    choices.applyTo(fleet);
    if (choices.has("seconds-per-unit")) {
        fleet.day.handlingAssumed = !choices.gave("seconds-per-unit");
    }
}

void setPlaces(Scenario& scenario, const Choices& choices) {
    Network& network = scenario.network;
    std::vector<NodeIndex> terminals = scenario.fleet.terminals().nodes();
    for (const Choices::Entry& entry : choices.entries()) {
        if (entry.setting->key == "depot" || entry.setting->key == "unload-site") {
            terminals.push_back(namedNode(network, entry));
        }
    }
    cutForVehicle(network, RoadAccess(network, scenario.fleet.vehicle().size), terminals);
    std::vector<UnloadingSite> sites;
    for (const Choices::Entry& entry : choices.entries()) {
        const std::string_view key = entry.setting->key;
        if (key == "depot" || key == "depot-at") {
            scenario.fleet.vehicle().depot = key == "depot" ? namedNode(network, entry) : junctionAt(scenario, entry);
        } else if (key == "unload-site" || key == "unload-at") {
            sites.push_back({key == "unload-site" ? namedNode(network, entry) : junctionAt(scenario, entry)});
        }
    }
    if (!sites.empty()) {
        scenario.fleet.day.sites = std::move(sites);
    }
}

void setUnloadingTimes(WorkingDay& day, const std::vector<double>& times) {
    if (times.size() > 1 && times.size() != day.sites.size()) {
        throw InputError(Phrase::tr("give %1 once, or once for each of the %2 unloading sites, not %3 times")
                             .setting("unload-time")
                             .arg(sizeOf(day.sites))
                             .arg(sizeOf(times)));
    }
    if (times.size() == 1) {
        day.unloadSeconds = times.front();
    }
    for (std::size_t site = 0; site < day.sites.size() && !times.empty(); ++site) {
        day.sites[site].seconds = times.size() > 1 ? std::optional(times[site]) : std::nullopt;
    }
}

void setSides(Network& network, const ImportOptions& options, SourceKind kind) {
    const bool everywhere = options.choices().choice<bool>("sides");
    const bool inOnePass = kind == SourceKind::complete && options.has("sides") && !everywhere;
    const QStringList classes = options.list("both-sides").value_or(QStringList());
    QStringList unmatched = classes;
    for (Link& link : network.links) {
        const QString roadClass = QString::fromStdString(link.roadClass);
        unmatched.removeIf([&](const QString& name) { return name.compare(roadClass, Qt::CaseInsensitive) == 0; });
        if (link.service && !link.service->bothSides &&
            (everywhere || classes.contains(roadClass, Qt::CaseInsensitive))) {
            link.service->bothSides = true;
        } else if (link.service && inOnePass && link.service->bothSides == true &&
                   !classes.contains(roadClass, Qt::CaseInsensitive)) {
            link.service->bothSides = false;
        }
    }
    if (!unmatched.isEmpty()) {
        network.warnings.push_back(
            Phrase::tr("no street is of these classes, which were to be served on both sides: %1")
                .arg(listed(unmatched)));
    }
}

void warnOfIdleChoices(Network& network, const Choices& choices, SourceKind kind) {
    for (const Choices::Entry& entry : choices.entries()) {
        const std::string key(entry.setting->key);
        const bool readsPoints = (key == "decimal" || key == "encoding" || key == "crs") &&
                                 (choices.has("points") || choices.has("containers"));
        if (entry.assumed || readsPoints) {
            continue;
        }
        if (!entry.setting->actsOn(kind)) {
            network.warnings.push_back(
                (kind == SourceKind::complete
                     ? Phrase::tr("the file has its own tasks, demands and costs, so %1 was ignored")
                     : Phrase::tr("%1 has no effect on this kind of file, and was ignored"))
                    .setting(key));
        } else if (entry.setting->group == Setting::Group::size && !network.hasRules()) {
            network.warnings.push_back(
                Phrase::tr("the network holds no size limits, so %1 has no effect").setting(key));
        } else if (entry.setting->group == Setting::Group::speeds && kind == SourceKind::complete &&
                   !network.costIsDistance()) {
            network.warnings.push_back(
                Phrase::tr("the file's costs are times already, so %1 has no effect").setting(key));
        }
    }
    if (choices.has("shift") && network.costUnit.empty()) {
        network.warnings.push_back(
            Phrase::tr("the network's costs have no unit, so they were taken as seconds of the shift"));
    }
}

} // namespace

void applyChoices(Scenario& scenario, const ImportOptions& options, SourceKind kind) {
    auto& [network, fleet] = scenario;
    const Choices& choices = options.choices();
    applyArea(network, options, kind);
    if (kind == SourceKind::complete) {
        changeTurns(network, options);
    }
    if (options.has("demand-per-km") && !choices.gave("demand-per-km")) {
        network.demandUnit = std::string("kg");
    }
    network.drivesOnLeft = options.has("drive-on") ? options.drivesOnLeft() : network.drivesOnLeft;
    warnOfIdleChoices(network, choices, kind);
    const VehicleType before = kind == SourceKind::complete ? fleet.vehicle() : VehicleType();
    setFigures(fleet, choices, kind);
    fitLorry(scenario, before, choices);
    closeAndOpen(scenario, choices);
    setPlaces(scenario, choices);
    if (!fleet.vehicle().depot && kind != SourceKind::complete) {
        fleet.vehicle().depot = centralDepot(network, fleet.vehicle().size);
        network.warnings.push_back(Phrase::tr("no depot was given, so a central junction was taken: node %1")
                                       .arg(network.nodes[*fleet.vehicle().depot].id));
    }
    setUnloadingTimes(fleet.day, choices.values("unload-time"));
    validate(fleet);
    setSides(network, options, kind);
    if (kind == SourceKind::table && fleet.vehicle().capacity) {
        splitHeavyStreets(network, *fleet.vehicle().capacity);
    }
}

} // namespace scarp
