#include "engine/planning/outlook.h"

#include "engine/planning/report.h"

#include <numeric>

namespace scarp {
namespace {

/// One late day in a working week.
constexpr double kToleratedLateShare = 0.2;
/// Even if each crew is seldom late, a plan is set aside that is late on more days than this, and twice as often as
/// another.
constexpr double kManyLateDays = 1.0 / 3;
/// Shares of days that differ by less than this decide nothing.
constexpr double kAlikeShares = 0.05;
/// Nor do costs, within this share of the lowest.
constexpr double kAlikeCosts = 0.005;

} // namespace

Outlook outlookOf(const PreparedScenario& prepared, const PlanReport& report) {
    const Simulation& days = report.simulation;
    Outlook outlook{report.meetsLimit() && !report.faults.repairable(), report.plan.vehicleCount(),
                    days.figures.meanCost, days.percentile95Cost};
    const auto meanOf = [&](auto figure) {
        return std::accumulate(days.days.begin(), days.days.end(), 0.0,
                               [&](double sum, const Simulation::Day& day) { return sum + day.*figure; }) /
               sizeOf(days.days);
    };
    outlook.extraMoves = meanOf(&Simulation::Day::extraMoves);
    outlook.extraMoveShare = days.figures.extraTripProbability;
    if (std::ranges::any_of(prepared.fleet().types, [](const VehicleType& type) { return type.shift.has_value(); })) {
        outlook.overtimeShare = days.overtimeShare;
    }
    for (const Simulation::Finish& finish : days.finishes) {
        outlook.lateShare = std::max(outlook.lateShare, finish.overtimeShare);
    }
    for (const double share : days.lateShare) {
        outlook.lateShare = std::max(outlook.lateShare, share);
    }
    outlook.lateDayShare = std::max(outlook.lateShare, prepared.fleet().week ? 0 : days.overtimeShare);
    const Crews& crews = report.settings.crews;
    outlook.toleratedLateShare = std::max(kToleratedLateShare, crews.limitsOvertime() ? *crews.overtimeLimit : 0);
    if (report.totals.seconds) {
        outlook.crewSeconds = meanOf(&Simulation::Day::seconds);
    }
    if (report.totals.money) {
        outlook.moneyInYear = prepared.fleet().plansInYear() * meanOf(&Simulation::Day::money);
    }
    // Without a working day, one vehicle may drive any number of trips.
    outlook.vehicles = prepared.problem().day() || prepared.fleet().week ? outlook.vehicles : 0;
    return outlook;
}

std::optional<Recommendation> recommend(std::span<const Outlook> plans) {
    using enum Recommendation::Reason;
    std::vector<int> left(plans.size());
    std::iota(left.begin(), left.end(), 0);
    std::erase_if(left, [&](int plan) { return !plans[plan].sound; });
    if (left.empty()) {
        return std::nullopt;
    }
    Recommendation::Reason reason = left.size() == 1 ? onlySound : cheapest;
    const auto keepLowest = [&](Recommendation::Reason why, auto figureOf, double share, double margin) {
        const auto figure = [&](int plan) { return static_cast<double>(figureOf(plans[plan])); };
        const double lowest = figure(std::ranges::min(left, {}, figure));
        const auto dropped =
            std::erase_if(left, [&](int plan) { return figure(plan) > (1 + share) * lowest + margin; });
        reason = dropped > 0 ? why : reason;
    };
    const bool allLate = std::ranges::all_of(left, [&](int plan) { return plans[plan].runsLate(); });
    const auto costOf = [](const Outlook& plan) { return plan.moneyInYear.value_or(plan.meanCost); };
    const std::vector<int> sound = left;
    keepLowest(
        leastLate, [&](const Outlook& plan) { return allLate           ? plan.lateShare
                                                     : plan.runsLate() ? 1.0
                                                                       : 0.0; }, 0,
        kAlikeShares);
    keepLowest(
        leastLate, [](const Outlook& plan) { return std::max(plan.lateDayShare, kManyLateDays / 2); }, 1, 0);
    std::vector<int> late;
    std::ranges::set_difference(sound, left, std::back_inserter(late));
    keepLowest(
        fewestVehicles, [](const Outlook& plan) { return plan.moneyInYear ? 0 : plan.vehicles; }, 0, 0);
    keepLowest(cheapest, costOf, kAlikeCosts, 0);
    const auto cheapestLeft = [&] { return std::ranges::min(left, {}, [&](int plan) { return costOf(plans[plan]); }); };
    const int byCost = cheapestLeft();
    const Recommendation::Reason soFar = reason;
    keepLowest(
        steadiest, [](const Outlook& plan) { return plan.extraMoveShare; }, 0, kAlikeShares);
    return Recommendation{cheapestLeft(), cheapestLeft() == byCost ? soFar : steadiest, late};
}

} // namespace scarp
