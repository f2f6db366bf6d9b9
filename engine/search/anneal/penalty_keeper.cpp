#include "engine/search/anneal/penalty_keeper.h"

namespace scarp {
namespace {

/// At first, an overload of one whole vehicle costs as much as this many trips. Less lets the plan stray further.
constexpr double kTripsForOverload = 3;
/// How far each penalty may fall below its first value. Lower crosses more barriers, but takes longer to come back.
constexpr double kLowestOverloadShare = 0.05;
constexpr double kLowestExcessShare = 1e-3;
constexpr double kLowestLateShare = 0.02;
constexpr double kLowestTardyShare = 1e-3;
/// With a fixed number of crews, the price of a long day sharpens between these as the plan cools.
constexpr int kFewestSquarings = 2;
constexpr int kMostSquarings = 7;
constexpr double kShiftBeforeHaste = 100;
/// Of a second's travel. More would wreck a plan of long trips whose fleet is only just enough.
constexpr double kHighestLateWhenRelinking = 20;
/// A hot plan's days may be this much longer than their mean. That grace fades between these shares of the cooling.
constexpr double kDaysOverMean = 0.04;
constexpr double kGraceFadesFrom = 0.45;
constexpr double kGraceEnds = 0.85;
/// A shared junction costs at least so many temperatures, but no more than so many times its price.
constexpr double kHeatsInJunction = 4;
constexpr double kMostSharing = 6;

double meanTripCost(const WorkingPlan& plan) {
    double cost = 1;
    for (const DayPlan& day : plan.days()) {
        for (int trip = 0; trip < day.tripCount(); ++trip) {
            cost += day.trip(trip).score.linear / (std::max(1, day.tripCount() - 1) * sizeOf(plan.days()));
        }
    }
    return cost;
}

/// What a second of travel costs; 0 without a working day.
double costOfSecond(const Problem& problem) {
    return problem.day() ? 1 / problem.pace() : 0;
}

double meanCapacity(const Problem& problem, const Plan& plan) {
    double sum = 0;
    for (const Round& round : plan.rounds) {
        sum += problem.ofType(round.type).capacity();
    }
    return problem.typeCount() > 1 && !plan.empty() ? sum / plan.roundCount() : problem.capacity();
}
} // namespace

// Where risk is priced, trips seldom reach the capacity. Their penalty must not fall for that, since a trip that is
// sure to overflow has no variance and would look attractive.
PenaltyKeeper::PenaltyKeeper(const WorkingPlan& plan, const AnnealingStart& start)
    : plan_(plan), problem_(plan.problem()), relinks_(start.links != nullptr),
      typicalChange_(relinks_         ? start.links->typicalCost()
                     : problem_.day() ? typicalChange(problem_)
                                      : 0),
      overload_(kTripsForOverload * meanTripCost(plan) / meanCapacity(problem_, start.plan),
                plan.scorer().dependsOnRisk() ? 1 : kLowestOverloadShare, start.penalties.overload),
      excess_(meanTripCost(plan) / plan.scorer().limitScale(), kLowestExcessShare, start.penalties.excess),
      late_(costOfSecond(problem_), kLowestLateShare, start.penalties.lateness),
      tardy_(costOfSecond(problem_), kLowestTardyShare, start.penalties.tardiness), squarings_(kFewestSquarings) {}

Penalties PenaltyKeeper::penalties() const {
    return {overload_.value(), excess_.value(), late_.value(), tardy_.value(), squarings_, grace_, sharing_};
}

void PenaltyKeeper::coolTo(double temperature, double progress) {
    temperature_ = temperature;
    squarings_ = kFewestSquarings + static_cast<int>(progress * (kMostSquarings - kFewestSquarings + 1));
    if (!relinks_ || !problem_.day()) {
        return;
    }
    const DayRules& rules = *problem_.day();
    double lacking = 0;
    for (const DayPlan& each : plan_.days()) {
        const auto [day, shift] = each.roster()->meanDayAndShift();
        lacking += (day * (1 + kDaysOverMean) - shift) / sizeOf(plan_.days());
    }
    const double left = std::clamp((kGraceEnds - progress) / (kGraceEnds - kGraceFadesFrom), 0.0, 1.0);
    grace_ = rules.crews || rules.pricesVehicles || problem_.typeCount() > 1 ? 0 : left * std::max(0.0, lacking);
    const double junction = plan_.scorer().goal().objective.crews.overlap * rules.usualTaskLength;
    sharing_ = junction > 0 ? std::clamp(kHeatsInJunction * temperature / junction, 1.0, kMostSharing) : 1;
}

void PenaltyKeeper::adapt() {
    overload_.adapt();
    excess_.adapt();
    if (!problem_.day()) {
        return;
    }
    late_.adapt();
    // While all days are late, the penalty acts as cold. Unchecked, it would quench a fleet that is just enough.
    const double highest = costOfSecond(problem_) * (1 + std::pow(typicalChange_ / temperature_, 2));
    // A long day must be worse than any strain or tardiness that it could spare.
    const bool hastens = problem_.day()->crews || problem_.hasDeadlines();
    late_.keepUnder(hastens    ? highest * kShiftBeforeHaste
                    : relinks_ ? kHighestLateWhenRelinking * costOfSecond(problem_)
                               : highest);
    tardy_.adapt();
    tardy_.keepUnder(highest);
}

} // namespace scarp
