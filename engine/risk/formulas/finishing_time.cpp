#include "engine/risk/formulas/finishing_time.h"

#include "engine/risk/demand/factor_grid.h"
#include "engine/risk/formulas/trip_profile.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace scarp {
namespace {

/// Parts of the mixture with a smaller chance are dropped, which keeps it short.
constexpr double kNegligible = 1e-9;
/// Standard deviations beyond which a component has no tail; the chance lost is about kNegligible.
constexpr double kReach = 6;
/// Of the factors' nodes, in standard deviations. The search asks often, so they are coarser than for costs.
constexpr double kFinestForTimes = 0.05;
constexpr double kFinestWithRounds = 0.15;
/// Of a time that is found by halving, as a share of it: a second in nine hours.
constexpr double kPrecision = 3e-5;
/// In seconds. It keeps a detour within a Distance.
constexpr double kLongestDetour = 1e9;
/// Days with more overflows than this share one component.
constexpr int kMostOverflows = 8;

/// Of a delay, over a part of all days: the chance of that part, and the delay's first two moments times that chance.
struct Moments {
    double chance = 0;
    double first = 0;
    double second = 0;

    /// Adds the days on which both of two independent parts happen, with the sum of their delays.
    void addBoth(const Moments& one, const Moments& other) {
        chance += one.chance * other.chance;
        first += one.first * other.chance + one.chance * other.first;
        second += one.second * other.chance + 2 * one.first * other.first + one.chance * other.second;
    }
};

struct TripDelay {
    Moments fits;
    Moments overflows;
};

/// A factor blurs where a long trip overflows, so its tasks are taken in runs, each with their mean detour.
void joinSteps(std::vector<RiskStep>& steps) {
    constexpr int kFewestRuns = 30;
    const int run = sizeOf(steps) / kFewestRuns;
    int runs = 1;
    for (int first = 1; first < sizeOf(steps) && run > 1; first += run) {
        RiskStep joined{};
        double detours = 0;
        for (int step = first; step < std::min(first + run, sizeOf(steps)); ++step) {
            joined.demand += steps[step].demand;
            joined.variance += steps[step].variance;
            detours += steps[step].demand * steps[step].detour;
        }
        joined.detour =
            joined.demand > 0 ? static_cast<Distance>(std::round(detours / joined.demand)) : steps[first].detour;
        steps[runs++] = joined;
    }
    steps.resize(run > 1 ? runs : steps.size());
}
/// The trip's detours must be in seconds.
TripDelay delayOf(const TripProfile& trip, double threshold, double secondsPerUnit) {
    const auto chance = [threshold, tail = TabulatedTail()](double load, double variance) {
        return chanceOfExceeding(threshold - load, variance, kReach * kReach, tail);
    };
    TripRisk risk = tripRisk(Formula::anyTask, sizeOf(trip.steps), trip.load, trip.variance, chance,
                             [step = trip.steps.rbegin()]() mutable { return *step++; });
    if (trip.steps.size() == 1 && threshold < trip.problem.fullCapacity()) {
        risk = {trip.riskBelow(threshold, Formula::everyMove).overflowProbability};
        const double seconds = trip.problem.furtherMove(trip.trip.arcs.front()).seconds;
        risk.meanExtraCost = risk.overflowProbability * seconds;
        risk.extraCostVariance = risk.movesVariance * seconds * seconds;
    }
    // A trip of several whole loads is taken to lose as much time on each.
    risk.meanExtraCost *= std::max(1.0, std::floor(trip.load / threshold));
    const double p = risk.overflowProbability;
    const double sd = secondsPerUnit * std::sqrt(trip.variance);
    const double z = p > 0 && p < 1 ? (threshold - trip.load) / std::sqrt(trip.variance) : 0;
    const double density = p > 0 && p < 1 ? normalDensity(z) : 0;
    const double meanDetour = p > 0 ? risk.meanExtraCost / p : 0;
    const double detourSquare = risk.extraCostVariance + risk.meanExtraCost * risk.meanExtraCost;
    return {{1 - p, -sd * density, sd * sd * (1 - p - z * density)},
            {p, sd * density + risk.meanExtraCost,
             sd * sd * (p + z * density) + 2 * sd * density * meanDetour + detourSquare}};
}

} // namespace

FinishingTime::FinishingTime(const Problem& problem, std::span<const Trip> day, const DemandModel& demand)
    : planned_(daySeconds(problem, day)) {
    const double secondsPerUnit = problem.day()->secondsPerUnit;
    std::vector<TripProfile> trips;
    double load = 0;
    double variance = 0;
    double narrowest = 1;
    for (const Trip& trip : day) {
        TripProfile& profile = trips.emplace_back(problem, trip, demand);
        for (int position = 1; position < trip.size(); ++position) {
            profile.steps[position].detour = static_cast<Distance>(std::min(
                kLongestDetour, std::round(problem.detourSeconds(trip.arcs[position - 1], trip.arcs[position]))));
        }
        if (demand.hasFactors()) {
            joinSteps(profile.steps);
        }
        load += profile.load;
        variance += profile.variance;
        narrowest = std::min(narrowest, profile.relativeSpread(Formula::anyTask));
    }
    if (secondsPerUnit > 0 && load > 0) {
        narrowest = std::min(narrowest, std::sqrt(variance) / load);
    }

    const double threshold = demand.overflowThreshold(problem);
    const auto grid = factorGrid(demand, narrowest, demand.roundCv > 0 ? kFinestWithRounds : kFinestForTimes);
    for (const auto [factor, weight] : grid->products) {
        std::array<Moments, kMostOverflows + 1> byOverflows{{{weight}}};
        for (std::size_t trip = 0; trip < trips.size() && weight > kNegligible; ++trip) {
            const TripDelay delay = delayOf(trips[trip], threshold / factor, secondsPerUnit * factor);
            const auto before = std::exchange(byOverflows, {});
            for (int count = 0; count <= kMostOverflows; ++count) {
                byOverflows[count].addBoth(before[count], delay.fits);
                byOverflows[std::min(count + 1, kMostOverflows)].addBoth(before[count], delay.overflows);
            }
        }
        for (const Moments& part : byOverflows) {
            if (part.chance > kNegligible) {
                const double delay = part.first / part.chance;
                const double mean = planned_ + secondsPerUnit * load * (factor - 1) + delay;
                const double own = std::max(0.0, part.second / part.chance - delay * delay);
                components_.push_back(
                    {part.chance, mean, std::sqrt(own + demand.paceCv * demand.paceCv * (own + mean * mean))});
            }
        }
    }
}

double FinishingTime::chanceAfter(double seconds) const {
    const TabulatedTail tail;
    double chance = 0;
    for (const auto& [weight, mean, sd] : components_) {
        chance += weight * chanceOfExceeding(seconds - mean, sd * sd, kReach * kReach, tail);
    }
    return std::min(1.0, chance);
}

std::pair<double, double> FinishingTime::momentsAfter(double seconds) const {
    double first = 0;
    double second = 0;
    for (const auto& [weight, mean, sd] : components_) {
        const double over = mean - seconds;
        const double chance = chanceOfExceeding(-over, sd * sd, kReach * kReach);
        const double edge = chance > 0 && chance < 1 ? sd * normalDensity(over / sd) : 0;
        first += chance > 0 ? weight * (over * chance + edge) : 0;
        second += chance > 0 ? weight * ((over * over + sd * sd) * chance + over * edge) : 0;
    }
    return {first, second};
}
double FinishingTime::timePassedWith(double chance) const {
    double early = planned_;
    double late = planned_;
    for (const Component& component : components_) {
        early = std::min(early, component.mean - kReach * component.sd);
        late = std::max(late, component.mean + kReach * component.sd);
    }
    while (late - early > kPrecision * std::max(1.0, std::abs(late))) {
        const double middle = (early + late) / 2;
        (chanceAfter(middle) > chance ? early : late) = middle;
    }
    return late;
}

} // namespace scarp
