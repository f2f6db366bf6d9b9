#include "engine/project/fleet_json.h"

#include "engine/files/json_writing.h"
#include "engine/project/settings_json.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

void readWorkingDay(const JsonValue& object, const IdIndex& ids, Fleet& fleet) {
    WorkingDay day;
    for (const JsonValue& site : object["sites"].itemsIfAny()) {
        day.sites.push_back(
            {ids.node(site["node"]), site["seconds"].numberIfAny(0, limits::kSeconds), site["name"].textIfAny()});
    }
    day.unloadSeconds = object["unload_seconds"].numberIfAny(0, limits::kSeconds);
    day.handlingAssumed = object["handling_assumed"].flag();
    fleet.dropWorkingDay();
    fleet.day = std::move(day);
    for (const char* key : {"shift", "vehicles", "seconds-per-unit", "serve-speed", "travel-speed"}) {
        readSetting(object, settingNamed(key), fleet);
    }
}

/// The other settings of a fleet stand in its working day, or are no numbers.
bool standsAtTheTop(const Setting& setting) {
    return setting.fieldOf<Fleet>() != nullptr &&
           (setting.group == Setting::Group::load || setting.group == Setting::Group::size);
}

} // namespace

QJsonObject workingDayJson(const Network& network, const Fleet& fleet) {
    const WorkingDay& day = fleet.day;
    QJsonArray sites;
    for (const UnloadingSite& site : day.sites) {
        QJsonObject entry{{"node", json::text(network.nodes[site.node].id)}};
        json::put(entry, "seconds", site.seconds);
        json::put(entry, "name", site.name);
        sites.append(entry);
    }
    QJsonObject object{{"sites", sites},
                       {"seconds_per_unit", day.secondsPerUnit},
                       {"serve_speed", day.serveSpeed},
                       {"travel_speed", day.travelSpeed}};
    json::put(object, "shift", fleet.vehicle().shift);
    json::put(object, "vehicles", fleet.vehicle().count);
    json::put(object, "unload_seconds", day.unloadSeconds);
    json::putIf(object, "handling_assumed", day.handlingAssumed);
    return object;
}

void putFleet(QJsonObject& object, const Network& network, const Fleet& fleet) {
    for (const Setting& setting : settingTable()) {
        if (standsAtTheTop(setting)) {
            putSetting(object, setting, fleet);
        }
    }
    if (const std::optional<NodeIndex> depot = fleet.vehicle().depot) {
        object["depot"] = json::text(network.nodes[*depot].id);
    }
    object["refills"] = fleet.refills;
    object["working_day"] = workingDayJson(network, fleet);
}

void readFleet(const JsonValue& object, const IdIndex& ids, Fleet& fleet) {
    for (const Setting& setting : settingTable()) {
        if (standsAtTheTop(setting)) {
            readSetting(object, setting, fleet);
        }
    }
    if (object["depot"].exists()) {
        fleet.vehicle().depot = ids.node(object["depot"]);
    }
    fleet.refills = object["refills"].flagIfAny().value_or(fleet.refills);
    if (object["working_day"].exists()) {
        readWorkingDay(object["working_day"], ids, fleet);
    }
    try {
        validate(fleet);
    } catch (const InputError& fault) {
        object.fail(fault.cause());
    }
}

} // namespace scarp
