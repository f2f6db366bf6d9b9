#include "engine/import/choices/fleet_choices.h"

#include "engine/files/text.h"
#include "engine/import/choices/place_choices.h"
#include "engine/import/choices/road_choices.h"
#include "engine/import/choices/round_file.h"
#include "engine/import/fleets/day_choices.h"
#include "engine/import/streets/heavy_streets.h"
#include "engine/import/streets/network_format.h"
#include "engine/settings/type_columns.h"

namespace scarp {
namespace {

/// A complete file's own speeds and the like outrank what a preset only assumes, but for the capacity.
void setFigures(Fleet& fleet, Choices choices, SourceKind kind) {
    if (choices.has("no-working-day")) {
        fleet.dropWorkingDay();
    }
    for (const char* key : {"serve-speed", "travel-speed", "seconds-per-unit"}) {
        if (kind == SourceKind::complete && !choices.gave(key)) {
            choices.remove(key);
        }
    }
    for (const Setting& setting : settingTable()) {
        if (setting.group == Setting::Group::size && !choices.gave(setting.key) && kind == SourceKind::complete &&
            fleet.vehicle().size != VehicleSize()) {
            choices.remove(setting.key);
        }
    }
    for (const TypeColumn& figure : typeColumns()) {
        if (figure.setting != nullptr && fleet.types.size() > 1 && !choices.gave(figure.setting)) {
            choices.remove(figure.setting);
        }
    }
    choices.remove("unload-time");
    choices.applyTo(fleet);
    setDayRules(fleet.day, choices);
    fleet.costsMoney = choices.has("cost") ? choices.choice<CostBasis>("cost") == CostBasis::money : fleet.costsMoney;
    fleet.currency = choices.has("currency") ? choices.text("currency") : fleet.currency;
    if (choices.has("seconds-per-unit")) {
        fleet.day.handlingAssumed = !choices.gave("seconds-per-unit");
    }
}

void setUnloadingTimes(WorkingDay& day, const std::vector<double>& times) {
    if (times.size() > 1 && times.size() != day.sites.size()) {
        throw InputError(Phrase::tr("give %1 once, or once for each of the %2 unloading sites, not %3 times")
                             .setting("unload-time")
                             .arg(sizeOf(day.sites))
                             .arg(sizeOf(times)));
    }
    if (times.size() == 1) {
        day.unloadSeconds = times.front();
    }
    for (std::size_t site = 0; site < day.sites.size() && !times.empty(); ++site) {
        day.sites[site].seconds = times.size() > 1 ? std::optional(times[site]) : std::nullopt;
    }
}

void setSides(Network& network, const ImportOptions& options, SourceKind kind) {
    const bool everywhere = options.choices().choice<bool>("sides");
    const bool inOnePass = kind == SourceKind::complete && options.has("sides") && !everywhere;
    const QStringList classes = options.list("both-sides").value_or(QStringList());
    QStringList unmatched = classes;
    for (Link& link : network.links) {
        const QString roadClass = QString::fromStdString(link.roadClass);
        unmatched.removeIf([&](const QString& name) { return name.compare(roadClass, Qt::CaseInsensitive) == 0; });
        if (link.service && !link.service->bothSides &&
            (everywhere || classes.contains(roadClass, Qt::CaseInsensitive))) {
            link.service->bothSides = true;
        } else if (link.service && inOnePass && link.service->bothSides == true &&
                   !classes.contains(roadClass, Qt::CaseInsensitive)) {
            link.service->bothSides = false;
        }
    }
    noteAny(network.warnings, Phrase::tr("no street is of these classes, which were to be served on both sides: %1"),
            unmatched);
}

void warnOfIdleChoices(Network& network, const Choices& choices, SourceKind kind, bool costsMoney) {
    for (const Choices::Entry& entry : choices.entries()) {
        const std::string key(entry.setting->key);
        const bool readsPoints = (key == "decimal" || key == "encoding" || key == "crs") &&
                                 (choices.has("points") || choices.has("containers"));
        if (entry.assumed || readsPoints) {
            continue;
        }
        const bool idleCost = key == "cost" && kind == SourceKind::complete &&
                              choices.choice<CostBasis>("cost") != CostBasis::money && !costsMoney;
        if (!entry.setting->actsOn(kind) || idleCost) {
            network.warnings.push_back(
                (kind == SourceKind::complete
                     ? Phrase::tr("the file has its own tasks, demands and costs, so %1 was ignored")
                     : Phrase::tr("%1 has no effect on this kind of file, and was ignored"))
                    .setting(key));
        } else if (entry.setting->group == Setting::Group::size && !network.hasRules()) {
            network.warnings.push_back(
                Phrase::tr("the network holds no size limits, so %1 has no effect").setting(key));
        } else if (entry.setting->group == Setting::Group::speeds && kind == SourceKind::complete &&
                   !network.costIsDistance()) {
            network.warnings.push_back(
                Phrase::tr("the file's costs are times already, so %1 has no effect").setting(key));
        }
    }
    if (choices.has("shift") && network.costUnit.empty()) {
        network.warnings.push_back(
            Phrase::tr("the network's costs have no unit, so they were taken as seconds of the shift"));
    }
}

} // namespace

void applyChoices(Scenario& scenario, const ImportOptions& options, SourceKind kind) {
    auto& [network, fleet] = scenario;
    const Choices& choices = options.choices();
    applyArea(network, options, kind);
    if (kind == SourceKind::complete) {
        changeTurns(network, options);
    }
    if (options.has("demand-per-km") && !choices.gave("demand-per-km")) {
        network.demandUnit = std::string("kg");
    }
    network.drivesOnLeft = options.has("drive-on") ? options.drivesOnLeft() : network.drivesOnLeft;
    warnOfIdleChoices(network, choices, kind, fleet.costsMoney);
    const VehicleType before = kind == SourceKind::complete ? fleet.vehicle() : VehicleType();
    setFigures(fleet, choices, kind);
    fitLorry(scenario, before, choices);
    closeAndOpen(scenario, choices);
    setPlacesAndTypes(scenario, options, kind);
    setTodaysRounds(scenario, options);
    setUnloadingTimes(fleet.day, choices.values("unload-time"));
    validate(fleet);
    warnOfIdleRules(scenario, choices, kind);
    if (!network.hasRoadSpeeds()) {
        fleet.day.oneSpeed = false;
    }
    setSides(network, options, kind);
    if (kind == SourceKind::table && fleet.vehicle().capacity) {
        splitHeavyStreets(network, fleet.largestCapacity(), fleet.week);
    }
}

} // namespace scarp
