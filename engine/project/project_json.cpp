#include "engine/project/project_json.h"

#include "engine/files/json_writing.h"
#include "engine/project/backdrop_json.h"
#include "engine/project/fleet_json.h"
#include "engine/project/learned_model_json.h"
#include "engine/project/routine_json.h"
#include "engine/project/settings_json.h"
#include "engine/support/limits.h"

namespace scarp {

namespace {

QJsonObject editsJson(const Network& network, const NetworkEdits& edits) {
    QJsonArray streets;
    for (const auto& [link, edit] : edits.streets) {
        QJsonObject entry{{"id", json::text(network.links[link].id)}};
        json::put(entry, "demand", edit.demand);
        json::put(entry, "served", edit.served);
        json::put(entry, "both_sides", edit.bothSides);
        json::put(entry, "right_share", edit.rightShare);
        json::put(entry, "closed", edit.closed);
        json::put(entry, "opened", edit.opened);
        putRoutine(entry, edit.routine);
        if (edit.priority) {
            entry["priority"] = json::text(*edit.priority);
        }
        if (edit.direction) {
            entry["direction"] = json::text(nameOf(kDirectionNames, *edit.direction));
        }
        streets.append(entry);
    }
    QJsonArray nodes;
    for (const auto& [node, edit] : edits.nodes) {
        QJsonObject entry{{"id", json::text(network.nodes[node].id)},
                          {"closed", edit.closed},
                          {"opened", edit.opened},
                          {"served", edit.served}};
        json::put(entry, "demand", edit.demand);
        putRoutine(entry, edit.routine);
        nodes.append(entry);
    }
    QJsonObject object{{"streets", streets}};
    json::put(object, "nodes", nodes);
    if (edits.fleet) {
        putFleet(object, network, *edits.fleet);
    }
    if (edits.backdrop) {
        object["backdrop"] = backdropJson(edits.backdrop->backdrop);
    }
    return object;
}

NetworkEdits editsFrom(const JsonValue& object, const IdIndex& ids, const Fleet& unedited) {
    NetworkEdits edits;
    for (const JsonValue& entry : object["streets"].itemsIfAny()) {
        edits.streets[ids.link(entry["id"])] = {entry["demand"].numberIfAny(0, limits::kDemand),
                                                entry["served"].flagIfAny(),
                                                entry["both_sides"].flagIfAny(),
                                                entry["closed"].flagIfAny(),
                                                entry["direction"].choiceIfAny(kDirectionNames),
                                                entry["opened"].flagIfAny(),
                                                entry["right_share"].numberIfAny(0, 1),
                                                entry["priority"].exists() ? std::optional(entry["priority"].text())
                                                                           : std::nullopt,
                                                routineIn(entry)};
    }
    for (const JsonValue& entry : object["nodes"].itemsIfAny()) {
        edits.nodes[ids.node(entry["id"])] = {entry["closed"].flag(), entry["opened"].flag(),
                                              entry["served"].flagIfAny().value_or(true),
                                              entry["demand"].numberIfAny(0, limits::kDemand), routineIn(entry)};
    }
    if (object["backdrop"].exists()) {
        edits.backdrop = {backdropFrom(object["backdrop"])};
    }
    Fleet fleet = unedited;
    readFleet(object, ids, fleet);
    if (fleet != unedited) {
        edits.fleet = std::move(fleet);
    }
    return edits;
}

QJsonObject tripJson(const Network& network, const StoredTrip& trip) {
    QJsonArray visits;
    for (const Visit& visit : trip.visits) {
        QJsonObject entry;
        entry[visit.isPoint ? "node" : "link"] =
            json::text(visit.isPoint ? network.nodes[visit.index].id : network.links[visit.index].id);
        json::putIf(entry, "backward", visit.backward);
        if (visit.side != Side::both) {
            entry["side"] = json::text(nameOf(kSideNames, visit.side));
        }
        visits.append(entry);
    }
    QJsonObject object{{"vehicle", trip.vehicle}, {"locked", trip.locked}, {"visits", visits}};
    json::put(object, "name", trip.name);
    json::put(object, "vehicle_name", trip.vehicleName);
    json::put(object, "vehicle_type", trip.vehicleType);
    json::put(object, "day", trip.day > 0 ? std::optional(trip.day) : std::nullopt);
    return object;
}

StoredTrip tripFrom(const JsonValue& object, const IdIndex& ids) {
    StoredTrip trip{{},
                    static_cast<int>(object["vehicle"].numberIfAny(0, limits::kTasks).value_or(0)),
                    object["locked"].flag(),
                    object["name"].textIfAny(),
                    object["vehicle_name"].textIfAny(),
                    object["vehicle_type"].textIfAny(),
                    static_cast<int>(object["day"].numberIfAny(0, kDaysInWeek - 1).value_or(0))};
    for (const JsonValue& entry : object["visits"].items()) {
        const bool isPoint = entry["node"].exists();
        trip.visits.push_back({isPoint, isPoint ? ids.node(entry["node"]) : ids.link(entry["link"]),
                               entry["side"].choiceIfAny(kSideNames).value_or(Side::both), entry["backward"].flag()});
    }
    return trip;
}

QJsonObject checkpointJson(const Checkpoint& checkpoint) {
    return {{"trip", checkpoint.trip}, {"position", checkpoint.position}, {"tip_above", checkpoint.level}};
}

Levels levelsFrom(const JsonValue& list, const std::vector<StoredTrip>& trips) {
    std::map<std::pair<int, int>, double> ordered;
    for (const JsonValue& entry : list.items()) {
        const auto trip = static_cast<int>(entry["trip"].number(0, sizeOf(trips) - 1));
        ordered[{trip, static_cast<int>(entry["position"].number(0, sizeOf(trips[trip].visits) - 1))}] =
            entry["tip_above"].number(0, limits::kDemand);
    }
    Levels levels;
    for (const auto& [place, level] : ordered) {
        levels.push_back({place.first, place.second, level});
    }
    return levels;
}
StoredPlan planFrom(const JsonValue& object, const IdIndex& ids) {
    StoredPlan plan{object["name"].text(), settingsFromJson(object["settings"])};
    plan.outdated = object["outdated"].flag();
    for (const JsonValue& trip : object["trips"].items()) {
        plan.trips.push_back(tripFrom(trip, ids));
    }
    if (object["levels"].exists()) {
        plan.levels = levelsFrom(object["levels"], plan.trips);
    }
    if (object["search"].exists()) {
        plan.search = statisticsFromJson(object["search"]);
    }
    return plan;
}

} // namespace

QJsonObject projectJson(const Project& project) {
    QJsonArray plans;
    for (const std::shared_ptr<const StoredPlan>& plan : project.plans) {
        const QJsonArray trips =
            json::arrayOf(plan->trips, [&](const StoredTrip& trip) { return tripJson(project.base->network, trip); });
        QJsonObject entry{{"name", json::text(plan->name)},
                          {"settings", allSettingsJson(plan->settings)},
                          {"outdated", plan->outdated},
                          {"trips", trips}};
        if (plan->levels) {
            entry["levels"] = json::arrayOf(*plan->levels, checkpointJson);
        }
        if (plan->search) {
            entry["search"] = statisticsJson(*plan->search);
        }
        plans.append(entry);
    }
    QJsonObject root{{"format", "scarp-project"},
                     {"version", kProjectVersion},
                     {"edits", editsJson(project.base->network, project.edits)},
                     {"settings", allSettingsJson(project.settings)},
                     {"plans", plans}};
    if (project.learned) {
        root["demand_model"] = toJson(*project.learned);
    }
    return root;
}

Project projectFromJson(const JsonValue& root, std::shared_ptr<const Scenario> base) {
    const IdIndex ids(base->network);
    NetworkEdits edits = editsFrom(root["edits"], ids, base->fleet);
    Project project{std::move(base), std::move(edits), settingsFromJson(root["settings"])};
    for (const JsonValue& plan : root["plans"].items()) {
        project.add(planFrom(plan, ids));
    }
    if (root["demand_model"].exists()) {
        project.learned = std::make_shared<const LearnedModel>(learnedModelFrom(root["demand_model"]));
    }
    project.cutForVehicle();
    return project;
}

} // namespace scarp
