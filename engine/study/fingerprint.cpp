#include "engine/study/fingerprint.h"

#include "engine/files/json_writing.h"
#include "engine/project/fleet_json.h"
#include "engine/project/network_json.h"
#include "engine/settings/setting.h"

#include <QCryptographicHash>

#include <algorithm>
#include <set>

namespace scarp {
namespace {

QByteArray outlineOf(const Scenario& scenario, const RoadAccess& access) {
    const auto& [network, fleet] = scenario;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    const auto add = [&](std::initializer_list<double> numbers) {
        for (const double number : numbers) {
            hash.addData(QByteArray::number(number, 'g', 9) + ' ');
        }
    };
    const auto addService = [&](const std::optional<Service>& service) {
        const Service work = service.value_or(Service{-1});
        add({work.demand, work.demandSd.value_or(-1), 1.0 * work.cost, work.bothSides == true ? 2.0 : 1.0});
        if (work.stopSeconds > 0 || work.parts > 1) {
            add({work.stopSeconds, work.parts, work.rightShare});
        }
    };
    std::set<NodeIndex> barriers;
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        if (access.bars(index)) {
            continue;
        }
        std::ranges::copy_if(std::array{link.from, link.to}, std::inserter(barriers, barriers.end()),
                             [&](NodeIndex node) { return access.stopsAt(node); });
        add({1.0 * link.from, 1.0 * link.to, link.carriesTraffic(false) ? 1.0 : 0.0,
             link.carriesTraffic(true) ? 1.0 : 0.0, 1.0 * link.travelCost});
        addService(link.service);
    }
    const RoadCounts counts = countRoads(network, access);
    std::ranges::for_each(std::span(network.nodes).first(counts.nodes), addService, &Node::service);
    const TurnRules& turns = network.turns;
    add({*fleet.vehicle().capacity, 1.0 * *fleet.vehicle().depot, 1.0 * fleet.vehicle().unloadCost, network.costScale,
         turns.uTurnCost, turns.leftCost, turns.rightCost, 1.0 * counts.turnRestrictions, 1.0 * sizeOf(barriers),
         1.0 * sizeOf(turns.listedCosts)});
    hash.addData(jsonText(workingDayJson(network, fleet)));
    return hash.result();
}

QString outlineFingerprint(const QByteArray& networkDigest, const PlanSettings& settings) {
    const Objective objective = settings.objective();
    const SearchSettings& search = settings.search;
    std::string facts = settings.label();
    for (const std::string_view name : {nameOf(kFormulaNames, settings.formula), nameOf(kLawNames, settings.demand.law),
                                        nameOf(kMethodNames, search.method), nameOf(kEffortNames, search.effort)}) {
        facts.append(" ").append(name);
    }
    for (const double number :
         {objective.k, objective.epsilon, settings.approach == Approach::law ? settings.m : 0.0,
          settings.approach == Approach::slack ? settings.slack : 1, settings.demand.cv, settings.demand.dayCv,
          static_cast<double>(settings.replications), search.timeLimit.value_or(-1),
          static_cast<double>(search.iterations.value_or(-1)), search.target.value_or(-1),
          settings.crews.overtimeLimit.value_or(-1), settings.crews.balance, settings.crews.overlap}) {
        facts.append(" ").append(plainNumber(number));
    }
    return QCryptographicHash::hash(networkDigest + facts.c_str(), QCryptographicHash::Sha256).toHex().left(16);
}

/// Numbers count to nine digits, since machines that share a study may differ in the last ones.
void addJson(const QJsonValue& value, QCryptographicHash& hash) {
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto entry = object.begin(); entry != object.end(); ++entry) {
            hash.addData(entry.key().toUtf8());
            addJson(entry.value(), hash);
        }
    } else if (value.isArray()) {
        for (const auto& item : value.toArray()) {
            addJson(item, hash);
        }
    } else {
        hash.addData(value.isDouble() ? QByteArray::number(value.toDouble(), 'g', 9) : value.toVariant().toByteArray());
    }
    hash.addData(QByteArray(1, '\0'));
}

QByteArray contentOf(const Scenario& scenario) {
    QJsonObject network = networkJson(scenario);
    for (const char* wording : {"name", "version", "warnings", "remarks", "understood"}) {
        network.remove(QLatin1String(wording));
    }
    QCryptographicHash hash(QCryptographicHash::Sha256);
    addJson(network, hash);
    return hash.result();
}

} // namespace

Fingerprinter::Fingerprinter(const Scenario& scenario, const RoadAccess& access)
    : outline_(outlineOf(scenario, access)), content_(contentOf(scenario)) {}

Fingerprint Fingerprinter::of(const PlanSettings& settings) const {
    // The outline has those parts of the goal that the approach uses, and the seed is in the run's name.
    std::string changed;
    for (const Setting& setting : settingTable()) {
        const auto* field = setting.fieldOf<PlanSettings>();
        if (field != nullptr && setting.group != Setting::Group::goal && setting.group != Setting::Group::threads &&
            setting.key != "seed" && field->get(settings) != setting.usual()) {
            changed.append(setting.key).append(plainNumber(field->get(settings).value_or(-1)));
        }
    }
    return {outlineFingerprint(outline_, settings),
            QCryptographicHash::hash(content_ + changed.c_str(), QCryptographicHash::Sha256).toHex().left(16)};
}

} // namespace scarp
