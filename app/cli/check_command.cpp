#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/waiting.h"
#include "engine/export/report_json.h"
#include "engine/files/table.h"
#include "engine/files/text.h"
#include "engine/model/work/blocked_areas.h"
#include "engine/settings/type_columns.h"

namespace scarp::cli {
namespace {

QString fleetText(const Scenario& scenario) {
    const Fleet& fleet = scenario.fleet;
    if (fleet.vehicle().name.empty()) {
        return {};
    }
    Table table{{"Vehicle type"}, {{"Depot"}, {"End"}}};
    const auto idOf = [&scenario](std::optional<NodeIndex> node) {
        return node ? QString::fromStdString(scenario.network.nodes[*node].id) : QString();
    };
    for (const VehicleType& type : fleet.types) {
        table.header.append(QString::fromStdString(type.name));
        table.rows[0].append(idOf(type.depot));
        table.rows[1].append(idOf(type.end ? type.end : type.depot));
    }
    for (const TypeColumn& figure : typeColumns()) {
        Table::Row& row = table.rows.emplace_back(Table::Row{QString::fromStdString(figure.label.english())});
        for (const VehicleType& type : fleet.types) {
            row.append(figure.field.get(type) ? Table::number(*figure.field.get(type)) : Table::Cell());
        }
    }
    return '\n' + table.aligned();
}
QString blockedText(const std::vector<BlockedArea>& areas) {
    constexpr int kNamesShown = 3;
    const auto listOf = [](const std::vector<std::string>& texts) {
        QStringList list;
        std::ranges::transform(texts, std::back_inserter(list),
                               [](const std::string& text) { return printable(QString::fromStdString(text)); });
        return list;
    };
    QString text = areas.empty() ? "" : "\nCannot be served\n";
    for (const BlockedArea& area : areas) {
        text += QString("%1: tasks %2, demand %3\n    %4\n")
                    .arg(QString::fromStdString(listed(listOf(area.names), kNamesShown)),
                         QString::number(area.places.size()), Table::number(area.demand, 2).text,
                         printable(QString::fromStdString(area.reason.english())));
        text += area.idsToOpen.empty() ? QString() : "    --open " + listOf(area.idsToOpen).join(',') + '\n';
    }
    return text;
}

} // namespace

ExitStatus runCheck(const Arguments& arguments) {
    std::optional<Wait> wait(std::in_place, "reading the network");
    const Scenario scenario = readScenario(arguments.files().front(), importOptions(arguments));
    const Network& network = scenario.network;
    const VehicleType& vehicle = scenario.fleet.vehicle();
    const ServableWork found = findServableWork(scenario);
    const RoadCounts roads = countRoads(network, found.access);
    wait.reset();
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
                 {"Total demand", Table::rounded(found.totalDemand)},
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
    const std::vector<BlockedArea> areas = blockedAreas(scenario, found);

    Table remarks{{"Street", "Remark"}, {}};
    for (const Remark& remark : remarksBeside(areas, network, found)) {
        remarks.rows.append({QString::fromStdString(remark.id), QString::fromStdString(remark.text.english())});
    }
    Table unplaced{{"Point not placed", "Reason"}, {}};
    if (const std::optional<PointTally>& points = network.points) {
        facts.rows.append({"Points read", Table::number(points->read)});
        facts.rows.append({"Points placed", Table::number(points->read - sizeOf(points->unplaced))});
        for (const Remark& point : points->unplaced) {
            unplaced.rows.append({QString::fromStdString(point.id), QString::fromStdString(point.text.english())});
        }
    }
    print(facts.aligned() + fleetText(scenario));
    if (!network.understood.empty()) {
        print(QString("\nUnderstood\n"));
    }
    for (const Phrase& line : network.understood) {
        print("  " + printable(QString::fromStdString(line.english())) + '\n');
    }
    print(blockedText(areas));
    for (const Table& list : {remarks, unplaced}) {
        print(list.rows.isEmpty() ? QString() : '\n' + list.aligned());
    }
    return ExitStatus::done;
}

} // namespace scarp::cli
