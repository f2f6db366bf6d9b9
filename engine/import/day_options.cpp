#include "engine/import/day_options.h"

#include "engine/files/text.h"
#include "engine/model/working_day.h"
#include "engine/roads/depot.h"

#include <cmath>

namespace scarp {

namespace {

NodeIndex nodeOf(Network& network, const DayOptions::Place& place) {
    if (const LatLon* at = std::get_if<LatLon>(&place)) {
        return junctionAt(network, *at, "--unload-at");
    }
    const std::optional<NodeIndex> node = network.findNode(std::get<std::string>(place));
    if (!node) {
        throw InputError(
            Phrase::tr("the unloading site, node %1, is no junction of this network").arg(std::get<std::string>(place)),
            network.source);
    }
    return *node;
}

void setSites(Network& network, const DayOptions& options) {
    WorkingDay& day = network.day;
    if (!options.sites.empty()) {
        day.sites.clear();
    }
    for (const DayOptions::Place& place : options.sites) {
        day.sites.push_back({nodeOf(network, place)});
    }
    const std::vector<double>& times = options.unloadSeconds;
    if (times.size() > 1 && times.size() != day.sites.size()) {
        throw InputError(Phrase::tr("give --unload-time once, or once for each of the %1 unloading sites, not %2 times")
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

void setSides(Network& network, const DayOptions& options) {
    QStringList unmatched = options.bothSidesClasses;
    for (Link& link : network.links) {
        const QString roadClass = QString::fromStdString(link.roadClass);
        unmatched.removeIf([&](const QString& name) { return name.compare(roadClass, Qt::CaseInsensitive) == 0; });
        if (link.service && !link.service->bothSides &&
            (options.bothSides || options.bothSidesClasses.contains(roadClass, Qt::CaseInsensitive))) {
            link.service->bothSides = true;
        }
    }
    if (!unmatched.isEmpty()) {
        network.warnings.push_back(
            Phrase::tr("no street is of these classes, which were to be served on both sides: %1")
                .arg(listed(unmatched)));
    }
}

} // namespace

NodeIndex junctionAt(Network& network, LatLon place, const char* option) {
    constexpr double kWorthAWarning = 200;
    constexpr double kSurelyAMistake = 25'000;
    if (!network.plane) {
        throw InputError(
            Phrase::tr(
                "the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from --nodes")
                .arg(option),
            network.source);
    }
    const Point wanted = network.plane->toPlane(place);
    const NodeIndex node = depotNear(network, wanted);
    const double metres = std::round(distanceBetween(wanted, *network.nodes[node].position));
    if (metres > kSurelyAMistake) {
        throw InputError(
            Phrase::tr("the place given with %1 is %2 km from the nearest street; latitude comes first, then longitude")
                .arg(option)
                .arg(std::round(metres / 1000)),
            network.source);
    }
    if (metres > kWorthAWarning) {
        network.warnings.push_back(
            Phrase::tr(
                "the place given with %1 was moved %2 m, to the nearest junction that a lorry can both reach and leave")
                .arg(option)
                .arg(metres));
    }
    return node;
}

void applyDayOptions(Network& network, const DayOptions& options) {
    WorkingDay& day = network.day;
    if (options.ignoreFile) {
        day = {.serveSpeed = day.serveSpeed, .travelSpeed = day.travelSpeed};
    }
    setSites(network, options);
    day.shift = options.shift ? options.shift : day.shift;
    day.vehicles = options.vehicles ? options.vehicles : day.vehicles;
    day.secondsPerUnit = options.secondsPerUnit.value_or(day.secondsPerUnit);
    day.serveSpeed = options.serveSpeed.value_or(day.serveSpeed);
    day.travelSpeed = options.travelSpeed.value_or(day.travelSpeed);
    network.refills = network.refills || options.refills;
    validateDay(day, network.source);
    setSides(network, options);
    if (options.shift && network.costUnit.empty()) {
        network.warnings.push_back(
            Phrase::tr("the network's costs have no unit, so they were taken as seconds of the shift"));
    }
}

} // namespace scarp
