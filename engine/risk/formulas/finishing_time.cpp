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
/// Days that lose more time than the last class share it. More classes in a detour are truer and slower, and a varying
/// pace blurs them anyway.
constexpr int kDelayClasses = 40;
constexpr double kMostClassesInDetour = 8;
constexpr double kFewestClassesInDetour = 1.5;
/// Of one trip.
constexpr int kMostWholeLoads = 8;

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

/// By classes of the time that extra moves take.
struct Delays {
    std::array<Moments, kDelayClasses> classes{};
    int count = 1;

    Moments& at(int index) {
        count = std::max(count, std::min(index + 1, kDelayClasses));
        return classes[std::min(index, kDelayClasses - 1)];
    }

    /// `other` is left blank.
    void addIndependent(Delays& other) {
        for (int own = count - 1; own >= 0; --own) {
            const Moments before = std::exchange(classes[own], {});
            for (int added = 0; added < other.count && before.chance > 0; ++added) {
                at(own + added).addBoth(before, other.classes[added]);
            }
        }
        other.clear();
    }

    void clear() { std::fill_n(classes.begin(), std::exchange(count, 1), Moments()); }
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
/// The delay by the extra move that comes when the trip has collected `threshold`, by another if the rest is more than
/// `nextLoad`, and by the handling. The trip's detours must be in seconds, and `width` is that of a class. `delays`
/// must be blank.
Delays& delaysOf(const TripProfile& trip, double threshold, double nextLoad, double secondsPerUnit, double width,
                 Delays& delays) {
    const auto exceeds = [tail = TabulatedTail()](double room, double variance) {
        return chanceOfExceeding(room, variance, kReach * kReach, tail);
    };
    const auto chance = [&](double load, double variance) { return exceeds(threshold - load, variance); };
    const bool isAlone = trip.steps.size() == 1;
    const double p = !isAlone ? chance(trip.load, trip.variance)
                     : threshold < trip.problem.fullCapacity()
                         ? trip.riskBelow(threshold, Formula::everyMove).overflowProbability
                         : 0;
    // A trip that overflows also took longer to load.
    const double sd = secondsPerUnit * std::sqrt(trip.variance);
    const double z = p > 0 && p < 1 && sd > 0 ? (threshold - trip.load) / std::sqrt(trip.variance) : 0;
    const double density = p > 0 && p < 1 ? normalDensity(z) : 0;
    const Moments handling{p, sd * density, sd * sd * (p + z * density)};
    delays.at(0) = {1 - p, -handling.first, sd * sd - handling.second};
    double load = trip.load;
    double variance = trip.variance;
    double later = p;
    for (int position = sizeOf(trip.steps) - 1; later > 0; --position) {
        const RiskStep& step = trip.steps[position];
        load -= step.demand;
        variance -= step.variance;
        const double earlier = position > 1 ? std::min(later, chance(load, variance)) : 0;
        const double share = (std::exchange(later, earlier) - earlier) / p;
        const bool restFits = isAlone || (&step == &trip.steps.back() && nextLoad >= trip.problem.fullCapacity());
        const double again = restFits ? 0 : exceeds(nextLoad - (trip.load - load), trip.variance - variance);
        for (const auto& [weight, seconds] : {std::pair(share * (1 - again), 1.0 * step.detour),
                                              {share * again, 1.0 * step.detour + trip.steps.back().detour}}) {
            if (weight > 0) {
                delays.at(static_cast<int>((std::max(0.0, seconds) + width / 2) / width))
                    .addBoth(handling, {weight, weight * seconds, weight * seconds * seconds});
            }
        }
    }
    return delays;
}

} // namespace

FinishingTime::FinishingTime(const Problem& problem, std::span<const Trip> day, const DemandModel& demand)
    : summary_(summaryOf(problem, day)) {
    const double secondsPerUnit = problem.vehicle().secondsPerUnit;
    std::vector<TripProfile> trips;
    double load = 0;
    double variance = 0;
    double narrowest = 1;
    double longest = 1;
    for (const Trip& trip : day) {
        TripProfile& profile = trips.emplace_back(problem, trip, demand);
        for (int position = trip.size() > 1 ? 1 : 0; position < trip.size(); ++position) {
            const Arc arc = trip.arcs[position];
            const double detour = position == 0 ? problem.furtherMove(arc).second.seconds
                                                : problem.link(trip.arcs[position - 1], arc).seconds -
                                                      problem.travelSeconds(trip.arcs[position - 1], arc);
            profile.steps[position].detour = static_cast<Distance>(std::min(kLongestDetour, std::round(detour)));
            longest = std::max(longest, detour);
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
    const double width =
        std::clamp(demand.paceCv * planned() / 2, longest / kMostClassesInDetour, longest / kFewestClassesInDetour);
    Delays delays;
    Delays blank;
    for (const auto [factor, weight] : grid->products) {
        delays.clear();
        delays.at(0) = {weight};
        for (std::size_t index = 0; index < trips.size() && weight > kNegligible; ++index) {
            const TripProfile& trip = trips[index];
            // The handling goes with the whole load that is most in doubt.
            const double whole = threshold / factor;
            const auto doubtful =
                static_cast<int>(std::clamp(std::round(trip.load / whole), 1.0, 1.0 * kMostWholeLoads));
            for (int loads = 1; loads < doubtful; ++loads) {
                delays.addIndependent(delaysOf(trip, loads * whole, DayRules::kNever, 0, width, blank));
            }
            delays.addIndependent(delaysOf(trip, doubtful * whole, whole, secondsPerUnit * factor, width, blank));
        }
        for (const Moments& part : std::span(delays.classes).first(delays.count)) {
            if (part.chance > kNegligible) {
                const double delay = part.first / part.chance;
                const double mean = planned() + secondsPerUnit * load * (factor - 1) + delay;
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
    double early = planned();
    double late = planned();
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
