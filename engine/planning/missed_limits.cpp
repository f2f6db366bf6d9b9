#include "engine/planning/report.h"

#include <cmath>

namespace scarp {
namespace {

Phrase missingVehicles(const PlanReport& report) {
    const int used = report.plan.vehicleCount();
    const int allowed = used - report.faults.vehiclesTooMany;
    if (!report.scarceType.empty()) {
        return Phrase::tr("the plan needs more vehicles of the type \"%1\" than the fleet has; vehicles too many: %2")
            .arg(report.scarceType)
            .arg(used - allowed);
    }
    const double seconds = report.totals.seconds.value_or(0);
    if (report.times.empty()) {
        return Phrase::tr("the plan needs %1 vehicles, %2 more than the %3 allowed")
            .arg(used)
            .arg(used - allowed)
            .arg(allowed);
    }
    return Phrase::tr("the plan needs %1 vehicles, %2 more than the %3 allowed; "
                      "those would need a shift of about %4 s")
        .arg(used)
        .arg(used - allowed)
        .arg(allowed)
        .arg(std::ceil(seconds / allowed / std::max(1, sizeOf(report.forecast.weekdays))));
}

/// Names each priority that is late.
Phrase missedDeadline(const PlanReport& report) {
    std::string names;
    int first = -1;
    for (int index = 0; index < sizeOf(report.priorities); ++index) {
        if (report.doneAfter[index] > report.priorities[index].deadline) {
            names += (names.empty() ? "\"" : ", \"") + report.priorities[index].name + '"';
            first = first < 0 ? index : first;
        }
    }
    return Phrase::tr("the deadline is missed for priority %1: the first is done after %2 s, and is due after %3 s")
        .arg(names)
        .arg(std::ceil(report.doneAfter.at(first)))
        .arg(report.priorities.at(first).deadline);
}

} // namespace

Phrase missedLimit(const PlanReport& report) {
    const Objective objective = report.settings.objective();
    const std::vector<CrewForecast::Vehicle>& vehicles = report.forecast.crews.vehicles;
    if (!report.faults.onWrongDays.empty()) {
        return Phrase::tr("streets that are visited on days that they may not have: %1")
            .arg(sizeOf(report.faults.onWrongDays));
    }
    if (report.faults.vehiclesTooMany > 0) {
        return missingVehicles(report);
    }
    if (!report.faults.lateVehicles.empty()) {
        const int vehicle = report.faults.lateVehicles.front();
        return Phrase::tr("the day of vehicle %1 takes %2 s, which is longer than the shift")
            .arg(vehicle + 1)
            .arg(std::ceil(vehicles[vehicle].seconds));
    }
    if (report.fitness.surplusVehicles > 0) {
        return Phrase::tr("the plan has work for %1 crews, and not for all %2")
            .arg(report.plan.vehicleCount())
            .arg(report.crews.value_or(0));
    }
    if (report.missesDeadline()) {
        return missedDeadline(report);
    }
    const auto riskiest = std::ranges::max_element(vehicles, {}, &CrewForecast::Vehicle::overtimeChance);
    if (riskiest != vehicles.end() && riskiest->overtimeChance > objective.crews.overtimeBound()) {
        return Phrase::tr("vehicle %1 has a chance of overtime of %2, above the limit of %3")
            .arg(static_cast<double>(riskiest - vehicles.begin() + 1))
            .arg(std::ceil(1e4 * riskiest->overtimeChance) / 1e4)
            .arg(*objective.crews.overtimeLimit);
    }
    if (const std::optional<MissedCap>& miss = report.missedCap; miss && report.fitness.excess == 0) {
        const Phrase phrase =
            miss->vehicle
                ? Phrase::tr("vehicle %1 works overtime on a share of %2 of the simulated days, above the limit of %3")
                      .arg(*miss->vehicle + 1)
                : Phrase::tr(
                      "the formula meets the limit, but the simulated days give a chance of %1, above the limit of %2");
        return phrase.arg(std::ceil(1e4 * miss->simulated) / 1e4).arg(miss->cap);
    }
    const Phrase phrase =
        report.search ? Phrase::tr("no plan was found that meets the limit of %1; the nearest value reached is %2")
                      : Phrase::tr("the plan does not meet the limit of %1; its value is %2");
    return phrase.arg(objective.epsilon).arg(objective.limitedValue(report.forecast));
}

std::optional<Phrase> yieldedLimit(const PlanReport& report) {
    const Crews& crews = report.settings.crews;
    const std::vector<CrewForecast::Vehicle>& vehicles = report.forecast.crews.vehicles;
    const double worst =
        vehicles.empty() ? 0 : std::ranges::max(vehicles, {}, &CrewForecast::Vehicle::overtimeChance).overtimeChance;
    if (!crews.overtimeYields || !report.search || report.settings.asToday || worst <= crews.overtimeBound()) {
        return std::nullopt;
    }
    return Phrase::tr("the usual limit on overtime of %1% of days gave way to the other rules; one vehicle has %2%")
        .arg(100 * *crews.overtimeLimit)
        .arg(std::ceil(100 * worst));
}

} // namespace scarp
