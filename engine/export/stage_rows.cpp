#include "engine/export/stage_rows.h"

#include "engine/files/json_writing.h"
#include "engine/files/table.h"
#include "engine/model/fleet/tariff.h"

#include <cmath>
#include <numeric>

namespace scarp {

namespace {

constexpr std::array<StageField, 20> kFields{{{"plan", QMetaType::QString},
                                              {"vehicle", QMetaType::Int},
                                              {"trip", QMetaType::Int},
                                              {"order", QMetaType::Int},
                                              {"action", QMetaType::QString},
                                              {"id", QMetaType::QString},
                                              {"street", QMetaType::QString},
                                              {"from", QMetaType::QString},
                                              {"to", QMetaType::QString},
                                              {"side", QMetaType::QString},
                                              {"length_m", QMetaType::Double},
                                              {"cost", QMetaType::Double},
                                              {"demand", QMetaType::Double},
                                              {"load", QMetaType::Double},
                                              {"source_id", QMetaType::QString},
                                              {"vehicle_name", QMetaType::QString},
                                              {"trip_name", QMetaType::QString},
                                              {"tip_above", QMetaType::Double},
                                              {"vehicle_type", QMetaType::QString},
                                              {"day", QMetaType::QString}}};

QVariantList valuesOf(const PreparedScenario& prepared, const Problem& problem, const Tariff& tariff,
                      const Stage& stage) {
    const Network& network = prepared.network();

    const Link point{network.nodes[stage.from].id};
    const Link& link = stage.step ? network.links[stage.step->link] : point;
    return {stage.served ? "serve" : "travel",
            json::text(link.id),
            json::text(link.name),
            json::text(network.nodes[stage.from].id),
            json::text(network.nodes[stage.to].id),
            stage.served && stage.step ? json::text(nameOf(kSideNames, prepared.workingSide(*stage.served)))
                                       : QVariant(),
            link.metres ? std::round(10 * *link.metres) / 10 : QVariant(),
            problem.inUserUnits(stage.served ? problem.serviceCost(*stage.served) : tariff.travelCost(link)),
            stage.served ? problem.demand(*stage.served) : 0.0,
            stage.load,
            json::text(link.sourceId)};
}

} // namespace

std::vector<int> Plans::tripsOf(const PlanReport& report) const {
    std::vector<int> all(report.plan.tripCount());
    std::iota(all.begin(), all.end(), 0);
    return trips.empty() ? all : std::vector(trips.begin(), trips.end());
}
std::span<const StageField> stageFields() {
    return kFields;
}

std::vector<StageRow> stageRows(const PreparedScenario& prepared, Plans plans) {
    std::vector<StageRow> rows;
    const std::vector<Tariff> tariffs = tariffsOf(prepared.scenario());
    for (const PlanReport* report : plans.reports) {
        for (const int trip : plans.tripsOf(*report)) {
            const QVariant vehicle =
                prepared.problem().day() ? report->plan.vehicleNumber(report->plan.placeOf(trip).round) : QVariant();
            const QVariantList names{json::text(report->plan.roundOf(trip).name),
                                     json::text(report->plan.trip(trip).name)};
            const int type = report->legs[trip].type;
            int order = 0;
            for (const Stage& stage : itinerary(prepared, report->plan.trip(trip), report->paths[trip])) {
                const std::span<const Checkpoint> checkpoints = report->checkpointsOf(trip);
                const auto checkpoint =
                    std::ranges::find(checkpoints, stage.served ? stage.position : -1, &Checkpoint::position);
                rows.push_back(
                    {stage,
                     QVariantList{json::text(report->name), vehicle, trip + 1, ++order} +
                         valuesOf(prepared, prepared.problem().ofType(type), tariffs[type], stage) + names +
                         QVariantList{checkpoint == checkpoints.end() ? QVariant() : checkpoint->level,
                                      json::text(prepared.fleet().types[type].name),
                                      prepared.fleet().week ? kWeekdayNames.at(report->plan.roundOf(trip).day) : ""}});
            }
        }
    }
    return rows;
}

const LocalPlane& requireGlobe(const Network& network, const char* format) {
    if (!network.plane) {
        throw InputError(
            Phrase::tr("%1 needs latitudes and longitudes, which this network lacks; CSV and PDF do not").arg(format));
    }
    return *network.plane;
}

QByteArray csvOf(const PreparedScenario& prepared, Plans plans) {
    Table table;
    for (const StageField& field : kFields) {
        table.header.append(field.name);
    }
    for (const StageRow& row : stageRows(prepared, plans)) {
        Table::Row& cells = table.rows.emplace_back();
        for (const QVariant& value : row.values) {
            const bool isNumber = value.isValid() && value.typeId() != QMetaType::QString;
            cells.append(isNumber ? Table::number(value.toDouble()) : Table::Cell(value.toString()));
        }
    }
    return table.csvForExcel();
}

} // namespace scarp
