#include "engine/export/report_json.h"

#include "engine/risk/simulation/statistics.h"

#include "engine/export/blocked_json.h"
#include "engine/export/outlook_json.h"
#include "engine/project/fleet_json.h"
#include "engine/project/settings_json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <cmath>

namespace scarp {
namespace {

using json::text;

template <class Number> QJsonValue numberOrNull(const std::optional<Number>& number) {
    return number ? QJsonValue(static_cast<double>(*number)) : QJsonValue();
}

QJsonArray intervalJson(Interval interval) {
    return {interval.low, interval.high};
}

QJsonObject figuresJson(const RiskFigures& figures) {
    return {{"mean_cost", figures.meanCost},
            {"sd_cost", figures.sdCost},
            {"mean_trips", figures.meanTrips},
            {"sd_trips", figures.sdTrips},
            {"extra_trip_probability", figures.extraTripProbability}};
}

QJsonArray daysJson(const PreparedScenario& prepared, const PlanReport& report) {
    const Problem& problem = prepared.problem();
    QJsonArray days;
    for (const auto& day : replayDays(problem, report.plan, report.days(), 0, report.settings.replications)) {
        QJsonArray moves;
        QJsonArray decisions;
        for (const ExtraMove& move : day) {
            const WorkPlace& place = prepared.workPlace(report.plan.trip(move.trip).arcs[move.position]);
            QJsonObject entry{{"trip", move.trip},
                              {"position", move.position},
                              {"before", text(place.id(prepared.network()))},
                              {"cost", problem.inUserUnits(move.cost)}};
            if (move.isDecision()) {
                entry["unloading"] = move.kind == ExtraMove::Kind::chosen ? "chosen" : "skipped";
                decisions.append(entry);
            } else {
                entry["further"] = move.kind == ExtraMove::Kind::further;
                moves.append(entry);
            }
        }
        QJsonObject entry{{"cost", report.simulation.days[days.size()].cost}, {"extra_moves", moves}};
        json::put(entry, "decisions", decisions);
        days.append(entry);
    }
    return days;
}

QJsonObject simulationJson(const PreparedScenario& prepared, const PlanReport& report, DayDetail days) {
    const Simulation& simulation = report.simulation;
    QJsonObject object = figuresJson(simulation.figures);
    object["replications"] = sizeOf(simulation.days);
    object["variability"] = simulation.variability();
    object["mean_cost_interval"] = intervalJson(simulation.meanCostInterval);
    object["mean_trips_interval"] = intervalJson(simulation.meanTripsInterval);
    object["extra_trip_probability_interval"] = intervalJson(simulation.extraTripInterval);
    object["median_cost"] = simulation.medianCost;
    object["p95_cost"] = simulation.percentile95Cost;
    object["worst_5_percent_mean_cost"] = simulation.worst5PercentMeanCost;
    if (prepared.problem().day()) {
        object["overtime_probability"] = simulation.overtimeShare;
    }
    object["departs_from_formula"] = formulaDeparts(report.forecast.figures, report.asPlanned());
    if (days == DayDetail::include) {
        object["days"] = daysJson(prepared, report);
    }
    return object;
}

QJsonObject tippingJson(const PlanReport& report) {
    const Difference saving = costDifference(*report.withoutLevels, report.simulation);
    const Decisions decisions = meanDecisions(report.simulation);
    return {{"checkpoints", sizeOf(*report.levels)},
            {"mean_chosen", decisions.chosen},
            {"mean_skipped", decisions.skipped},
            {"without_levels", figuresJson(report.withoutLevels->figures)},
            {"saving", saving.mean},
            {"saving_interval", intervalJson(saving.interval)}};
}
QJsonObject settingsJson(const PlanSettings& settings) {
    QJsonObject object{{"approach", text(nameOf(kApproachNames, settings.approach))},
                       {"formula", text(nameOf(kFormulaNames, settings.formula))},
                       {"law", text(nameOf(kLawNames, settings.demand.law))},
                       {"cv", settings.demand.cv},
                       {"day_cv", settings.demand.dayCv},
                       {"round_cv", settings.demand.roundCv},
                       {"factor_law", text(nameOf(kFactorLawNames, settings.demand.factorLaw))},
                       {"pace_cv", settings.demand.paceCv},
                       {"tipping", text(nameOf(kTippingNames, settings.tipping))},
                       {"search", text(nameOf(kMethodNames, settings.search.method))},
                       {"seed", static_cast<qint64>(settings.search.seed)}};
    if (settings.approach == Approach::slack) {
        object["slack"] = settings.slack;
    } else if (settings.approach == Approach::law) {
        object["objective"] = text(settings.objectiveId);
        object["k"] = settings.objective().k;
    }
    return object;
}

QJsonObject driveJson(const Network& network, const std::string& id, NodeIndex from, NodeIndex to) {
    return {{"id", text(id)}, {"from", text(network.nodes[from].id)}, {"to", text(network.nodes[to].id)}};
}

QJsonObject tripJson(const PreparedScenario& prepared, const PlanReport& report, int index) {
    const Network& network = prepared.network();
    const Trip& trip = report.plan.trip(index);
    QJsonArray services;
    for (const Arc arc : trip.arcs) {
        const WorkPlace& place = prepared.workPlace(arc);
        QJsonObject entry = driveJson(network, place.id(network), prepared.startOf(arc), prepared.endOf(arc));
        if (!place.isPoint) {
            json::put(entry, "source_id", network.links[place.index].sourceId);
        }
        if (prepared.roads().knowsTurns() && prepared.startOf(arc) == prepared.endOf(arc) &&
            arc != forwardArc(taskOf(arc))) {
            entry["reversed"] = true;
        }
        if (place.side != Side::both) {
            entry["side"] = text(nameOf(kSideNames, prepared.workingSide(arc)));
        }
        services.append(entry);
    }
    for (const Checkpoint& checkpoint : report.checkpointsOf(index)) {
        QJsonObject entry = services[checkpoint.position].toObject();
        entry["tip_above"] = checkpoint.level;
        services[checkpoint.position] = entry;
    }
    QJsonArray path;
    std::optional<double> metres = 0;
    for (const Step step : report.paths[index]) {
        QJsonObject entry = driveJson(network, network.links[step.link].id, network.startOf(step), network.endOf(step));
        entry["service"] = step.service;
        json::put(entry, "source_id", network.links[step.link].sourceId);
        metres = metres && network.links[step.link].metres ? std::optional(*metres + *network.links[step.link].metres)
                                                           : std::nullopt;
        path.append(entry);
    }
    const Leg& leg = report.legs[index];
    QJsonObject object{{"cost", prepared.problem().inUserUnits(leg.cost)},
                       {"length_m", numberOrNull(metres)},
                       {"load", tripLoad(prepared.problem(), trip)},
                       {"capacity", prepared.capacityFor(report.plan, index)},
                       {"depot", text(network.nodes[*prepared.fleet().types[leg.type].depot].id)},
                       {"overflow_probability", report.forecast.overflowProbability[index]},
                       {"simulated_overflow_probability", report.simulation.overflowShare[index]},
                       {"services", services},
                       {"path", path}};
    json::put(object, "name", trip.name);
    json::put(object, "vehicle_name", report.plan.roundOf(index).name);
    json::put(object, "vehicle_type", prepared.fleet().types[leg.type].name);
    if (prepared.fleet().week) {
        object["day"] = report.plan.roundOf(index).day;
    }
    json::putIf(object, "overloaded", std::ranges::count(report.faults.overloadedTrips, index) > 0);
    if (prepared.problem().day()) {
        object["duration"] = leg.seconds;
        object["starts_after"] = report.times[index].start;
        object["unload_site"] = text(network.nodes[prepared.fleet().nodeOfSite(leg.unloadsAt)].id);
    }
    return object;
}

QJsonObject dayJson(const PlanReport& report, int round) {
    const CrewForecast::Vehicle& vehicle = report.forecast.crews.vehicles[round];
    const Simulation::Finish& finish = report.simulation.finishes[round];
    return {{"duration", vehicle.seconds},
            {"overtime_probability", vehicle.overtimeChance},
            {"simulated_overtime_probability", finish.overtimeShare},
            {"mean_duration", finish.mean},
            {"p05_duration", finish.early},
            {"p95_duration", finish.late}};
}

QJsonArray vehiclesJson(const PreparedScenario& prepared, const PlanReport& report) {
    const bool hasDay = prepared.problem().day().has_value();
    QJsonArray vehicles;
    int trip = 0;
    for (const Round& round : report.plan.rounds) {
        QJsonObject entry = hasDay ? dayJson(report, sizeOf(vehicles)) : QJsonObject();
        QJsonArray trips;
        for (const int end = trip + sizeOf(round.trips); trip < end; ++trip) {
            trips.append(trip);
            if (const auto rest = hasDay ? report.times[trip].rest : std::nullopt) {
                entry["break"] = QJsonObject{{"trip", trip},
                                             {"position", rest->tasksDone},
                                             {"starts_after", rest->start},
                                             {"duration", rest->end - rest->start}};
            }
        }
        const VehicleType& type = prepared.vehicleOf(round);
        entry["trips"] = trips;
        entry["depot"] = text(prepared.network().nodes[*type.depot].id);
        entry["end"] = text(prepared.network().nodes[type.end.value_or(*type.depot)].id);
        json::put(entry, "name", round.name);
        json::put(entry, "type", type.name);
        entry["pieces"] = report.pieces[sizeOf(vehicles)];
        if (prepared.fleet().week) {
            entry["day"] = round.day;
        }
        vehicles.append(entry);
    }
    return vehicles;
}

QJsonArray prioritiesJson(const PlanReport& report) {
    QJsonArray priorities;
    for (const auto& [name, deadline] : report.priorities) {
        const auto index = priorities.size();
        priorities.append(QJsonObject{{"priority", text(name)},
                                      {"deadline", std::isfinite(deadline) ? QJsonValue(deadline) : QJsonValue()},
                                      {"done_after", report.doneAfter[index]},
                                      {"late_probability", report.simulation.lateShare[index]}});
    }
    return priorities;
}

QJsonObject changesJson(const Changes& changes) {
    const auto countJson = [](const Changes::Count& count) {
        return QJsonObject{
            {"streets", count.streets}, {"share", count.share}, {"households", numberOrNull(count.households)}};
    };
    QJsonObject object = countJson(changes.ofRound);
    object["round"] = countJson(changes.ofRound);
    object["day"] = countJson(changes.ofDay.value_or(Changes::Count()));
    return object;
}
QJsonObject totalsJson(const Fleet& fleet, const PlanTotals& totals) {
    const auto times = [](std::optional<double> value, double factor) {
        return value ? QJsonValue(*value * factor) : QJsonValue();
    };
    QJsonObject object{{"kilometres", times(totals.metres, 1e-3)},
                       {"crew_hours", times(totals.seconds, 1.0 / 3600)},
                       {"money_per_day", times(totals.money, 1.0 / fleet.week.value_or(1))},
                       {"money_per_year", times(totals.money, fleet.plansInYear())}};
    json::put(object, "currency", fleet.currency);
    return object;
}

QJsonArray unservedJson(const Network& network, const ServableWork& servable) {
    QJsonArray unserved;
    for (const auto& [place, reason] : servable.unserved) {
        QJsonObject entry{{"id", text(place.id(network))}, {"reason", text(reason.english())}};
        if (!place.isPoint) {
            json::put(entry, "source_id", network.links[place.index].sourceId);
        }
        unserved.append(entry);
    }
    return unserved;
}

QJsonObject pointsJson(const PointTally& points) {
    QJsonArray unplaced;
    for (const Remark& point : points.unplaced) {
        unplaced.append(QJsonObject{{"id", text(point.id)}, {"reason", text(point.text.english())}});
    }
    return {{"read", points.read}, {"placed", points.read - sizeOf(points.unplaced)}, {"unplaced", unplaced}};
}

} // namespace

QJsonObject planJson(const PreparedScenario& prepared, const PlanReport& report, DayDetail days) {
    QJsonArray trips;
    for (int trip = 0; trip < report.plan.tripCount(); ++trip) {
        trips.append(tripJson(prepared, report, trip));
    }
    const SearchStatistics search = report.search.value_or(SearchStatistics{.threads = 0});
    QJsonObject object{{"format", "scarp-plan"},
                       {"version", 1},
                       {"name", text(report.name)},
                       {"settings", settingsJson(report.settings)},
                       {"cost", report.forecast.cost},
                       {"objective", report.fitness.value},
                       {"formula", figuresJson(report.forecast.figures)},
                       {"simulation", simulationJson(prepared, report, days)},
                       {"search", statisticsJson(search)},
                       {"trips", trips},
                       {"unserved", unservedJson(prepared.network(), prepared.servable())}};
    if (const Objective objective = report.settings.objective(); objective.limit != Objective::Limit::none) {
        object["limit"] = QJsonObject{{"epsilon", objective.epsilon},
                                      {"value", objective.limitedValue(report.forecast)},
                                      {"met", report.meetsLimit()}};
    }
    object["totals"] = totalsJson(prepared.fleet(), report.totals);
    if (prepared.problem().day() || !prepared.fleet().vehicle().name.empty() || prepared.fleet().week) {
        object["vehicles"] = vehiclesJson(prepared, report);
    }
    if (const CrewForecast& crews = report.forecast.crews; prepared.problem().day()) {
        object["crews"] = QJsonObject{{"duration_sd", crews.spread},
                                      {"overlap", crews.overlap},
                                      {"shared_streets", crews.sharedStreets},
                                      {"limits_met", report.meetsLimit()}};
    }
    json::put(object, "priorities", prioritiesJson(report));
    if (prepared.fleet().week) {
        object["week"] = QJsonObject{{"days", *prepared.fleet().week}, {"vehicles", report.plan.vehicleCount()}};
    }
    if (report.changes) {
        object["changes"] = changesJson(*report.changes);
    }
    if (report.levels) {
        object["tipping"] = tippingJson(report);
    }
    json::put(object, "attribution", prepared.network().attribution);
    QJsonArray stress;
    for (const StressPoint& point : report.stress) {
        stress.append(QJsonObject{{"rise", point.rise},
                                  {"mean_cost", point.meanCost},
                                  {"extra_trip_probability", point.extraTripProbability}});
    }
    json::put(object, "stress", stress);
    return object;
}

QJsonObject comparisonJson(const PreparedScenario& prepared, std::span<const PlanReport> reports, DayDetail days) {
    QJsonArray plans;
    std::vector<Outlook> outlooks;
    for (const PlanReport& report : reports) {
        QJsonObject plan = planJson(prepared, report, days);
        plan["outlook"] = outlookJson(outlooks.emplace_back(report.outlook));
        if (!plans.isEmpty()) {
            const Difference difference = costDifference(report.simulation, reports.front().simulation);
            plan["difference"] = QJsonObject{{"from", text(reports.front().name)},
                                             {"mean_cost", difference.mean},
                                             {"mean_cost_interval", intervalJson(difference.interval)}};
        }
        plans.append(plan);
    }
    QJsonObject object{{"plans", plans}};
    if (const std::optional<Recommendation> best = recommend(outlooks)) {
        object["recommendation"] = QJsonObject{{"plan", text(reports[best->plan].name)},
                                               {"index", best->plan},
                                               {"reason", text(nameOf(kReasonNames, best->reason))}};
    }
    return object;
}

QJsonObject checkJson(const Scenario& scenario, const ServableWork& servable) {
    const auto& [network, fleet] = scenario;
    const VehicleType& vehicle = fleet.vehicle();
    const RoadCounts roads = countRoads(network, servable.access);
    const auto remarkJson = [](const Remark& remark) {
        return QJsonObject{{"source_id", text(remark.id)}, {"remark", json::english(remark.text)}};
    };
    return {{"name", text(network.name)},
            {"nodes", roads.nodes},
            {"links", roads.links},
            {"tasks", sizeOf(servable.served)},
            {"total_demand", servable.totalDemand},
            {"capacity", numberOrNull(vehicle.capacity)},
            {"depot", vehicle.depot ? text(network.nodes[*vehicle.depot].id) : QJsonValue()},
            {"length_m", numberOrNull(roads.metres)},
            {"turn_restrictions", roads.turnRestrictions},
            {"working_day", fleet.hasWorkingDay() ? QJsonValue(workingDayJson(network, fleet)) : QJsonValue()},
            {"vehicle_types", vehicleTypesJson(network, fleet)},
            {"warnings", json::arrayOf(servable.warnings, json::english)},
            {"one_way_links", roads.oneWayLinks},
            {"understood", json::arrayOf(network.understood, json::english)},
            {"remarks", json::arrayOf(servable.remarks, remarkJson)},
            {"blocked_areas", blockedAreasJson(scenario, servable)},
            {"points", network.points ? QJsonValue(pointsJson(*network.points)) : QJsonValue()},
            {"unserved", unservedJson(network, servable)}};
}

} // namespace scarp
