#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/export/report_json.h"
#include "engine/files/table.h"

namespace scarp::cli {

ExitStatus runCheck(const Arguments& arguments) {
    const Network network = readNetwork(arguments.files().front(), importOptions(arguments));
    const Survey found = survey(network);
    std::ranges::for_each(network.warnings, warn);
    if (arguments.has("json")) {
        print(jsonText(checkJson(network, found)));
        return ExitStatus::done;
    }
    const auto numberIfAny = [](std::optional<double> value, int decimals) {
        return value ? Table::number(*value, decimals) : "none";
    };
    Table facts{
        {"Network", QString::fromStdString(network.name)},
        {{"Nodes", Table::number(sizeOf(network.nodes))},
         {"Links", Table::number(sizeOf(network.links))},
         {"One-way links", Table::number(static_cast<double>(std::ranges::count_if(network.links, &Link::oneWay)))},
         {"Length in metres", numberIfAny(network.groundLength(), 0)},
         {"Turn restrictions", Table::number(sizeOf(network.turns.restrictions))},
         {"Tasks", Table::number(sizeOf(found.served))},
         {"Total demand", Table::number(found.totalDemand)},
         {"Capacity", numberIfAny(network.capacity, -1)},
         {"Depot", network.depot ? QString::fromStdString(network.nodes[*network.depot].id) : "none"}}};
    for (const UnloadingSite& site : network.unloadingSites()) {
        facts.rows.append({"Unloading site", QString("%1, %2 s")
                                                 .arg(QString::fromStdString(network.nodes[site.node].id),
                                                      Table::number(*site.seconds).text)});
    }
    if (network.day.shift) {
        facts.rows.append({"Shift in seconds", Table::number(*network.day.shift)});
    }
    Table unserved{{"Cannot be served", "Reason"}, {}};
    for (const auto& [site, reason] : found.unserved) {
        unserved.rows.append({QString::fromStdString(site.id(network)), QString::fromStdString(reason.english())});
    }
    Table remarks{{"Street", "Remark"}, {}};
    for (const Remark& remark : network.remarks) {
        remarks.rows.append({QString::fromStdString(remark.id), QString::fromStdString(remark.text.english())});
    }
    print(facts.aligned());
    for (const Table& list : {unserved, remarks}) {
        print(list.rows.isEmpty() ? QString() : '\n' + list.aligned());
    }
    return ExitStatus::done;
}

} // namespace scarp::cli
