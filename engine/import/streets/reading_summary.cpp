#include "engine/import/streets/reading_summary.h"

#include "engine/files/text.h"
#include "engine/roads/road_access.h"

#include <algorithm>

namespace scarp {
namespace {

RoadAccess accessOfAny(const Scenario& scenario) {
    RoadAccess access(scenario.network, scenario.fleet.vehicle().size);
    for (const VehicleType& type : std::span(scenario.fleet.types).subspan(1)) {
        access.widen({scenario.network, type.size});
    }
    return access;
}
Phrase oneWayLine(const RoadCounts& roads, const SourceFacts& facts, SourceKind kind) {
    const bool byTags = kind == SourceKind::openStreetMap || facts.hasOsmTags;
    const Phrase line = byTags ? Phrase::tr("one-way streets: %1 of %2, from OpenStreetMap's tags")
                        : facts.oneWaySource.isEmpty() ? Phrase::tr("one-way streets: %1 of %2")
                                                       : Phrase::tr("one-way streets: %1 of %2, from the column %3");
    const Phrase counted = line.arg(roads.oneWayLinks).arg(roads.links);
    return byTags || facts.oneWaySource.isEmpty() ? counted : counted.arg(excerpt(facts.oneWaySource));
}

void addClassLine(std::vector<Phrase>& lines, const Phrase& line, const QMap<QString, int>& counts) {
    if (!counts.isEmpty()) {
        lines.push_back(line.arg(tally(counts)));
    }
}

void addUnitLines(std::vector<Phrase>& lines, const Network& network, const SourceFacts& facts,
                  const ImportOptions& options, SourceKind kind) {
    if (kind != SourceKind::table) {
        lines.push_back(Phrase::tr("costs: in %1, from lengths measured on the ground").arg(network.costUnit));
    } else if (network.costUnit.empty()) {
        lines.push_back(
            Phrase::tr("costs: from the column %1, without a unit").arg(excerpt(facts.roles.value(Role::cost))));
    }
    const std::string column = excerpt(facts.roles.value(Role::demand));
    if (!options.text("points").isEmpty()) {
        return;
    }
    if (options.has("demand-per-km")) {
        lines.push_back(Phrase::tr("quantities: %1 for each kilometre").arg(*options.number("demand-per-km")));
    } else if (!column.empty()) {
        lines.push_back(
            network.demandUnit.empty()
                ? Phrase::tr("quantities: from the column %1, in the unit of the capacity").arg(column)
                : Phrase::tr("quantities and capacity: in %1, from the column %2").arg(network.demandUnit).arg(column));
    }
}

} // namespace

std::string tally(const QMap<QString, int>& counts) {
    constexpr int kMostNames = 12;
    QStringList names = counts.keys();
    std::ranges::stable_sort(names, std::greater(), [&](const QString& name) { return counts[name]; });
    if (names == QStringList("")) {
        return std::to_string(counts.first());
    }
    for (QString& name : names) {
        name = (name.isEmpty() ? "-" : name.left(50)) + " (" + QString::number(counts[name]) + ")";
    }
    return listed(names, kMostNames);
}

void describeReading(Scenario& scenario, const SourceFacts& facts, const ImportOptions& options, SourceKind kind) {
    Network& network = scenario.network;
    const RoadAccess access = accessOfAny(scenario);
    QMap<QString, int> served;
    QMap<QString, int> driven;
    QMap<QString, int> closed;
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        QMap<QString, int>& counts = access.bars(index) || link.closed ? closed : link.service ? served : driven;
        ++counts[QString::fromStdString(link.roadClass)];
    }
    std::vector<Phrase> lines{oneWayLine(countRoads(network, access), facts, kind)};
    addClassLine(lines, Phrase::tr("streets to serve: %1"), served);
    addClassLine(lines, Phrase::tr("streets that are only driven: %1"), driven);
    addClassLine(lines, Phrase::tr("streets closed to this lorry: %1"), closed);
    addUnitLines(lines, network, facts, options, kind);
    if ((kind == SourceKind::openStreetMap || facts.hasOsmTags) && !scenario.fleet.day.oneSpeed) {
        lines.push_back(Phrase::tr("travelling speeds: by road class and speed limit"));
    }
    network.understood.insert(network.understood.begin(), lines.begin(), lines.end());
}

} // namespace scarp
