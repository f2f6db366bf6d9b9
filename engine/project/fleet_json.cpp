#include "engine/project/fleet_json.h"

#include "engine/files/json_writing.h"
#include "engine/project/settings_json.h"
#include "engine/settings/type_columns.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

std::map<std::string, double> numbersByName(const JsonValue& object, double low, double high) {
    std::map<std::string, double> numbers;
    if (object.exists() && !object.raw().isObject()) {
        object.fail(Phrase::tr("%1 must be an object").arg(object.where()));
    }
    for (const QString& name : object.raw().toObject().keys()) {
        numbers[name.toStdString()] = object[name.toUtf8().constData()].number(low, high);
    }
    return numbers;
}

void putByName(QJsonObject& object, const char* key, const std::map<std::string, double>& numbers) {
    QJsonObject all;
    for (const auto& [name, number] : numbers) {
        all[json::text(name)] = number;
    }
    if (!all.isEmpty()) {
        object[QLatin1String(key)] = all;
    }
}

void putIfUnusual(QJsonObject& object, const char* key, const Fleet& fleet) {
    if (const Setting& setting = settingNamed(key); setting.fieldOf<Fleet>()->get(fleet) != setting.usual()) {
        putSetting(object, setting, fleet);
    }
}

/// What a type leaves out is as in `usual`, and null takes that away.
VehicleType typeFrom(const JsonValue& object, const IdIndex& ids, VehicleType usual) {
    usual.name = object["name"].textIfAny();
    for (const TypeColumn& figure : typeColumns()) {
        if (!object[figure.key].raw().isUndefined()) {
            figure.field.set(usual, object[figure.key].numberIfAny(figure.type.low, figure.type.high));
        }
    }
    usual.depot = object["depot"].exists() ? ids.node(object["depot"]) : usual.depot;
    usual.end = object["end"].exists() ? std::optional(ids.node(object["end"])) : std::nullopt;
    return usual;
}

/// All that a file without a list of types can say.
VehicleType plainOf(const VehicleType& type) {
    return {.capacity = type.capacity,
            .depot = type.depot,
            .size = type.size,
            .shift = type.shift,
            .unloadCost = type.unloadCost};
}

void readTypes(const JsonValue& object, const IdIndex& ids, Fleet& fleet) {
    fleet.types = {plainOf(fleet.vehicle())};
    if (object["vehicle_types"].exists()) {
        const VehicleType usual = std::exchange(fleet.types, {}).front();
        for (const JsonValue& type : object["vehicle_types"].items()) {
            fleet.types.push_back(typeFrom(type, ids, usual));
        }
    }
    if (fleet.types.empty()) {
        object.fail(Phrase::tr("%1 is missing").arg(object["vehicle_types"].where()));
    }
    fleet.costsMoney = object["costs_money"].flag();
    fleet.singleTrips = object["single_trips"].flag();
    fleet.week = valueIn(object, settingNamed("week"));
    fleet.currency = object["currency"].textIfAny();
    fleet.daysInYear = valueIn(object, settingNamed("days-a-year"));
}
void readWorkingDay(const JsonValue& object, const IdIndex& ids, Fleet& fleet) {
    WorkingDay day;
    for (const JsonValue& site : object["sites"].itemsIfAny()) {
        day.sites.push_back({ids.node(site["node"]), site["seconds"].numberIfAny(0, limits::kSeconds),
                             site["name"].textIfAny(), site["fee"].numberIfAny(0, limits::kMoney)});
    }
    day.unloadSeconds = object["unload_seconds"].numberIfAny(0, limits::kSeconds);
    day.handlingAssumed = object["handling_assumed"].flag();
    day.oneSpeed = object["one_speed"].flag();
    day.followsRounds = object["follows_rounds"].flag();
    day.classSpeeds = numbersByName(object["speeds"], 0.1, 200);
    day.deadlines = numbersByName(object["deadlines"], 0, limits::kSeconds);
    day.breakAfter = object["break_after"].numberIfAny(0, limits::kSeconds);
    day.breakSeconds = object["break_seconds"].numberIfAny(0, limits::kSeconds).value_or(day.breakSeconds);
    day.startTime = object["start_time"].numberIfAny(0, 86'399);
    fleet.dropWorkingDay();
    fleet.day = std::move(day);
    for (const char* key :
         {"shift", "vehicles", "seconds-per-unit", "serve-speed", "travel-speed", "crews", "site-fee"}) {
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
        json::put(entry, "fee", site.fee);
        sites.append(entry);
    }
    QJsonObject object{{"sites", sites},
                       {"seconds_per_unit", day.secondsPerUnit},
                       {"serve_speed", day.serveSpeed},
                       {"travel_speed", day.travelSpeed}};
    json::put(object, "shift", fleet.vehicle().shift);
    json::put(object, "vehicles", day.vehicleLimit);
    json::put(object, "crews", day.crews);
    json::put(object, "break_after", day.breakAfter);
    if (day.breakAfter) {
        object["break_seconds"] = day.breakSeconds;
    }
    json::put(object, "start_time", day.startTime);
    json::putIf(object, "one_speed", day.oneSpeed);
    json::putIf(object, "follows_rounds", day.followsRounds);
    putByName(object, "speeds", day.classSpeeds);
    putByName(object, "deadlines", day.deadlines);
    putIfUnusual(object, "site-fee", fleet);
    json::put(object, "unload_seconds", day.unloadSeconds);
    json::putIf(object, "handling_assumed", day.handlingAssumed);
    return object;
}

QJsonArray vehicleTypesJson(const Network& network, const Fleet& fleet) {
    QJsonArray types;
    for (const VehicleType& type : fleet.types) {
        QJsonObject entry{{"name", json::text(type.name)}};
        for (const TypeColumn& figure : typeColumns()) {
            const Setting::Value value = figure.field.get(type);
            entry[QLatin1String(figure.key)] = value ? QJsonValue(*value) : QJsonValue();
        }
        json::put(entry, "depot", type.depot ? network.nodes[*type.depot].id : std::string());
        json::put(entry, "end", type.end ? network.nodes[*type.end].id : std::string());
        types.append(entry);
    }
    return types;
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
    if (fleet.types != std::vector{plainOf(fleet.vehicle())}) {
        object["vehicle_types"] = vehicleTypesJson(network, fleet);
    }
    json::putIf(object, "costs_money", fleet.costsMoney);
    json::putIf(object, "single_trips", fleet.singleTrips);
    json::put(object, "week", fleet.week);
    json::put(object, "currency", fleet.currency);
    putIfUnusual(object, "days-a-year", fleet);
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
    if (object["working_day"].exists() || object["vehicle_types"].exists() || object["week"].exists()) {
        readTypes(object, ids, fleet);
    }
    try {
        validate(fleet);
    } catch (const InputError& fault) {
        object.fail(fault.cause());
    }
}

} // namespace scarp
