#include <QLocale>
#include <algorithm>
#include <map>
#include <set>

#include "engine/export/route_files.h"
#include "engine/files/json_writing.h"
#include "engine/files/table.h"

namespace scarp {
namespace {

using Days = std::set<int>;
using NamesAtNodes = std::vector<std::set<std::string>>;

/// The other streets at the nodes where these links end and do not go on.
QString endsOfStretch(const Network& network, const NamesAtNodes& names, const std::vector<LinkIndex>& links) {
    std::map<NodeIndex, int> meeting;
    for (const LinkIndex link : links) {
        ++meeting[network.links[link].from];
        ++meeting[network.links[link].to];
    }
    QStringList ends;
    for (const auto& [node, count] : meeting) {
        const auto other = std::ranges::find_if(
            names[node], [&](const std::string& name) { return name != network.links[links.front()].name; });
        if (count == 1 && other != names[node].end() && !ends.contains(json::text(*other))) {
            ends.append(json::text(*other));
        }
    }
    return ends.join(" / ");
}

} // namespace

QByteArray streetDaysCsv(const PreparedScenario& prepared, const Plan& plan) {
    if (!prepared.fleet().week) {
        throw InputError(Phrase::tr("a list of streets with their days needs %1").setting("week"));
    }
    const Network& network = prepared.network();
    std::map<LinkIndex, Days> daysOfLink;
    for (const Round& round : plan.rounds) {
        for (const Arc arc : giantTour(round)) {
            if (!prepared.workPlace(arc).isPoint) {
                daysOfLink[prepared.workPlace(arc).index].insert(round.day);
            }
        }
    }
    NamesAtNodes names(network.nodes.size());
    for (const Link& link : network.links) {
        for (const NodeIndex node : {link.from, link.to}) {
            if (!link.name.empty()) {
                names[node].insert(link.name);
            }
        }
    }
    const bool anyNamed =
        std::ranges::any_of(daysOfLink, [&](const auto& entry) { return !network.links[entry.first].name.empty(); });
    std::map<std::string, std::map<Days, std::vector<LinkIndex>>> streets;
    for (const auto& [link, days] : daysOfLink) {
        streets[anyNamed ? network.links[link].name : network.links[link].id][days].push_back(link);
    }
    streets.erase(std::string());
    Table table{{"street", "between", "days"}, {}};
    for (const auto& [name, stretches] : streets) {
        for (const auto& [days, links] : stretches) {
            QStringList words;
            std::ranges::transform(days, std::back_inserter(words), [](int day) { return QLocale().dayName(day + 1); });
            table.rows.append({json::text(name),
                               stretches.size() > 1 ? endsOfStretch(network, names, links) : QString(),
                               words.join(", ")});
        }
    }
    return table.csvForExcel();
}

} // namespace scarp
