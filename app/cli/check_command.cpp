#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/export/report_json.h"
#include "engine/files/table.h"

namespace scarp::cli {

ExitStatus runCheck(const Arguments& arguments) {
    const Scenario scenario = readScenario(arguments.files().front(), importOptions(arguments));
    const Network& network = scenario.network;
    const VehicleType& vehicle = scenario.fleet.vehicle();
    const Survey found = survey(scenario);
    const RoadCounts roads = countRoads(network, found.access);
    std::ranges::for_each(found.warnings, warn);
    if (arguments.has("json")) {
        print(jsonText(checkJson(scenario, found)));
        return ExitStatus::done;
    }
    const auto numberIfAny = [](std::optional<double> value, int decimals) {
        return value ? Table::number(*value, decimals) : "none";
    };
    Table facts{{"Network", QString::fromStdString(network.name)},
                {{"Nodes", Table::number(roads.nodes)},
                 {"Links", Table::number(roads.links)},
                 {"One-way links", Table::number(roads.oneWayLinks)},
                 {"Length in metres", numberIfAny(roads.metres, 0)},
                 {"Turn restrictions", Table::number(roads.turnRestrictions)},
                 {"Tasks", Table::number(sizeOf(found.served))},
                 {"Total demand", Table::number(found.totalDemand)},
                 {"Capacity", numberIfAny(vehicle.capacity, -1)},
                 {"Depot", vehicle.depot ? QString::fromStdString(network.nodes[*vehicle.depot].id) : "none"}}};
    for (const UnloadingSite& site : scenario.unloadingSites()) {
        facts.rows.append({"Unloading site", QString("%1, %2 s")
                                                 .arg(QString::fromStdString(network.nodes[site.node].id),
                                                      Table::number(*site.seconds).text)});
    }
    if (vehicle.shift) {
        facts.rows.append({"Shift in seconds", Table::number(*vehicle.shift)});
    }
    Table unserved{{"Cannot be served", "Reason"}, {}};
    for (const auto& [site, reason] : found.unserved) {
        unserved.rows.append({QString::fromStdString(site.id(network)), QString::fromStdString(reason.english())});
    }
    Table remarks{{"Street", "Remark"}, {}};
    for (const Remark& remark : found.remarks) {
        remarks.rows.append({QString::fromStdString(remark.id), QString::fromStdString(remark.text.english())});
    }
    print(facts.aligned());
    for (const Table& list : {unserved, remarks}) {
        print(list.rows.isEmpty() ? QString() : '\n' + list.aligned());
    }
    return ExitStatus::done;
}

} // namespace scarp::cli
